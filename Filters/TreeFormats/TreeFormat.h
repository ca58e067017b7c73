#pragma once

#include "ParsedTree.h"

namespace espalier {

enum class TreeFormat { Table, Newick, Nexus, NodeXml };

/// What a user can say about a tree file.
struct TreeOptions {
  bool numbersAreNames = false;  ///< inner labels such as 95 are not support
};

/// The format that the start of a text shows. Whatever shows none is a Table.
TreeFormat DetectFormat(std::string_view text);

/// Gives each tree of a text to `sink`. `format` is not Table. Throws InputError with the place.
void ReadTrees(std::string_view text, TreeFormat format, const TreeOptions& options,
               const TreeSink& sink, Warnings& warnings);

}  // namespace espalier
