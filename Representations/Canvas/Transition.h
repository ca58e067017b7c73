#pragma once

#include "Scene.h"

namespace espalier {

/// A frame on the way from one scene (at 0) to another (at 1). Marks with the same key glide, and
/// the others fade out or in. The targets are those of `to`.
Scene Between(const Scene& from, const Scene& to, double progress);

}  // namespace espalier
