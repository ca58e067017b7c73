#pragma once

#include "Figure.h"

namespace espalier {

/// The picture as an SVG document of `page` size, with every label as an escaped `text` element.
std::string ToSvg(const Picture& picture, std::string_view fontFamily, Size page);

}  // namespace espalier
