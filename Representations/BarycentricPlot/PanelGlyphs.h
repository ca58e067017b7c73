#pragma once

#include "GlyphLooks.h"
#include "Guides.h"

namespace espalier {

/// The glyphs of one panel that are in view, with their counts, labels and fans. What it adds to a
/// scene refers to the style, the looks and the panel, but not to this.
class PanelGlyphs {
 public:
  /// Blocks the glyphs' room in the placer.
  PanelGlyphs(const Style& style, const GlyphLooks& looks, const SetPanel& panel,
              const TriangleFrame& frame, const Rect& window, LabelPlacer& placer);

  void AddGlyphs(Scene& scene) const;
  /// Later words keep off them.
  void AddErrorBars(Scene& scene) const;
  /// Beside the glyphs that stand for several rows, if those are few, or else beside the few that
  /// stand for a large share. True if any is drawn.
  bool AddCounts(Scene& scene) const;
  /// As many as fit, the furthest from the crowd first.
  void AddLabels(Scene& scene) const;

  /// Some rows in view may have no glyph.
  bool IsSample() const { return isSample_; }

  struct Glyph {
    const Spot* spot;
    GlyphLook look;
    Rect box;
    std::int64_t rows;  ///< its own and those of the glyphs that it hides; 0 if it is hidden
  };

 private:
  void AddBeside(Scene& scene, const Rect& box, TextMark text, double furthest, bool framed) const;

  const Style& style_;
  const GlyphLooks& looks_;
  const TriangleFrame& frame_;
  bool isSelectable_;
  bool isSample_ = false;
  Rect window_;
  LabelPlacer& placer_;
  bool hasRoom_;                                ///< for leaders
  std::shared_ptr<std::vector<Glyph>> glyphs_;  ///< from back to front
};

/// With a cap at each end that the limits have not cut off.
void AddErrorBar(Scene& scene, const Style& style, const std::vector<Point>& line, bool capsStart,
                 bool capsEnd);

/// Of glyphs with these numbers of rows, how many of the fullest get their count written: those
/// with a fiftieth of the rows if the piles are few, and else those with a twentieth.
std::size_t CountedPiles(const std::vector<std::int64_t>& rows, bool isSample);

/// The look of a spot: that of its largest member.
GlyphLook LookOf(const GlyphLooks& looks, const Spot& spot);

}  // namespace espalier
