#pragma once

#include "Figure.h"

namespace espalier {

/// The picture as one web page that needs no other file: the SVG, with tool tips, pan and zoom.
/// The diagram that made the picture must still live, for the text of its tool tips.
std::string ToHtml(const Picture& picture, std::string_view fontFamily, Size page,
                   std::string_view title);

}  // namespace espalier
