#pragma once

// Lets Boost.Graph's algorithms walk ChildLists in place, as an IncidenceGraph.

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <utility>

#include "Hierarchy.h"

namespace espalier {

using Link = std::pair<Row, Row>;

struct LinkFrom {
  Row parent = NoRow;
  Link operator()(Row child) const { return {parent, child}; }
};

using LinkIterator = boost::transform_iterator<LinkFrom, const Row*>;

inline std::pair<LinkIterator, LinkIterator> out_edges(Row node, const ChildLists& lists) {
  const Row* const children = lists.children.data();
  return {{children + lists.offsets[node], LinkFrom{node}},
          {children + lists.offsets[node + 1], LinkFrom{node}}};
}

inline Row out_degree(Row node, const ChildLists& lists) {
  return lists.offsets[node + 1] - lists.offsets[node];
}

inline Row source(Link link, const ChildLists&) {
  return link.first;
}

inline Row target(Link link, const ChildLists&) {
  return link.second;
}

}  // namespace espalier

template <>
struct boost::graph_traits<espalier::ChildLists> {
  using vertex_descriptor = espalier::Row;
  using edge_descriptor = espalier::Link;
  using out_edge_iterator = espalier::LinkIterator;
  using degree_size_type = espalier::Row;
  using directed_category = boost::directed_tag;
  using edge_parallel_category = boost::disallow_parallel_edge_tag;
  using traversal_category = boost::incidence_graph_tag;
  static vertex_descriptor null_vertex() { return espalier::NoRow; }
};
