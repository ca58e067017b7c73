#pragma once

#include "Figure.h"

namespace espalier {

/// Writes the picture as SVG, PDF or PNG, by the path's extension. `page` is the size of the first
/// two, and a PNG has `pixelsPerPoint` times that. A file that is there already is replaced only
/// once the new one is whole. Throws InputError.
void WriteFigureFile(const std::string& path, Typesetter& type, const Picture& picture, Size page,
                     double pixelsPerPoint);

/// Replaces a file only once the new one is whole. Throws InputError.
void WriteWholeFile(const std::string& path, const std::string& bytes);

}  // namespace espalier
