#include "BracketRows.h"

#include <algorithm>

namespace espalier {

BracketRows::BracketRows(const ShownBracket& shown, Beaten beaten) : shown_(shown) {
  if (beaten == Beaten::Grey && !shown.bracket.HasDrops()) return;
  const double outSize = beaten == Beaten::Grey ? 1 : beaten == Beaten::Shrunk ? ShrunkSize : 0;
  double top = 0;
  for (Row node = 0; node < shown.bracket.Size(); ++node) {
    if (node == shown.lowerStart) top += LowerGap;
    if (shown.bracket.IsContest(node)) continue;
    const double size = shown.IsOut(node) ? outSize : 1;
    tops_.push_back(top);
    centres_.push_back(top + size / 2);
    top += size;
  }
  tops_.push_back(top);
}

double BracketRows::At(double y) const {
  if (centres_.empty()) return y + 0.5;
  const double inside = std::clamp(y, 0.0, Count(centres_) - 1.0);
  const Row leaf = std::min(static_cast<Row>(inside), Count(centres_) - 2);
  if (leaf < 0) return centres_[0];
  return centres_[leaf] + (centres_[leaf + 1] - centres_[leaf]) * (inside - leaf);
}

}  // namespace espalier
