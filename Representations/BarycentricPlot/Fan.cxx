#include "Fan.h"

#include "Spots.h"

namespace espalier {

std::string NameOf(const Member& member) {
  return member.label.empty() ? Concat("Row ", member.row) : member.label;
}

std::int64_t RowsIn(const std::vector<const Spot*>& spots) {
  std::int64_t rows = 0;
  for (const Spot* spot : spots) rows += spot->count;
  return rows;
}

Scene Fan(const Style& style, const GlyphLooks& looks, const std::vector<const Spot*>& spots,
          Point origin, const Rect& window) {
  const double em = style.fontSize;
  std::vector<std::pair<std::optional<GlyphLook>, std::string>> entries;
  Size cell{em, style.LineHeight()};
  for (const Spot* spot : spots) {
    for (const Member& member : spot->members) {
      const Size size = looks.Extent(style, looks.Of(member));
      const double height = std::max(cell.height, size.height + 3);
      if (entries.size() == MostMembers || (Count(entries) + 2) * height > window.height) break;
      entries.emplace_back(looks.Of(member),
                           style.type.Shortened(NameOf(member), style.Normal(), 14 * em));
      cell = {std::max(cell.width, size.width), height};
    }
  }
  const std::int64_t more = RowsIn(spots) - Count(entries);
  if (more > 0) entries.emplace_back(std::nullopt, Concat('+', Grouped(more), " more"));
  double widest = 0;
  for (const auto& entry : entries)
    widest = std::max(widest, style.type.Width(entry.second, style.Normal()));

  // The tool tip opens to the right and below, so the fan goes left, or else above.
  const double height = cell.height * Count(entries);
  const double way = origin.x - window.x > widest + cell.width + 6 * em ? -1 : 1;
  const double wanted = way < 0 ? origin.y - height / 2 : origin.y - height;
  const double top = std::max(std::min(wanted, window.Bottom() - height), window.y);
  Scene scene;
  Scene front;
  for (int at = 0; at < Count(entries); ++at) {
    const auto& [look, name] = entries[at];
    const double y = top + (at + 0.5) * cell.height;
    const double bow = std::cos(2 * (at + 0.5) / Count(entries) - 1);
    const Point centre{origin.x + way * (4.5 * em * bow + cell.width / 2), y};
    TextMark text = style.type.Text({centre.x + way * (cell.width / 2 + 0.3 * em), y}, name,
                                    style.Normal(), style.theme.ink);
    if (way < 0) text.at.x -= text.width;
    const double left = std::min(text.at.x, centre.x - cell.width / 2);
    scene.Add(PathMark{{origin, centre}, {style.theme.focusLine, 0.8}});
    front.Add(BoxMark{
        Rect{left, y - cell.height / 2, text.width + cell.width + 0.3 * em, cell.height}.Grown(
            3, -0.5),
        style.theme.background,
        {style.theme.focusLine, 0.6},
        4});
    if (look) front.Add(looks.Path(style, *look, centre));
    front.Add(std::move(text));
  }
  scene.Append(std::move(front), {});
  return scene;
}

}  // namespace espalier
