#pragma once

// What hovering over a glyph shows of the rows under it.

#include "GlyphLooks.h"

namespace espalier {

/// Its label, or else its row.
std::string NameOf(const Member& member);

std::int64_t RowsIn(const std::vector<const Spot*>& spots);

/// The rows of a pile, each with its own glyph and name, on an arc beside it.
Scene Fan(const Style& style, const GlyphLooks& looks, const std::vector<const Spot*>& spots,
          Point origin, const Rect& window);

}  // namespace espalier
