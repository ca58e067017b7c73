#pragma once

#include <algorithm>
#include <numeric>

#include "ColumnNames.h"
#include "Row.h"

namespace espalier {

/// Names, each with what is said of it.
using Listing = std::vector<std::pair<std::string, std::string>>;

/// Adds the heading and the rows in two columns, unless there are none.
void AddListing(Names& lines, const std::string& heading, Listing rows);

/// The places of the highest values, with ties in order.
template <class Value>
Rows Ranked(const std::vector<Value>& values) {
  Rows order(values.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Row a, Row b) { return values[a] > values[b]; });
  return order;
}

}  // namespace espalier
