#include "Brush.h"

#include <algorithm>
#include <array>
#include <sstream>

#include "CodedColumn.h"
#include "Columns.h"
#include "Geometry.h"
#include "PartColumns.h"
#include "Threads.h"

namespace espalier {
namespace {

constexpr std::array<std::string_view, 3> ModeWords{"add", "subtract", "toggle"};
constexpr std::string_view BeforeSet = " in ";

std::optional<Point> ReadPoint(std::string_view word) {
  const std::size_t comma = word.find(',');
  if (comma == std::string_view::npos) return std::nullopt;
  const Point point{ParseNumber(word.substr(0, comma)).value_or(NAN),
                    ParseNumber(word.substr(comma + 1)).value_or(NAN)};
  return std::isfinite(point.x + point.y) ? std::optional(point) : std::nullopt;
}

BrushStroke ReadStroke(const std::string& text) {
  constexpr const char* Form = "A stroke is three or more places, as in \"0,0 0.5,0 0.25,0.4\".";
  BrushStroke stroke;
  const std::size_t end = text.find(BeforeSet);
  if (end != std::string::npos) stroke.set = text.substr(end + BeforeSet.size());
  std::istringstream words(text.substr(0, end));
  bool isFirst = true;
  for (std::string word; words >> word; isFirst = false) {
    const auto* const mode = std::find(ModeWords.begin(), ModeWords.end(), word);
    if (isFirst && mode != ModeWords.end()) {
      stroke.mode = static_cast<BrushStroke::Mode>(mode - ModeWords.begin());
    } else if (const std::optional<Point> point = ReadPoint(word)) {
      stroke.outline.push_back(*point);
    } else {
      throw InputError("Brush has ", Quoted(word), ", which is no place. ", Form);
    }
  }
  if (stroke.outline.size() < 3) throw InputError("Brush has ", Quoted(text), ". ", Form);
  return stroke;
}

}  // namespace

std::string TextOf(const BrushStroke& stroke) {
  const auto rounded = [](double number) { return NumberText(std::round(number * 1e8) / 1e8); };
  std::string text(ModeWords.at(static_cast<std::size_t>(stroke.mode)));
  for (const Point point : stroke.outline)
    text += Concat(' ', rounded(point.x), ',', rounded(point.y));
  return stroke.set.empty() ? text : Concat(text, BeforeSet, stroke.set);
}

Brush ReadBrush(const Names& strokes) {
  Brush brush;
  for (const std::string& text : strokes) {
    if (!Trimmed(text).empty()) brush.push_back(ReadStroke(text));
  }
  return brush;
}

Rows BrushedRows(const Brush& brush, const Table& projected, const std::string& setColumn) {
  const Row size = CheckedRowCount(projected);
  if (size == 0) return {};
  const PartValues x(RequireColumn(projected, "X"));
  const PartValues y(RequireColumn(projected, "Y"));
  const auto hasSet = [](const BrushStroke& stroke) { return !stroke.set.empty(); };
  const Column column = std::any_of(brush.begin(), brush.end(), hasSet)
                            ? ChosenColumn(projected, "SetColumn", setColumn)
                            : Column();
  const CodedColumn sets = CodeColumn(column);

  std::vector<std::uint8_t> isSelected(size);
  for (const BrushStroke& stroke : brush) {
    if (hasSet(stroke) && !column) continue;
    const Rect bounds = BoundsOf(stroke.outline);
    ForEachRow(size, [&](Row row) {
      const Point place{x[row], y[row]};
      if (!bounds.Contains(place) || !IsInside(place, stroke.outline)) return;
      if (hasSet(stroke) && sets[row] != stroke.set) return;
      isSelected[row] = stroke.After(isSelected[row] != 0);
    });
  }
  Rows rows;
  for (Row row = 0; row < size; ++row) {
    if (isSelected[row] != 0) rows.push_back(row);
  }
  return rows;
}

}  // namespace espalier
