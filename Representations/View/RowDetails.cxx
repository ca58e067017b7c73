#include "RowDetails.h"

#include <vtkTable.h>

#include <algorithm>

#include "Text.h"

namespace espalier {

RowDetails::RowDetails(vtkTable* table, const std::function<bool(std::string_view)>& isHidden) {
  const Names names = ColumnNames(table);
  for (Row i = 0; i < Count(names); ++i) {
    // The drawing shows the parent already.
    const std::string simple = Simplified(names[i]);
    const bool isLink = simple == "id" || simple == "parent" || simple == "parentid";
    if (isLink || isHidden(names[i]) || EndsWith(names[i], FirstSuffix)) continue;
    entries_.push_back(
        {names[i], table->GetColumn(i), FindColumn(table, Concat(names[i], FirstSuffix))});
  }
}

std::vector<std::string> RowDetails::Of(Row row, const Texts& known) const {
  constexpr std::size_t Most = 12;
  std::vector<std::string> lines;
  for (const Entry& entry : entries_) {
    if (lines.size() == Most) break;
    const std::string value = CellText(entry.column, row);
    const std::string earlier = entry.earlier ? CellText(entry.earlier, row) : "";
    const bool isText = !IsNumeric(entry.column);
    const auto isNews = [&](const std::string& text) {
      return !text.empty() && !(isText && std::count(known.begin(), known.end(), text) > 0);
    };
    if (isNews(earlier) && earlier != value) {
      lines.push_back(Concat(entry.name, ": ", earlier, " → ", value));
    } else if (isNews(value)) {
      lines.push_back(Concat(entry.name, ": ", value));
    }
  }
  for (auto& line : lines) std::replace(line.begin(), line.end(), '\n', ' ');
  return lines;
}

}  // namespace espalier
