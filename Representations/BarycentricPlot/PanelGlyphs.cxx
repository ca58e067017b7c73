#include "PanelGlyphs.h"

#include <numeric>
#include <utility>

#include "BrushOutline.h"
#include "Fan.h"
#include "Geometry.h"

namespace espalier {
namespace {

using Glyph = PanelGlyphs::Glyph;

/// No more labels than this are tried in a panel, since more would not fit.
constexpr std::size_t MostLabels = 250;
/// With no more glyphs than this in view, a label may stand further off, on a leader. Among
/// more, only the outermost may.
constexpr std::size_t FewGlyphs = 60;
constexpr std::size_t FewPiles = 12;

/// A glyph's own spot, and the others whose centres it nearly shares.
std::vector<const Spot*> Pile(const std::vector<Glyph>& glyphs, const Glyph& top) {
  std::vector<const Spot*> spots{top.spot};
  const Rect middle = top.box.Grown(-0.2 * top.box.width, -0.2 * top.box.height);
  for (const Glyph& glyph : glyphs) {
    if (&glyph != &top && middle.Contains(glyph.box.Centre())) spots.push_back(glyph.spot);
  }
  return spots;
}

/// Glyphs that are less than half a point apart look like one, so the frontmost counts for all.
void CountHidden(std::vector<Glyph>& glyphs) {
  constexpr double Near = 0.5;
  std::multimap<double, Glyph*> byX;
  for (auto glyph = glyphs.rbegin(); glyph != glyphs.rend(); ++glyph) {
    const Point centre = glyph->box.Centre();
    const auto end = byX.upper_bound(centre.x + Near);
    const auto front = std::find_if(byX.lower_bound(centre.x - Near), end, [&](const auto& entry) {
      return std::abs(entry.second->box.Centre().y - centre.y) < Near;
    });
    if (front == end) {
      byX.emplace(centre.x, &*glyph);
    } else {
      front->second->rows += std::exchange(glyph->rows, 0);
    }
  }
}

}  // namespace

std::size_t CountedPiles(const std::vector<std::int64_t>& rows, bool isSample) {
  const std::int64_t all = std::accumulate(rows.begin(), rows.end(), std::int64_t{0});
  std::size_t piles = 0;
  std::size_t telling = 0;
  std::size_t large = 0;
  for (const std::int64_t here : rows) {
    piles += here > 1 ? 1 : 0;
    telling += here > 1 && here * 50 >= all ? 1 : 0;
    large += here > 1 && here * 20 >= all ? 1 : 0;
  }
  // The piles of a sample are only some of those that there are.
  return piles <= FewPiles && !isSample ? telling : std::min(large, FewPiles);
}

GlyphLook LookOf(const GlyphLooks& looks, const Spot& spot) {
  const auto rank = [](const GlyphLook& look) {
    return std::tuple(look.width * look.height, look.color.red + look.color.green + look.color.blue,
                      look.opacity, look.color.red, look.color.green, look.shape);
  };
  GlyphLook best = looks.Of(spot.members.front());
  for (std::size_t at = 1; at < spot.members.size(); ++at) {
    const GlyphLook look = looks.Of(spot.members[at]);
    if (rank(look) > rank(best)) best = look;
  }
  return best;
}

PanelGlyphs::PanelGlyphs(const Style& style, const GlyphLooks& looks, const SetPanel& panel,
                         const TriangleFrame& frame, const Rect& window, LabelPlacer& placer)
    : style_(style),
      looks_(looks),
      frame_(frame),
      isSelectable_(!panel.isOverlay),
      window_(window),
      placer_(placer),
      hasRoom_(frame.ShownSide() > 20 * style.fontSize),
      glyphs_(std::make_shared<std::vector<Glyph>>()) {
  // Zooming in leaves room for more of the sample.
  std::int64_t known = 0;
  const Rect reach = window.Grown(2 * frame.clearance, 2 * frame.clearance);
  for (const std::vector<Spot>* spots : {&panel.spots, &panel.reserve}) {
    for (const Spot& spot : *spots) {
      if (glyphs_->size() == panel.spots.size()) break;
      known += spot.count;
      const Point at = frame.At(Position{spot.x, spot.y});
      if (!reach.Contains(at) || !frame.limits.Holds({spot.x, spot.y})) continue;
      const GlyphLook look = LookOf(looks, spot);
      const Size size = looks.Extent(style, look);
      const Rect box{at.x - size.width / 2, at.y - size.height / 2, size.width, size.height};
      if (!box.Overlaps(window)) continue;
      glyphs_->push_back({&spot, look, box, spot.count});
      placer.Block(box);
    }
    if (!frame.isZoomed) break;
  }
  isSample_ = known < panel.placed;
  std::stable_sort(glyphs_->begin(), glyphs_->end(), [](const Glyph& a, const Glyph& b) {
    return a.look.width * a.look.height > b.look.width * b.look.height;
  });
  CountHidden(*glyphs_);
}

void AddErrorBar(Scene& scene, const Style& style, const std::vector<Point>& line, bool capsStart,
                 bool capsEnd) {
  const Pen pen{style.theme.ink.Faded(0.6), 0.8};
  const Point along = line.back() - line.front();
  if (along.x == 0 && along.y == 0) return;
  const Point cap = Unit({-along.y, along.x}) * (0.2 * style.fontSize);
  scene.Add(PathMark{line, pen});
  if (capsStart) scene.Add(PathMark{{line.front() - cap, line.front() + cap}, pen});
  if (capsEnd) scene.Add(PathMark{{line.back() - cap, line.back() + cap}, pen});
}

void PanelGlyphs::AddErrorBars(Scene& scene) const {
  for (const Glyph& glyph : *glyphs_) {
    for (const Member& member : glyph.spot->members) {
      for (const Polyline& bar : member.bars) {
        for (const Polyline& stretch : frame_.limits.Clip(bar)) {
          AddErrorBar(scene, style_, frame_.At(stretch), frame_.limits.Holds(bar.front()),
                      frame_.limits.Holds(bar.back()));
          if (const auto seen =
                  Clipped(frame_.At(stretch.front()), frame_.At(stretch.back()), window_))
            placer_.BlockLine(seen->first, seen->second);
        }
      }
    }
  }
}

void PanelGlyphs::AddGlyphs(Scene& scene) const {
  // All the casings lie under all the rings, so that a crowd of them stays a crowd.
  Scene casings;
  Scene rings;
  for (const Glyph& glyph : *glyphs_) {
    const auto& members = glyph.spot->members;
    const bool selected =
        isSelectable_ && std::any_of(members.begin(), members.end(), [&](const Member& member) {
          return style_.IsSelected(static_cast<Row>(member.row));
        });
    GlyphLook look = glyph.look;
    if (isSelectable_ && !selected && !style_.selected.empty()) look.opacity *= 0.3;
    PathMark path = looks_.Path(style_, look, glyph.box.Centre());
    if (selected) {
      path.pen = {style_.theme.selection, 1.8};
      casings.Add(Casing(style_, path));
    }
    (selected ? rings : scene).Add(std::move(path));

    Target target{glyph.box.Grown(1.5, 1.5), [glyphs = glyphs_, &glyph] {
                    const std::int64_t rows = RowsIn(Pile(*glyphs, glyph));
                    const Member& member = glyph.spot->members.front();
                    if (glyph.rows > 1) return Concat(Grouped(rows), " rows here");
                    return Concat(NameOf(member), '\n', member.details);
                  }};
    target.lit = [glyphs = glyphs_, &glyph, &style = style_, &looks = looks_, window = window_] {
      const std::vector<const Spot*> pile = Pile(*glyphs, glyph);
      Scene lit;
      if (RowsIn(pile) > 1) lit = Fan(style, looks, pile, glyph.box.Centre(), window);
      PathMark own = looks.Path(style, glyph.look, glyph.box.Centre());
      own.pen = {style.theme.focusLine, 2};
      lit.Add(std::move(own));
      return lit;
    };
    scene.targets.push_back(std::move(target));
  }
  scene.Append(std::move(casings), {});
  scene.Append(std::move(rings), {});
}

void PanelGlyphs::AddBeside(Scene& scene, const Rect& box, TextMark text, double furthest,
                            bool framed) const {
  const double em = style_.fontSize;
  const Size size{text.width + (framed ? 0.5 : 0.2) * em, 1.15 * text.font.size};
  for (int ring = 0; ring * 0.9 <= furthest; ++ring) {
    const auto place =
        placer_.TakeBeside(box, size, 1 + ring * 0.9 * em, ring > 0 ? 0.45 * em : 0.5);
    if (!place) continue;
    if (ring > 0) {
      const Point end{std::clamp(box.Centre().x, place->x, place->Right()),
                      std::clamp(box.Centre().y, place->y, place->Bottom())};
      const Point start = Clipped(box.Centre(), end, box)->second;
      scene.Add(PathMark{{start, end}, {style_.theme.quiet, 0.7}});
      placer_.BlockLine(start, end);
    }
    if (framed) {
      scene.Add(BoxMark{*place, style_.theme.background.Faded(0.9), {style_.theme.line, 0.5}, em});
    }
    text.at = place->Centre() - Point{text.width / 2, 0};
    scene.Add(std::move(text));
    return;
  }
}

bool PanelGlyphs::AddCounts(Scene& scene) const {
  std::vector<const Glyph*> piles;
  std::vector<std::int64_t> rows;
  for (const Glyph& glyph : *glyphs_) {
    rows.push_back(glyph.rows);
    if (glyph.rows > 1) piles.push_back(&glyph);
  }
  std::stable_sort(piles.begin(), piles.end(),
                   [](const Glyph* a, const Glyph* b) { return a->rows > b->rows; });
  piles.resize(CountedPiles(rows, isSample_));
  const std::size_t before = scene.marks.size();
  for (std::size_t at = 0; at < piles.size(); ++at) {
    const std::string count = "×" + Grouped(piles[at]->rows);
    AddBeside(scene, piles[at]->box,
              style_.type.Text({}, count, {0.75 * style_.fontSize}, style_.theme.ink),
              hasRoom_ || at == 0 ? 4 : 0, true);
  }
  return scene.marks.size() > before;
}

void PanelGlyphs::AddLabels(Scene& scene) const {
  std::vector<const Glyph*> named;
  Point crowd;
  for (const Glyph& glyph : *glyphs_) {
    crowd = crowd + glyph.box.Centre() * (1.0 / Count(*glyphs_));
    if (glyph.rows == 1 && !glyph.spot->members.front().label.empty()) named.push_back(&glyph);
  }
  const auto distance = [&](const Glyph* glyph) {
    return std::hypot(glyph->box.Centre().x - crowd.x, glyph->box.Centre().y - crowd.y);
  };
  std::stable_sort(named.begin(), named.end(),
                   [&](const Glyph* a, const Glyph* b) { return distance(a) > distance(b); });
  named.resize(std::min(named.size(), MostLabels));
  const Font font = style_.LabelFont(style_.Small());
  for (std::size_t at = 0; at < named.size(); ++at) {
    const Glyph* glyph = named[at];
    const bool mayLead = hasRoom_ && (glyphs_->size() <= FewGlyphs || at < FewGlyphs / 4);
    const std::string label = style_.type.Shortened(
        style_.Label(glyph->spot->members.front().label), font, 12 * style_.fontSize);
    AddBeside(scene, glyph->box, style_.type.Text({}, label, font, style_.theme.ink),
              mayLead ? 3 : 0, false);
  }
}

}  // namespace espalier
