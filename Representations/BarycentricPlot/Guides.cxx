#include "Guides.h"

#include "Geometry.h"
#include "Ticks.h"

namespace espalier {
namespace {

/// The point with `share` of one part, and the rest of another.
Corners<double> OnEdge(int part, int other, double share) {
  Corners<double> shares{};
  shares[part] = share;
  shares[other] = 1 - share;
  return shares;
}

/// Where a box of that size has its centre if it just clears `point` in `direction`.
Point Beyond(Point point, Point direction, Size size) {
  const double reach = std::min(size.width / std::max(std::abs(direction.x), 1e-9),
                                size.height / std::max(std::abs(direction.y), 1e-9));
  return point + direction * (reach / 2);
}

}  // namespace

bool Guides::Write(Point centre, std::string_view text, Font font, Color color) const {
  return Write(centre, PlainPhrase(style, text, font, color, HUGE_VAL));
}

bool Guides::Write(Point centre, const Phrase& words) const {
  const Point start = centre - Point{words.width / 2, 0};
  if (words.marks.empty()) return false;
  const double half = 0.55 * words.marks.front().font.size;
  if (!placer.Take(Rect{start.x, start.y, words.width, 0}.Grown(1, half))) return false;
  words.AddTo(over, start);
  return true;
}

Phrase Guides::PartName(int part, const std::string& name, Font font, Color color,
                        double room) const {
  const std::string own = style.wording.AxisTitle(part);
  return own.empty() ? PlainPhrase(style, name, font, color, room)
                     : SetPhrase(style, own, font, color, room);
}

double Guides::TickStep() const {
  const double span = 100 * frame.limits.Side();
  const double step =
      std::min(RoundStep(100 * 3.4 * style.fontSize / frame.side), RoundStep(0.3 * span));
  return frame.ShownSide() < 1.5 * visible.width ? std::max(step, RoundStep(span / 11)) : step;
}

void Guides::AddOutline(bool hasTicks) const {
  under.Add(PathMark{{frame.Corner(0), frame.Corner(1), frame.Corner(2), frame.Corner(0)},
                     {style.theme.ink.Faded(0.8), 1}});
  const double em = style.fontSize;
  const Font font = frame.ShownSide() > 22 * em ? style.Bold() : Font{0.9 * em, true};
  Corners<Phrase> names;
  Corners<double> middles{};
  const double offset = frame.clearance + 0.8 * em;
  double drop = offset;
  for (int corner = 0; corner < 3; ++corner) {
    const Point at = frame.Corner(corner);
    if (!visible.Contains(at)) continue;
    const double room = corner == 0 ? visible.width - em : std::max(frame.ShownSide() / 2, 4 * em);
    names[corner] = PartName(corner, population.cornerNames[corner], font, style.theme.ink, room);
    const double half = names[corner].width / 2 + (population.panels.size() > 1 ? em : 1.5);
    middles[corner] = std::max(std::min(at.x, visible.Right() - half), visible.x + half);
    // A long name goes under the numbers of the base, which it would take the place of.
    const double reach = std::abs(middles[corner] - at.x) + names[corner].width / 2;
    if (corner > 0 && hasTicks && reach + 1.2 * em > TickStep() / 100 * frame.side &&
        at.y + (TitleRow + 0.6) * em < visible.Bottom())
      drop = std::max(offset, TitleRow * em);
  }
  for (int corner = 0; corner < 3; ++corner)
    Write({middles[corner], frame.Corner(corner).y + (corner == 0 ? -offset : drop)},
          names[corner]);
}

void Guides::BlockOutline() const {
  for (int corner = 0; corner < 3; ++corner) {
    const auto side = Clipped(frame.Corner(corner), frame.Corner((corner + 1) % 3), visible);
    if (side) placer.BlockLine(side->first, side->second);
  }
}

void Guides::AddGrid() const {
  const double em = style.fontSize;
  const TriangleLimits& limits = frame.limits;
  const double span = 100 * limits.Side();
  const double shown = TickStep();
  // The ends of a whole side go without saying.
  const double margin = limits.IsWhole() ? 1e-6 : -1e-6;
  const Rect inner = visible.Grown(-1.5 * em, -1.5 * em);
  for (int part = 0; part < 3; ++part) {
    const auto line = [&](double share) {
      const auto end = [&](int other) {
        return frame.At(limits.ToWhole(PositionOf(OnEdge(part, (part + other) % 3, share))));
      };
      return std::pair(end(2), end(1));
    };
    const Point outward = Unit(line(0).first - line(0).second);
    const double least = 100 * limits.least[part];
    for (auto tick = static_cast<std::int64_t>(std::ceil(least / shown + margin));
         static_cast<double>(tick) < (least + span) / shown - margin; ++tick) {
      const double percent = static_cast<double>(tick) * shown;
      const auto [from, to] = line((percent - least) / span);
      const auto seen = Clipped(from, to, visible);
      if (!seen) continue;
      under.Add(PathMark{{seen->first, seen->second}, {style.theme.ink.Faded(0.14), 0.6}});
      const std::string number = TickText(percent, shown);
      if (visible.Contains(from)) {
        under.Add(PathMark{{from, from + outward * (0.5 * em)}, {style.theme.ink.Faded(0.8), 0.8}});
        const Size size{style.type.Width(number, style.Small()) + 0.2 * em, em};
        Write(Beyond(from + outward * (0.65 * em), outward, size), number, style.Small(),
              style.theme.quiet);
      } else if (const auto inside = Clipped(from, to, inner); inside && tick % 2 == 0) {
        // The edge is out of view, so the line says what it stands for.
        const std::string text = Concat(
            style.type.Shortened(population.parts[part], style.Small(), 6 * em), ' ', number, '%');
        const Size size{style.type.Width(text, style.Small()), em};
        Write(Beyond(inside->first, outward * -1, size), text, style.Small(), style.theme.quiet);
      }
    }
  }
}

void Guides::AddAxes() const {
  const double em = style.fontSize;
  const Point centre = frame.At(Corners<double>{1 / 3.0, 1 / 3.0, 1 / 3.0});
  const Pen pen{style.theme.line, 0.8};
  for (int corner = 0; corner < 3; ++corner) {
    const Position end = PositionOf(OnEdge(corner, (corner + 1) % 3, 1));
    const Point arm = frame.At(end) - centre;
    frame.AddLine(under, {PositionOf({1 / 3.0, 1 / 3.0, 1 / 3.0}), end}, pen);
    const double maximum = population.projection.maxima[corner];
    if (!(maximum > 0)) continue;
    const double step = RoundStep(maximum * 3.5 * em / std::hypot(arm.x, arm.y));
    const Point side = Unit(corner == 2 ? Point{arm.y, -arm.x} : Point{-arm.y, arm.x});
    for (int tick = 1; tick * step < 0.96 * maximum; ++tick) {
      const Point at = centre + arm * (tick * step / maximum);
      if (!visible.Contains(at) || !frame.limits.Holds({frame.ToData(at).x, frame.ToData(at).y}))
        continue;
      under.Add(PathMark{{at - side * (0.3 * em), at + side * (0.3 * em)}, pen});
      const std::string number = TickText(tick * step, step);
      const Size size{style.type.Width(number, style.Small()) + 0.3 * em, em};
      for (const double away : {0.5, -0.5, 1.1, -1.1}) {
        const Point place = Beyond(at + side * (away * em), side * (away > 0 ? 1 : -1), size);
        if (Write(place, number, style.Small(), style.theme.quiet)) break;
      }
    }
  }
}

}  // namespace espalier
