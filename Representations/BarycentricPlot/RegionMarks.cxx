#include "RegionMarks.h"

#include "Geometry.h"

namespace espalier {
namespace {

double AreaOf(const std::vector<Point>& polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const Point a = polygon[i - 1] - polygon[0];
    const Point b = polygon[i] - polygon[0];
    twice += a.x * b.y - b.x * a.y;
  }
  return std::abs(twice) / 2;
}

Point Centroid(const std::vector<Point>& polygon) {
  double area = 0;
  Point sum;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i] - polygon[0];
    const Point b = polygon[(i + 1) % polygon.size()] - polygon[0];
    area += a.x * b.y - b.x * a.y;
    sum = sum + (a + b) * (a.x * b.y - b.x * a.y);
  }
  return area != 0 ? polygon[0] + sum * (1 / (3 * area)) : polygon[0];
}

/// Whether a box would stand on any of the words so far.
bool HidesWords(const Guides& guides, const Rect& box) {
  return std::any_of(guides.over.marks.begin(), guides.over.marks.end(), [&](const Mark& other) {
    const auto* text = std::get_if<TextMark>(&other.shape);
    return text && text->Bounds().Overlaps(box);
  });
}

/// The centres for a text beside a line: from its middle outwards, on either side.
std::vector<Point> PlacesBeside(const std::vector<Point>& points, Size size) {
  std::vector<Point> centres;
  for (const double share : {0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9}) {
    const double along = share * (Count(points) - 1);
    const Point from = points[static_cast<std::size_t>(along)];
    const Point step = points[static_cast<std::size_t>(along) + 1] - from;
    const Point normal = Unit({-step.y, step.x});
    const double reach =
        (std::abs(normal.x) * size.width + (std::abs(normal.y) + 1) * size.height) / 2;
    for (const double side : {-1.0, 1.0})
      centres.push_back(from + step * (along - std::floor(along)) + normal * (side * reach));
  }
  return centres;
}

/// Where the glyphs leave no room, it stands on them. Its pale ground keeps it readable there, and
/// over the lines and the backdrop.
void NameLine(const Guides& guides, const Region& line) {
  const Style& style = guides.style;
  TextMark name =
      style.type.Text({}, line.name, {0.85 * style.fontSize, false, true}, style.theme.ink);
  std::vector<Point> centres;
  for (const Polyline& stretch : guides.frame.limits.Clip(line.outline)) {
    for (const Point centre : PlacesBeside(guides.frame.At(stretch), {name.width, name.font.size}))
      centres.push_back(centre);
  }
  for (const bool coversGlyphs : {false, true}) {
    for (const Point centre : centres) {
      name.CentreOn(centre);
      const Rect box = name.Bounds().Grown(1, 0);
      if (coversGlyphs ? !guides.visible.Contains(box) || HidesWords(guides, box)
                       : !guides.placer.Take(box))
        continue;
      guides.placer.Block(box);
      guides.over.Add(BoxMark{box, style.theme.background.Faded(0.8), {}, 0.2 * name.font.size});
      guides.over.Add(std::move(name));
      return;
    }
  }
}

/// Tries one line and then several, ever smaller and ever further from the centre.
bool WriteInside(const Guides& guides, const std::vector<Point>& outline, const std::string& name,
                 Color color) {
  const Style& style = guides.style;
  const Point centre = Centroid(outline);
  const auto fits = [&](const Font& font, const Names& lines, Point shift) {
    double width = 0;
    for (const auto& line : lines) width = std::max(width, style.type.Width(line, font));
    const double height = 1.1 * font.size * Count(lines);
    const Rect box{centre.x + shift.x - width / 2, centre.y + shift.y - height / 2, width, height};
    if (!IsInside(box.Centre(), outline) || Crosses(outline, box.Grown(0, -0.15 * font.size)) ||
        !guides.placer.Take(box))
      return false;
    for (int at = 0; at < Count(lines); ++at) {
      TextMark mark = style.type.Text({}, lines[at], font, color);
      mark.CentreOn({box.Centre().x, box.y + 1.1 * font.size * (at + 0.5)});
      guides.over.Add(std::move(mark));
    }
    return true;
  };
  for (const double size : {0.95, 0.8, 0.72}) {
    const Font font{size * style.fontSize, false, true};
    const Names wrapped = style.type.Wrapped(
        name, font, std::max(0.7 * style.type.Width(name, font), 2.5 * font.size));
    const bool wraps = wrapped.size() > 1 && Join(wrapped, " ") == name;
    for (int step = 0; step < 120; ++step) {
      const Point shift = Direction(2.4 * step) * (0.35 * style.fontSize * std::sqrt(step));
      if (fits(font, {name}, shift) || (wraps && fits(font, wrapped, shift))) return true;
    }
  }
  return false;
}

}  // namespace

void AddRegionOutlines(const Guides& guides, Scene& lines) {
  const Theme& theme = guides.style.theme;
  for (const Region& region : guides.population.regions) {
    Polyline line = region.outline;
    if (!region.isOpen) line.push_back(line.front());
    guides.frame.AddLine(lines, line, {Mix(theme.background, theme.ink, 0.55), 1});
    if (!region.isOpen) continue;
    for (const Polyline& stretch : guides.frame.limits.Clip(line)) {
      const std::vector<Point> points = guides.frame.At(stretch);
      for (std::size_t at = 1; at < points.size(); ++at)
        guides.placer.BlockLine(points[at - 1], points[at]);
    }
  }
}

void NameLines(const Guides& guides) {
  for (const Region& region : guides.population.regions) {
    if (region.isOpen && !region.name.empty()) NameLine(guides, region);
  }
}

void NameFields(const Guides& guides, Color color) {
  const Style& style = guides.style;
  const std::vector<Region>& regions = guides.population.regions;
  for (Row at = 0; at < Count(regions); ++at) {
    if (regions[at].isOpen || regions[at].name.empty()) continue;
    const std::vector<Point> outline =
        guides.frame.At(guides.frame.limits.ClipArea(regions[at].outline));
    if (AreaOf(outline) < 0.25 * style.fontSize * style.fontSize ||
        WriteInside(guides, outline, regions[at].name, color) || !style.isStill ||
        at >= MostNumberedRegions || style.wording.HidesPart("Regions")) {
      continue;
    }
    const std::string number = CodeOf(regions, at);
    if (!WriteInside(guides, outline, number, color)) {
      // It may then stand on a glyph, or reach over the field's edge.
      const Rect bounds = BoundsOf(outline);
      if (std::min(bounds.width, bounds.height) < 0.7 * style.fontSize) continue;
      TextMark mark = style.type.Text({}, number, {0.72 * style.fontSize, false, true}, color);
      mark.CentreOn(Centroid(outline));
      if (HidesWords(guides, mark.Bounds())) continue;
      guides.placer.Block(mark.Bounds());
      guides.over.Add(BoxMark{mark.Bounds().Grown(0, -0.15 * mark.font.size),
                              style.theme.background.Faded(0.7)});
      guides.over.Add(std::move(mark));
    }
    guides.under.kinds.insert(RegionKind(at));
  }
}

}  // namespace espalier
