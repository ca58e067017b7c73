#pragma once

// The bytes that a client gets of a long table: a figure's content, and the rows that it names.

#include <memory>

#include "IntervalColumns.h"
#include "Packed.h"
#include "PackedColumns.h"
#include "ShownIntervals.h"

namespace espalier {

template <class Content>
struct PackedSummary {
  std::string table;
  Rows sources;
  Content content;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(table, sources, content);
  }
};

/// `excerpt` has the rows `sources` of the table that `whole` was read from.
template <class Content>
std::string PackSummary(Table excerpt, Rows sources, Content content, const Facts& facts,
                        const ShownIntervals& whole) {
  excerpt.facts = facts;
  excerpt.facts.Set(fact::LevelNames, Join(whole.levelNames, "\n"));
  return Pack(PackedSummary<Content>{PackTable(excerpt), std::move(sources), std::move(content)});
}

template <class Content>
std::pair<std::shared_ptr<const ShownIntervals>, Content> UnpackSummary(const std::string& bytes) {
  auto summary = Unpack<PackedSummary<Content>>(bytes);
  return {std::make_shared<ShownIntervals>(UnpackTable(summary.table), std::move(summary.sources)),
          std::move(summary.content)};
}

}  // namespace espalier
