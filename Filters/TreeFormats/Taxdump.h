#pragma once

// NCBI's taxonomy dump, whose fields are parted by a tab, a bar and a tab.

#include "ParsedTree.h"
#include "TextIndex.h"

namespace espalier {

bool IsTaxdump(std::string_view text);

/// True if the text starts as nodes.dmp does, and not as another file of the dump.
bool IsTaxdumpNodes(std::string_view text);

/// Each of these throws InputError with the line and column in the text that it is given.
class Taxdump {
 public:
  /// Gives records of `tax_id`, `parent_tax_id` and `rank`. The text must outlive this.
  explicit Taxdump(std::string_view nodes);

  /// Adds `name` and `common_name` from names.dmp. Warns of nodes that have no name.
  void AddNames(std::string_view names, Warnings& warnings);

  /// Adds `merged_ids` from merged.dmp: the former ids of each node, with spaces between them.
  void AddMerged(std::string_view merged);

  ParsedTree tree{Shape::Records};

 private:
  TextIndex rows_;
};

}  // namespace espalier
