#include "ColorNames.h"

#include <pango/pango.h>

namespace espalier {

std::optional<Color> ColorNamed(const std::string& name) {
  PangoColor color;
  if (!pango_color_parse(&color, name.c_str())) return std::nullopt;
  return Color{color.red / 65535.0, color.green / 65535.0, color.blue / 65535.0, 1};
}

}  // namespace espalier
