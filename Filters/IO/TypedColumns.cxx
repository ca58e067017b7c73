#include "TypedColumns.h"

#include <algorithm>
#include <array>

#include "NewColumns.h"
#include "NumberColumn.h"
#include "TextIndex.h"

namespace espalier {
namespace {

/// A column read with each decimal mark. It is text if neither works.
struct Readings {
  std::optional<NumberColumn> point;
  std::optional<NumberColumn> comma;
  bool forced = false;
  Row textRow = NoRow;
};

/// The last word of a header: "id" of "parent_id", "taxonID" and "Node Id".
std::string LastWord(std::string_view header) {
  const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
  const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
  std::size_t start = header.size();
  while (start > 0 && isLower(header[start - 1])) --start;
  if (start == header.size()) {
    while (start > 0 && isUpper(header[start - 1])) --start;
  } else if (start > 0 && isUpper(header[start - 1])) {
    --start;
  }
  return Lower(header.substr(start));
}

bool IsIdHeader(std::string_view header) {
  static constexpr std::array Words = {"id",     "ids",      "uid",     "taxid",  "taxonid",
                                       "nodeid", "parentid", "childid", "parent", "child",
                                       "node",   "code",     "label",   "name",   "path"};
  return std::count(Words.begin(), Words.end(), LastWord(header)) > 0;
}

Names Resolved(const Names& headers, const char* property, Names names) {
  for (auto& name : names) name = ResolveColumn(headers, property, name);
  return names;
}

Readings ReadBothWays(const Cells& cells, Row column, char decimalMark, bool forced) {
  Readings readings;
  readings.forced = forced;
  const Strictness strictness = forced ? Strictness::AnyNumber : Strictness::KeepIds;
  const auto parse = [&](char mark) {
    Row textRow = NoRow;
    auto numbers = ParseNumbers(cells, cells.columns[column], mark, strictness, textRow);
    readings.textRow = std::max(readings.textRow, textRow);
    return numbers;
  };
  if (decimalMark != ',') readings.point = parse('.');
  const bool plain = readings.point && readings.point->firstMarked == NoRow;
  if (decimalMark != '.' && !plain) readings.comma = parse(',');
  return readings;
}

/// The decimal mark that the columns with only one reading agree on, or 0.
char AgreedMark(const std::vector<Readings>& columns) {
  bool point = false;
  bool comma = false;
  for (const Readings& readings : columns) {
    point |= readings.point && !readings.comma && readings.point->firstMarked != NoRow;
    comma |= readings.comma && !readings.point;
  }
  if (point == comma) return 0;
  return point ? '.' : ',';
}

/// Leaves the reading that counts in `point`.
void Settle(const Cells& cells, Row column, char agreed, Readings& readings, Warnings& warnings) {
  if (readings.point && readings.comma && agreed == 0 && readings.point->grouped) {
    const Row row = readings.point->firstMarked;
    warnings.push_back(Concat("line ", cells.lines[row], ", column ", Quoted(cells.headers[column]),
                              ": the comma in ", Quoted(cells[cells.columns[column][row]]),
                              " could mark decimals or thousands, so the column is kept as text. "
                              "Set DecimalMark."));
    readings.point.reset();
  } else if (readings.comma && (!readings.point || agreed == ',')) {
    readings.point = std::move(readings.comma);
  }
  readings.comma.reset();
}

/// True where all the cells differ, but two are one number, as 1.1 and 1.10 are.
bool AreSectionNumbers(const Cells& cells, const std::vector<Cell>& column,
                       const std::vector<double>& values, TextIndex& spellings) {
  for (Row row = 0; row < Count(column); ++row) {
    if (column[row].length == 0 || spellings.Add(cells[column[row]], row) != NoRow) return false;
  }
  return std::any_of(column.begin(), column.end(), [&](const Cell& cell) {
    const std::string_view text = cells[cell];
    const Row shorter =
        text.back() == '0' ? spellings.Find(text.substr(0, text.size() - 1)) : NoRow;
    return shorter != NoRow && values[shorter] == values[&cell - column.data()];
  });
}

/// Makes text of a column of section numbers, and of those that refer to it.
void KeepSectionNumbers(const Cells& cells, std::vector<Readings>& columns) {
  // Measurements of mixed precision collide by chance, so only a leading column can be such ids.
  for (Row key = 0; key < std::min(Count(columns), 2); ++key) {
    const auto& numbers = columns[key].point;
    TextIndex spellings;
    if (!numbers || !numbers->paddedFraction || columns[key].forced ||
        !AreSectionNumbers(cells, cells.columns[key], numbers->values, spellings)) {
      continue;
    }
    for (Row column = 0; column < Count(columns); ++column) {
      const auto& own = cells.columns[column];
      const bool refers = std::all_of(own.begin(), own.end(), [&](Cell cell) {
        return cell.length == 0 || spellings.Find(cells[cell]) != NoRow;
      });
      if (refers && !columns[column].forced) columns[column].point.reset();
    }
  }
}

Column MakeColumn(const Cells& cells, Row column, const std::optional<NumberColumn>& numbers) {
  const std::string& name = cells.headers[column];
  if (!numbers) {
    return NewTextColumn(name, cells.RowCount(),
                         [&](Row row) { return cells[cells.columns[column][row]]; });
  }
  if (!numbers->whole) return NewColumn(name, numbers->values);
  return NewColumn(name, std::vector<std::int64_t>(numbers->values.begin(), numbers->values.end()));
}

}  // namespace

vtkSmartPointer<vtkTable> TypedColumns(const Cells& cells, const ColumnTypes& types,
                                       Warnings& warnings) {
  const Names texts = Resolved(cells.headers, "An entry of TextColumns", types.textColumns);
  const Names numbers = Resolved(cells.headers, "An entry of NumberColumns", types.numberColumns);
  std::vector<Readings> columns(cells.columns.size());
  tbb::parallel_for(0, Count(columns), [&](Row column) {
    const std::string& header = cells.headers[column];
    const bool forced = std::count(numbers.begin(), numbers.end(), header) > 0;
    if (forced || !(IsIdHeader(header) || std::count(texts.begin(), texts.end(), header) > 0)) {
      columns[column] = ReadBothWays(cells, column, types.decimalMark, forced);
    }
  });

  const char agreed = AgreedMark(columns);
  for (Row column = 0; column < Count(columns); ++column) {
    Readings& readings = columns[column];
    if (readings.forced && !readings.point && !readings.comma) {
      throw InputError("line ", cells.lines[readings.textRow], ", column ",
                       Quoted(cells.headers[column]), ": ",
                       Quoted(cells[cells.columns[column][readings.textRow]]),
                       " is not a number. Mend it, or take the column out of NumberColumns.");
    }
    Settle(cells, column, agreed, readings, warnings);
  }
  KeepSectionNumbers(cells, columns);

  auto table = vtkSmartPointer<vtkTable>::New();
  for (Row column = 0; column < Count(columns); ++column) {
    table->AddColumn(MakeColumn(cells, column, columns[column].point));
    columns[column] = {};
  }
  return table;
}

}  // namespace espalier
