#pragma once

// What a representation gives the view. Making a scene is a pure function of the table, the display
// properties and the room available, and its cost follows what is on screen.

#include <functional>
#include <memory>
#include <optional>

#include "Style.h"

namespace espalier {

class ColorScale;

/// A strip across the figure that does not pan or zoom. Its top left corner is (0, 0).
struct Band {
  Scene scene;
  double height = 0;

  /// Puts another band under this one.
  void Stack(Band other, double gap) {
    if (other.height <= 0) return;
    if (height > 0) height += gap;
    scene.Append(std::move(other.scene), {0, height});
    height += other.height;
  }
};

/// A sample of an encoding, and what it means.
struct LegendItem {
  std::string text;
  Scene sample;  ///< from x = 0, and centred on y = 0
  double sampleWidth = 0;
  double sampleHeight = 0;       ///< needed only if it is taller than a line
  std::function<Action()> step;  ///< to the next of the nodes that it counts
};

/// What the legend says of one encoding.
struct LegendPart {
  std::string name;     ///< by which the user hides it, or gives it another heading
  std::string heading;  ///< may be blank
  std::vector<LegendItem> items;
  std::string subject;  ///< follows the heading, as the name of a column does
};

using LegendParts = std::vector<LegendPart>;

/// Where a body lies in the figure: its point p is at origin + (p.x * scaleX, p.y * scaleY).
struct Placement {
  Point origin;
  double scaleX = 1;
  double scaleY = 1;

  Rect Place(const Rect& r) const {
    return {origin.x + r.x * scaleX, origin.y + r.y * scaleY, r.width * scaleX, r.height * scaleY};
  }
};

/// A button of the tool bar, which does what a key does.
struct Button {
  std::string key;
  std::string label;
  std::string toolTip;
};

/// Part of the data's own plane, and the sets whose rows count there; with none, all do.
struct Area {
  std::vector<std::string> sets;
  std::vector<Point> outline;
};

/// The part of a figure that pans and zooms, laid out once and then drawn for each placement.
class Body {
 public:
  virtual ~Body() = default;

  /// The marks that fall in `window`, in the figure's coordinates.
  virtual Scene Draw(const Style& style, const Placement& placement, const Rect& window) const = 0;

  /// Where the target with this key is, in the body's own coordinates, even if it is out of view.
  virtual std::optional<Point> Locate(Key /*key*/) const { return std::nullopt; }

  /// For a body that has only some of its rows: what a polygon of the figure covers, so that the
  /// servers can find the rest. Otherwise the targets say what is selected.
  virtual std::optional<std::vector<Area>> AreasInside(const Placement&,
                                                       const std::vector<Point>&) const {
    return std::nullopt;
  }

  /// `key` is an X key name, such as "Left" or "n".
  virtual std::optional<Action> OnKey(std::string_view key) const = 0;
  virtual std::vector<Button> Buttons() const = 0;

  Size size;
  Point interest;           ///< what to bring into view if the body is larger than its room
  bool stretches = false;   ///< zooming makes it taller and shows more, and text keeps its size
  bool widens = false;      ///< it stretches to the right instead
  double leastZoom = 0.05;  ///< of a body that does not stretch
  double mostZoom = 20;
};

/// In points: what a printed page has for a body, above its legend and its caption.
constexpr double FullPageBody = 170 * PointsPerMillimetre;

class Diagram {
 public:
  virtual ~Diagram() = default;

  virtual Band Header(const Style&, double /*width*/) const { return {}; }
  virtual std::unique_ptr<Body> Arrange(const Style& style, Size room) const = 0;
  virtual Band Footer(const Style&, double /*width*/) const { return {}; }
  /// Sentences to stand under the figure.
  virtual std::vector<std::string> Notes(const Style&) const { return {}; }
  virtual LegendParts Legend(const Style& style, double width) const = 0;

  /// The room that the body asks for on a page that grows.
  virtual double WantedHeight(const Style& style, double width) const = 0;
  /// That of ColorColumn, or null.
  virtual const ColorScale* Colors() const { return nullptr; }
};

}  // namespace espalier
