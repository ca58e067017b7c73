#pragma once

#include <memory>

#include "Scene.h"

using cairo_t = struct _cairo;

namespace espalier {

/// Measures and draws text with Pango, in any script, falling back to other fonts as needed.
/// Widths are unhinted and so exactly proportional to the size: a layout holds at any zoom or DPI.
class Typesetter {
 public:
  explicit Typesetter(std::string_view family);
  ~Typesetter();

  const std::string& Family() const { return family_; }

  void SetFamily(std::string_view family);

  double Width(std::string_view text, Font font);

  /// The text, or as much of it as fits with an ellipsis, or nothing. Letters are never split.
  std::string Shortened(std::string_view text, Font font, double width);

  /// Lines no wider than `width`, broken at spaces where there are any.
  std::vector<std::string> Wrapped(std::string_view text, Font font, double width);

  TextMark Text(Point at, std::string_view text, Font font, Color color);

  /// Draws the glyphs in the current colour.
  void Show(cairo_t* cairo, const TextMark& mark);

 private:
  struct Layouts;

  /// The bytes of the longest start of printable text that fits.
  std::size_t FittingBytes(const std::string& text, Font font, double width);

  std::string family_;
  std::unique_ptr<Layouts> layouts_;
};

}  // namespace espalier
