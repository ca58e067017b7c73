#pragma once

#include <optional>
#include <string>

#include "Color.h"

namespace espalier {

/// "#1f77b4", "#f80", or a CSS name such as "teal".
std::optional<Color> ColorNamed(const std::string& name);

}  // namespace espalier
