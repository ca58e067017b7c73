#include "DataTableReader.h"

#include <algorithm>

#include "Records.h"
#include "SuspectRows.h"
#include "TableDialect.h"
#include "TextFile.h"

namespace espalier {
namespace {

/// The number of cells up to the last that is not blank.
std::size_t Width(const std::vector<Cell>& record) {
  std::size_t width = record.size();
  while (width > 0 && record[width - 1].length == 0) --width;
  return width;
}

/// Returns how many of the columns were given a name.
std::size_t AddHeaders(Cells& cells, const std::vector<Cell>& record, bool hasRowNames,
                       Warnings& warnings) {
  if (hasRowNames) cells.AddColumn("Row name");
  Names repeated;
  for (const Cell cell : record) {
    std::string_view header = Trimmed(cells[cell]);
    if (cells.headers.empty() && header.size() > 1 && header[0] == '#') {
      header = Trimmed(header.substr(1));
    }
    cells.AddColumn(header);
    if (!header.empty() && cells.headers.back() != header) repeated.push_back(cells.headers.back());
  }
  if (!repeated.empty()) {
    warnings.push_back(
        Concat(Counted(Count(repeated), "repeated header was", "repeated headers were"),
               " renamed: ", QuotedList(repeated), "."));
  }
  return Width(record) + std::size_t{hasRowNames};
}

bool IsAllNumbers(const Names& headers) {
  return std::all_of(headers.begin(), headers.end(), [](const std::string& header) {
    return header.find_first_not_of("0123456789.-") == std::string::npos;
  });
}

/// Trailing separators make columns that have no name and hold nothing.
void DropBlankTail(Cells& cells, std::size_t named) {
  while (cells.columns.size() > named && Width(cells.columns.back()) == 0) {
    cells.columns.pop_back();
    cells.headers.pop_back();
  }
}

class RowCollector {
 public:
  RowCollector(Cells& cells, std::size_t named) : cells_(cells), named_(named) {}

  void Add(const std::vector<Cell>& record, std::int64_t line) {
    const std::size_t width = Width(record);
    const std::size_t columns = cells_.columns.size();
    if (width == 0) return;
    if (width > columns) {
      throw InputError("line ", line, " has ", Counted(static_cast<Row>(width), "cell"),
                       " but the header has ", columns, ": ", Quoted(cells_[record[width - 1]]),
                       " has no column. Put quotes round a cell that holds the delimiter, or set "
                       "Delimiter or HeaderLine.");
    }
    if (record.size() < named_ && shortRows_++ == 0) firstShortLine_ = line;
    if (cells_.RowCount() == MaxRows)
      throw InputError("there are over ", Grouped(MaxRows), " rows.");
    for (std::size_t i = 0; i < columns; ++i) {
      cells_.columns[i].push_back(i < width ? record[i] : Cell{});
    }
    cells_.lines.push_back(line);
  }

  void Report(Warnings& warnings) const {
    if (shortRows_ == 0) return;
    warnings.push_back(Concat(Counted(shortRows_, "row has", "rows have"),
                              " fewer cells than the header, first on line ", firstShortLine_,
                              ". The missing cells are blank."));
  }

 private:
  Cells& cells_;
  std::size_t named_;
  Row shortRows_ = 0;
  std::int64_t firstShortLine_ = 0;
};

void Split(Cells& cells, const ReadOptions& options, Warnings& warnings) {
  const TableDialect dialect = DetectDialect(cells.text, {options.delimiter, options.headerLine});
  RecordReader reader(cells.text, dialect.delimiter, options.trimSpaces);
  while (!reader.AtEnd() && reader.Line() < dialect.firstLine) reader.SkipLine();
  std::vector<Cell> record;
  const bool quotedHeader = StartsWith(reader.PeekLine(), "\"");
  if (!reader.AtEnd()) reader.Read(record);
  if (Width(record) == 0) throw InputError("there is no table in the file: it is empty.");
  if (dialect.titleLines > 0) {
    warnings.push_back(
        Concat(Counted(dialect.titleLines, "line"), " above line ", dialect.firstLine,
               " was passed over as a title. Set HeaderLine to confirm or change that."));
  }

  std::size_t named = Width(record);
  if (options.hasHeader) {
    named = AddHeaders(cells, record, dialect.hasRowNames, warnings);
    if (dialect.hasRowNames && !quotedHeader) {
      warnings.emplace_back(
          "every row has one cell more than the header, so the first is read as "
          "\"Row name\". Add a header for it if that is wrong.");
    }
    if (IsAllNumbers(cells.headers)) {
      warnings.push_back(Concat("the header on line ", dialect.firstLine,
                                " is all numbers. If it is a row, turn off HasHeader."));
    }
  } else {
    while (cells.columns.size() < record.size()) cells.AddColumn("");
  }

  RowCollector rows(cells, named);
  if (!options.hasHeader) rows.Add(record, dialect.firstLine);
  while (!reader.AtEnd()) {
    const std::int64_t line = reader.Line();
    // A comment has no delimiter in it, and a row such as "#ff0000,red" has.
    if (named > 1 && reader.Peek() == '#' &&
        reader.PeekLine().find(dialect.delimiter) == std::string_view::npos) {
      reader.SkipLine();
      continue;
    }
    reader.Read(record);
    rows.Add(record, line);
  }
  rows.Report(warnings);
  DropBlankTail(cells, named);
  WarnOfSuspectRows(cells, warnings);
}

}  // namespace

Cells SplitTable(std::string text, const ReadOptions& options, Warnings& warnings) {
  Cells cells{std::move(text)};
  Split(cells, options, warnings);
  return cells;
}

Names SplitHeader(std::string text, const ReadOptions& options) {
  Cells cells{std::move(text)};
  try {
    Warnings unheard;
    Split(cells, options, unheard);
  } catch (const InputError&) {
    // The headers are in place before the first row is read.
  }
  return cells.headers;
}

vtkSmartPointer<vtkTable> ReadDataTable(const std::string& path, const ReadOptions& options,
                                        Warnings& warnings) {
  const Cells cells = SplitTable(ReadTextFile(path, options.encoding, warnings), options, warnings);
  return TypedColumns(cells, options.types, warnings);
}

}  // namespace espalier
