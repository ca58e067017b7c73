#pragma once

// What only the screen shows, in front of the picture.

#include "Diagram.h"

namespace espalier {

/// A tool tip beside the pointer, kept inside the picture.
Scene ToolTip(const Style& style, std::string_view text, Point pointer, Size picture);

/// The buttons in a row that ends at `topRight`. Target i is button i.
Scene ToolBar(const Style& style, const std::vector<Button>& buttons, Point topRight);

}  // namespace espalier
