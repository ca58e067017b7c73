#include "DataTableReader.h"

#include <algorithm>
#include <optional>

#include "Progress.h"
#include "TableBlocks.h"
#include "TableSample.h"
#include "TextFile.h"

namespace espalier {
namespace {

RowTally ReadBody(Cells& cells, const TableHeader& header, const ReadOptions& options,
                  TextEnd end) {
  RecordReader reader(cells.text, cells.delimiter, options.trimSpaces);
  reader.MoveTo(header.bodyOffset, header.bodyLine);
  return ReadRows(cells, reader, header.named, end);
}

/// The header and the first rows of a file.
struct TableHead {
  Cells cells;
  TableHeader header;
  Warnings warnings;
};

/// Returns nothing if the text must be decoded first.
std::optional<TableHead> ReadHead(const TableText& text, const ReadOptions& options) {
  TableHead head;
  std::string& start = head.cells.text;
  // The header may lie far down, and DetectDialect looks at a whole Head from there.
  for (std::size_t size = 1U << 20U; start.size() < text.Size(); size *= 4) {
    text.Copy(0, text.NextLine(size), start);
    if (!text.IsDecoded() && !IsUtf8Text(start)) return std::nullopt;
    if (2 * Head(start, options.headerLine).size() <= start.size()) break;
  }
  head.header = ReadHeader(head.cells, options, head.warnings);
  start.resize(Head(start, head.header.bodyLine).size());
  ReadBody(head.cells, head.header, options,
           start.size() == text.Size() ? TextEnd::EndOfFile : TextEnd::EndOfLine);
  return head;
}

/// Returns null if the text must be decoded first.
vtkSmartPointer<vtkTable> ReadInBlocks(const TableText& text, const ReadOptions& options,
                                       const Piece& piece, Warnings& warnings) {
  std::optional<TableHead> head;
  Together(piece, [&] { head = ReadHead(text, options); });
  if (!head) return nullptr;
  TableBlocks blocks(text, head->cells, head->header, options, piece);
  Stages stages;
  stages.Next(0.3);
  if (!blocks.Cut()) return nullptr;
  stages.Next(1);

  RowTally own;
  std::optional<Cells> whole;
  const auto splitWhole = [&]() -> const Cells& {
    if (whole) return *whole;
    Warnings unheard;
    text.Copy(0, text.Size(), whole.emplace().text);
    ReadBody(*whole, ReadHeader(*whole, options, unheard), options, TextEnd::EndOfFile);
    return *whole;
  };
  const RowSource source{
      head->cells, blocks.RowCount(), [&](const auto& visit) { own = blocks.ForEach(visit); },
      [&](std::int64_t line, Row column) { return FindCell(blocks.Around(line), line, column); },
      splitWhole};
  Warnings ofTypes;
  auto table = TypedColumns(source, options.types, piece, ofTypes);

  RowTally tally;
  for (const RowTally& part : Gathered(piece, std::vector{own})) tally.Add(part);
  for (std::size_t count = head->cells.columns.size(); count > tally.widest; --count)
    table->RemoveColumn(static_cast<vtkIdType>(count - 1));
  warnings.insert(warnings.end(), head->warnings.begin(), head->warnings.end());
  WarnOfRows(head->cells, tally, warnings);
  warnings.insert(warnings.end(), ofTypes.begin(), ofTypes.end());
  return table;
}

void Split(Cells& cells, const ReadOptions& options, Warnings& warnings) {
  const TableHeader header = ReadHeader(cells, options, warnings);
  const std::string_view top = std::string_view(cells.text).substr(0, options.blockBytes);
  cells.Reserve(std::count(top.begin(), top.end(), '\n'), top.size(), cells.text.size());
  const RowTally tally = ReadBody(cells, header, options, TextEnd::EndOfFile);
  cells.columns.resize(tally.widest);
  cells.headers.resize(tally.widest);
  WarnOfRows(cells, tally, warnings);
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
                                        Warnings& warnings, const Piece& piece) {
  std::optional<TableText> text;
  Together(piece, [&] { text.emplace(path, options.encoding, options.blockBytes, warnings); });
  if (auto table = ReadInBlocks(*text, options, piece, warnings)) return table;
  Together(piece, [&] { text->Decode(warnings); });
  return ReadInBlocks(*text, options, piece, warnings);
}

}  // namespace espalier
