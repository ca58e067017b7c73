#include "AxisTitles.h"

#include "Geometry.h"

namespace espalier {
namespace {

/// The name is cut to `room`. With none, the unit and the arrow are left.
Phrase Title(const Guides& guides, int part, const std::string& before, const std::string& after,
             double room) {
  const Style& style = guides.style;
  const std::string& name = guides.population.parts[part];
  Phrase title;
  if (room > 0) title = guides.PartName(part, name, style.Normal(), style.theme.quiet, room);
  const bool hasUnit =
      !title.marks.empty() && title.marks.back().text.find('%') != std::string::npos;
  const std::string end = (hasUnit ? "" : " (%)") + after;
  const auto text = [&](double x, std::string_view words) {
    return style.type.Text({x, 0}, std::string(Trimmed(words)), style.Normal(), style.theme.quiet);
  };
  if (title.marks.empty()) {
    title.marks = {text(0, before + end)};
  } else if (TextMark& only = title.marks.front(); title.marks.size() == 1 && !only.font.italic) {
    only = style.type.Text({}, before + only.text + end, only.font, only.color);
  } else {
    const double shift = style.type.Width(before, style.Normal());
    for (TextMark& mark : title.marks) mark.at.x += shift;
    if (!before.empty()) title.marks.insert(title.marks.begin(), text(0, before));
    if (!end.empty()) title.marks.push_back(text(shift + title.width + 0.3 * style.fontSize, end));
  }
  title.width = title.marks.back().Bounds().Right();
  return title;
}

/// Of the side that has a part's ticks.
Point Middle(const Guides& guides, int part) {
  return (guides.frame.Corner(part) + guides.frame.Corner((part + 2) % 3)) * 0.5;
}

void WriteTurned(const Guides& guides, int part) {
  const double em = guides.style.fontSize;
  const double degrees = part == 0 ? 60 : -60;
  const Point along = Direction(degrees * M_PI / 180);
  const Point down{-along.y, along.x};
  const Phrase title = Title(guides, part, "← ", "", 0.7 * guides.frame.ShownSide());
  const Point start = Middle(guides, part) - down * (3.1 * em) - along * (title.width / 2);
  const Point end = start + along * title.width;
  if (!guides.visible.Contains(BoundsOf({start, end}).Grown(0.5 * em, 0.5 * em))) return;
  for (const double side : {-0.5, 0.5})
    guides.placer.BlockLine(start + down * (side * em), end + down * (side * em));
  for (TextMark mark : title.marks) {
    mark.at = start + along * mark.at.x + down * mark.at.y;
    mark.turn = degrees;
    guides.over.Add(std::move(mark));
  }
}

}  // namespace

void AddAxisTitles(const Guides& guides) {
  const Style& style = guides.style;
  const double em = style.fontSize;
  const double side = guides.frame.ShownSide();
  if (side < TitledSide * em) return;
  const auto hasTitle = [&](int part) {
    const std::string& name = guides.population.parts[part];
    return !guides.PartName(part, name, style.Normal(), style.theme.quiet, HUGE_VAL).marks.empty();
  };
  const std::array level{Title(guides, 0, "", " ↖", HUGE_VAL),
                         Title(guides, 1, "", " ↙", HUGE_VAL)};
  const bool areTurned = std::max(level[0].width, level[1].width) > side / 4 - 1.4 * em;
  for (const int part : {0, 1}) {
    if (!hasTitle(part)) continue;
    const double aside = (level[part].width / 2 + 3.4 * em) * (part == 0 ? 1 : -1);
    if (areTurned || !guides.Write(Middle(guides, part) + Point{aside, -em}, level[part]))
      WriteTurned(guides, part);
  }
  if (!hasTitle(2)) return;
  // The arrow alone still says which corner the numbers count towards.
  for (const double room : {0.7 * side, 0.0}) {
    for (const double row : {TitleRow, TitleRow + LowerRow}) {
      if (guides.Write(Middle(guides, 2) + Point{0, row * em}, Title(guides, 2, "", " →", room)))
        return;
    }
  }
}

}  // namespace espalier
