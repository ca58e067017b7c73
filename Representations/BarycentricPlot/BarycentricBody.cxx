#include "BarycentricBody.h"

#include "AxisTitles.h"
#include "BrushOutline.h"
#include "Camera.h"
#include "Geometry.h"
#include "PanelGlyphs.h"
#include "Reframed.h"
#include "RegionMarks.h"
#include "Ticks.h"

namespace espalier {
namespace {

void AddTitle(Scene& scene, const Style& style, const Population& population, const SetPanel& panel,
              const Rect& cell, LabelPlacer& placer) {
  const std::string count = Counted(panel.placed, "row");
  const double em = style.fontSize;
  const double room = cell.width - style.type.Width(count, style.Normal()) - 2 * em;
  const std::string name = Concat(population.setColumn, ": ", Join(panel.sets, ", "));
  TextMark title =
      style.type.Text({0, cell.y + 0.7 * em}, style.type.Shortened(name, style.Bold(), room),
                      style.Bold(), style.theme.ink);
  TextMark rows = style.type.Text({0, title.at.y}, count, style.Normal(), style.theme.quiet);
  title.at.x = cell.Centre().x - (title.width + 0.6 * em + rows.width) / 2;
  rows.at.x = title.at.x + title.width + 0.6 * em;
  for (const TextMark& text : {title, rows}) {
    if (placer.Take(text.Bounds())) scene.Add(text);
  }
}

std::vector<std::shared_ptr<const Image>> Backdrops(const BarycentricPlot& plot,
                                                    const Theme& theme) {
  const Population& population = *plot.population;
  if (plot.surface.IsShown()) return {plot.surface.Picture(theme)};
  if (plot.options.backdrop == BackdropMode::ColorKey) return {KeyImage(population)};
  if (population.backdropColumn.empty())
    return {BackdropImage(population.density, plot.options.backdrop, theme.ink)};
  std::vector<std::shared_ptr<const Image>> images;
  images.reserve(population.panels.size());
  for (const SetPanel& panel : population.panels)
    images.push_back(BackdropImage(panel.backdrop, plot.options.backdrop, theme.ink));
  return images;
}

/// Offers to make the limits of a zoom the display's own, for which the servers sample anew.
void AddLimitsButton(Scene& scene, const Style& style, const TriangleLimits& limits,
                     const Rect& window, LabelPlacer& placer) {
  const double em = style.fontSize;
  TextMark text = style.type.Text({window.x + 0.8 * em, window.y + 1.1 * em}, "Keep these limits",
                                  style.Normal(), style.theme.ink);
  const Rect box = text.Bounds().Grown(0.5 * em, 0.25 * em);
  placer.Block(box);
  Target target{
      box,
      Says("Keep these limits\nSets Limits, and draws the rows and the density within them anew")};
  Names percents;
  const double step = RoundStep(limits.Side());
  for (const double share : limits.least)
    percents.push_back(NumberText(
        ParseNumber(Fixed(std::floor(100 * share / step + 1e-6) * step, 8)).value_or(0)));
  target.action.edits = {{"Limits", percents}};
  target.action.resetsCamera = true;
  scene.Add(BoxMark{box, style.theme.panel, {}, 0.3 * em});
  scene.Add(std::move(text));
  scene.targets.push_back(std::move(target));
}

bool HasRowsOutside(const Population& population, const TriangleLimits& limits) {
  const auto isOutside = [&](const Spot& spot) { return !limits.Holds({spot.x, spot.y}); };
  const auto hasAny = [&](const SetPanel& panel) {
    return std::any_of(panel.spots.begin(), panel.spots.end(), isOutside) ||
           std::any_of(panel.reserve.begin(), panel.reserve.end(), isOutside) ||
           (panel.spots.empty() && panel.placed > 0);
  };
  return hasAny(population.panels.front()) ||
         std::any_of(population.overlays.begin(), population.overlays.end(), hasAny);
}

/// The names of the lower corners may leave no room between them for the title of the base.
bool HasLongNames(const Population& population, const Style& style, double width) {
  const auto widthOf = [&](int part, const std::string& name) {
    const std::string own = style.wording.AxisTitle(part);
    return style.type.Width(own.empty() ? name : own, style.Bold());
  };
  const Corners<std::string>& corners = population.cornerNames;
  return 2 * std::max(widthOf(1, corners[1]), widthOf(2, corners[2])) +
             widthOf(2, population.parts[2]) + 5 * style.fontSize >
         width;
}

}  // namespace

BarycentricBody::BarycentricBody(const BarycentricPlot& plot, const Style& style, Size room)
    : plot_(plot), backdrops_(Backdrops(plot, style.theme)) {
  const double em = style.fontSize;
  const std::vector<SetPanel>& panels = plot.population->panels;
  Size largest{em, em};
  for (const SetPanel& panel : panels) {
    for (const Spot& spot : panel.spots) {
      const Size extent = plot.looks.Extent(style, LookOf(plot.looks, spot));
      largest = {std::max(largest.width, extent.width), std::max(largest.height, extent.height)};
    }
  }
  clearance_ = largest.height / 2 + 1;
  reach_ = std::max(largest.width, largest.height) / 2 + 2;
  const bool hasTicks =
      plot.population->projection.rule == PlacementRule::Shares && plot.options.showGuides;
  const double aside = std::max(2.2 * em, largest.width / 2 + 2);
  const double above = clearance_ + (panels.front().sets.empty() ? 1.5 : 3.3) * em;
  const bool mayHaveTitles =
      hasTicks && room.width * room.height / Count(panels) > std::pow(TitledSide * em, 2);
  const double width = std::min(room.width, room.height) / std::sqrt(Count(panels));
  const double titles =
      TitleRow + 0.7 + (HasLongNames(*plot.population, style, width) ? LowerRow : 0);
  below_ = std::max(clearance_ + 1.5 * em, (mayHaveTitles ? titles : 1.9) * em) +
           (panels.size() > 1 ? 0.8 * em : 0);

  const int count = Count(panels);
  side_ = -HUGE_VAL;
  for (int columns = 1; columns <= count; ++columns) {
    const int rows = (count + columns - 1) / columns;
    const double side = std::min(room.width / columns - 2 * aside,
                                 (room.height / rows - above - below_) / TriangleHeight);
    if (side <= side_) continue;
    side_ = side;
    columns_ = columns;
  }
  side_ = std::max(side_, 6 * em);
  const int rows = (count + columns_ - 1) / columns_;
  cell_ = {std::max(std::min(room.width / columns_, side_ + 16 * em), side_ + 2 * aside),
           side_ * TriangleHeight + above + below_};
  size = {cell_.width * columns_, cell_.height * rows};
  // A Zoom from a script or the panel closes in on the middle.
  interest = {size.width / 2, count > 1 ? size.height / 2 : above + side_ * TriangleHeight * 2 / 3};
  leastZoom = 1;
  mostZoom = 200;
}

Rect BarycentricBody::Cell(int panel) const {
  const int row = panel / columns_;
  return {cell_.width * (panel % columns_), cell_.height * row, cell_.width, cell_.height};
}

TriangleFrame BarycentricBody::Frame(int panel, const Placement& placement) const {
  const Rect cell = Cell(panel);
  const Rect base =
      placement.Place({cell.Centre().x - side_ / 2, cell.Bottom() - below_, side_, 0});
  const TriangleLimits& limits = plot_.population->limits;
  const double side = base.width / limits.Side();
  const Position origin = limits.ToWhole({});
  return {{base.x - origin.x * side, base.y + origin.y * side},
          side,
          clearance_,
          limits,
          placement.scaleX > 1.001};
}

std::optional<std::pair<TriangleFrame, Rect>> BarycentricBody::ClosedIn(const Placement& placement,
                                                                        const Rect& window) const {
  const Placement home = Place(*this, window, {});
  if (plot_.population->panels.size() > 1 || placement.scaleX < 1.001 * home.scaleX)
    return std::nullopt;
  TriangleFrame frame = Frame(0, placement);
  const TriangleFrame still = Frame(0, home);
  for (int k = 0; k < 3; ++k) {
    const Point corner = frame.ToData(still.Corner((k + 1) % 3));
    frame.limits.least[k] = std::max(frame.limits.least[k], SharesAt({corner.x, corner.y})[k]);
  }
  frame.isZoomed = true;
  return frame.ShownSide() > 0.2 * still.ShownSide()
             ? std::optional(std::pair(frame, home.Place(Cell(0))))
             : std::nullopt;
}

void BarycentricBody::DrawPanel(Scene& scene, const Style& style, int panel,
                                const Placement& placement, const Rect& window) const {
  const auto closed = ClosedIn(placement, window);
  const TriangleFrame frame = closed ? closed->first : Frame(panel, placement);
  const Rect cell = closed ? closed->second : placement.Place(Cell(panel));
  if (!cell.Overlaps(window)) return;
  const Rect visible = Intersection(cell, window);
  const Population& population = *plot_.population;
  const SetPanel& own = population.panels[panel];
  frame.AddImage(scene, backdrops_[backdrops_.size() > 1 ? panel : 0], population.limits);

  // What comes first has the first claim on the room.
  LabelPlacer placer(visible);
  Scene words;
  const Guides guides{style, population, frame, visible, placer, scene, words};
  if (closed && !style.isStill) AddLimitsButton(words, style, frame.limits, window, placer);
  if (!own.sets.empty()) AddTitle(words, style, population, own, cell, placer);
  if (closed) scene.kinds.insert(ReframedKind);
  if (closed && HasRowsOutside(population, frame.limits)) scene.kinds.insert(ZoomedPastKind);
  const bool pull = population.projection.rule == PlacementRule::Pull;
  const bool hasTicks = plot_.options.showGuides && !pull;
  guides.AddOutline(hasTicks);
  // A crowd of glyphs would leave no room for these words.
  const bool isCrowd = Count(own.spots) > Crowd;
  if (isCrowd) {
    AddRegionOutlines(guides, words);
    NameFields(guides, style.theme.ink);
    plot_.surface.AddContours(guides, words);
  }
  std::list<PanelGlyphs> layers;
  layers.emplace_back(style, plot_.looks, own, frame, window, placer);
  for (const OverlayLayer& layer : plot_.overlays)
    layers.emplace_back(style, layer.looks, layer.population.panels.front(), frame, window, placer);
  if (layers.front().IsSample()) scene.kinds.insert(frame.isZoomed ? ZoomedSampleKind : SampleKind);
  if (hasTicks) {
    guides.AddGrid();
    AddAxisTitles(guides);
  }
  for (const PanelGlyphs& glyphs : layers) {
    if (!style.wording.HidesPart("Counts") && glyphs.AddCounts(words))
      scene.kinds.insert(CountKind);
  }
  guides.BlockOutline();
  if (plot_.options.showGuides && pull) guides.AddAxes();
  if (!isCrowd) {
    plot_.surface.AddContours(guides, scene);
    AddRegionOutlines(guides, scene);
  }
  NameLines(guides);
  if (!isCrowd) NameFields(guides, style.theme.quiet);
  for (const PanelGlyphs& glyphs : layers) glyphs.AddErrorBars(scene);
  for (auto glyphs = layers.rbegin(); plot_.options.showLabels && glyphs != layers.rend(); ++glyphs)
    glyphs->AddLabels(words);

  const std::vector<Contour>& contours = plot_.ContoursOf(panel);
  for (int level = 0; level < Count(contours); ++level) {
    for (const Polyline& line : contours[level].lines)
      frame.AddLine(scene, line, ContourPen(style.theme.ink.Faded(0.7), level));
  }
  plot_.sets.AddUnder(scene, style, own, frame);
  for (const PanelGlyphs& glyphs : layers) {
    glyphs.AddGlyphs(scene);
    if (&glyphs == &layers.front()) plot_.sets.AddOver(scene, style, own, frame);
  }
  AddBrushOutline(scene, style, frame, plot_.options.brush, own);
  scene.Append(std::move(words), {});
}

Scene BarycentricBody::Draw(const Style& style, const Placement& placement,
                            const Rect& window) const {
  Scene scene;
  for (int panel = 0; panel < Count(plot_.population->panels); ++panel) {
    DrawPanel(scene, style, panel, placement, window);
  }
  return scene;
}

std::optional<std::vector<Area>> BarycentricBody::AreasInside(
    const Placement& placement, const std::vector<Point>& polygon) const {
  const Rect bounds = BoundsOf(polygon);
  const bool isClick = bounds.width < 3 && bounds.height < 3;
  std::vector<Area> areas;
  for (int at = 0; at < Count(plot_.population->panels); ++at) {
    if (!placement.Place(Cell(at)).Overlaps(bounds.Grown(1, 1))) continue;
    const SetPanel& panel = plot_.population->panels[at];
    const TriangleFrame frame = Frame(at, placement);
    Area area{panel.sets};
    double nearest = reach_;
    const std::size_t drawn = panel.spots.size();
    for (std::size_t i = 0; isClick && i < drawn + (frame.isZoomed ? panel.reserve.size() : 0);
         ++i) {
      constexpr double Hair = 2e-9;
      const Spot& spot = i < drawn ? panel.spots[i] : panel.reserve[i - drawn];
      const Point arm = frame.At(Position{spot.x, spot.y}) - bounds.Centre();
      if (std::hypot(arm.x, arm.y) > nearest) continue;
      nearest = std::hypot(arm.x, arm.y);
      area.outline = {{spot.x - Hair, spot.y - Hair},
                      {spot.x + Hair, spot.y - Hair},
                      {spot.x + Hair, spot.y + Hair},
                      {spot.x - Hair, spot.y + Hair}};
    }
    if (!isClick) {
      Polyline outline;
      for (const Point point : polygon)
        outline.push_back({frame.ToData(point).x, frame.ToData(point).y});
      // The rows beyond a limit are not in view. Those on it are.
      TriangleLimits shown = frame.limits;
      for (double& share : shown.least) share = share > 0 ? share - 1e-9 : -HUGE_VAL;
      for (const Position vertex : shown.ClipArea(outline))
        area.outline.push_back({vertex.x, vertex.y});
    }
    if (!area.outline.empty()) areas.push_back(std::move(area));
  }
  return areas;
}

}  // namespace espalier
