#pragma once

#include "Cells.h"

namespace espalier {

/// The nodes of one tree, in the order of the file, with a column for each attribute.
struct XmlTree {
  Cells attributes;
  Rows parents;
};

/// Reads the XML of the CandidTree paper: nested `node` elements with `id` and `name` attributes.
/// Other elements are passed through, except that each `tree` element holds a tree of its own.
/// `text` is UTF-8. No entity is fetched from outside. Throws InputError with the line and column.
XmlTree ReadNodeXml(std::string_view text, int treeIndex);

/// Throws InputError unless a file of that many trees has one at `treeIndex`.
void CheckTreeIndex(int treeIndex, int trees);

}  // namespace espalier
