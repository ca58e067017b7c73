#pragma once

// The fields and dividing lines of a classification.

#include "Guides.h"

namespace espalier {

constexpr Row MostNumberedRegions = 40;

/// The kind of mark that a field is when it bears its code.
inline std::string RegionKind(Row region) {
  return Concat("region ", region);
}

/// That of its scheme, or else its number.
inline std::string CodeOf(const std::vector<Region>& regions, Row at) {
  return regions[at].code.empty() ? Concat(at + 1) : regions[at].code;
}

/// Later words keep off the open lines.
void AddRegionOutlines(const Guides& guides, Scene& lines);
void NameLines(const Guides& guides);
/// In a file, a field that has no room for its name gets its code, which the legend explains.
void NameFields(const Guides& guides, Color color);

}  // namespace espalier
