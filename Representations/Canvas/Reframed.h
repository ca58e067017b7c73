#pragma once

namespace espalier {

/// Among a scene's kinds, it says that the zoom has given the body other limits, with axes of their
/// own. The figure is then whole, and not cropped.
constexpr const char* ReframedKind = "reframed";

}  // namespace espalier
