#pragma once

#include "ColumnIndex.h"
#include "NodeList.h"
#include "TextIndex.h"

namespace espalier {

/// What to do about a parent that has no row of its own.
enum class MissingParents {
  Refuse,
  AddOnlyRoot,  ///< a list of links has no row for its root, so add it if nothing else is missing
  Add,
};

/// One node for each row. A root's parent is blank, or is the root itself. Where no row is a root
/// in that way, a parent of 0, -1, NA or its kin that is nobody's id marks one.
/// Throws InputError for a blank or repeated id, and for a missing parent.
NodeList NodesFromParents(TextList ids, TextList parents, MissingParents missing,
                          const PlaceOfRow& place);

/// The same, where the parent of each row is already known as a row.
NodeList NodesFromParentRows(TextList ids, const Rows& parents, const PlaceOfRow& place);

/// Throws InputError if an id is blank or repeated. `parents` holds each row's parent's id.
ColumnIndex IndexIds(TextList ids, TextList parents, const PlaceOfRow& place);

}  // namespace espalier
