#include "DataTableReader.h"

#include <algorithm>
#include <optional>

#include <filesystem>
#include "Collectives.h"
#include "ColumnUnits.h"
#include "DateOrders.h"
#include "JsonTable.h"
#include "Progress.h"
#include "TableBlocks.h"
#include "TableDialect.h"
#include "TableSample.h"
#include "TextFile.h"
#include "TraceFormat.h"

namespace espalier {
namespace {

RowTally ReadBody(RawTable& cells, const TableHeader& header, const ReadOptions& options,
                  TextEnd end) {
  RecordReader reader(cells.text, cells.delimiter, options.trimSpaces, cells.hasQuotes);
  reader.MoveTo(header.bodyOffset, header.bodyLine);
  return ReadRows(cells, reader, header, end);
}

/// The header and the first rows of a file.
struct TableHead {
  RawTable cells;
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

/// Returns nothing if the text must be decoded first.
std::optional<Table> ReadInBlocks(const TableText& text, const ReadOptions& options,
                                  const ReadOptions& told, const Communicator& ranks,
                                  Warnings& warnings) {
  std::optional<TableHead> head;
  ranks.ThrowFirst([&] { head = ReadHead(text, options); });
  if (!head) return std::nullopt;
  TableBlocks blocks(text, head->cells, head->header, options, ranks);
  Progress progress;
  progress.Next(0.3);
  if (!blocks.Cut()) return std::nullopt;
  progress.Next(1);

  RowTally own;
  std::optional<RawTable> whole;
  const auto splitWhole = [&]() -> const RawTable& {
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
  auto table = TypedColumns(source, options.types, ranks, ofTypes);

  RowTally tally;
  for (const RowTally& part : AllGatherPlain(ranks, std::vector{own})) tally.Add(part);
  for (std::size_t count = head->cells.columns.size(); count > tally.widest; --count)
    table.Remove(head->cells.headers[count - 1]);
  warnings.insert(warnings.end(), head->warnings.begin(), head->warnings.end());
  WarnOfRows(head->cells, tally, options, warnings);
  warnings.insert(warnings.end(), ofTypes.begin(), ofTypes.end());
  Decisions decisions = text.Decided();
  AddDialect(head->cells, told, decisions);
  Record(decisions, table.facts);
  SetUnits(head->cells.headers, head->cells.units, table.facts);
  return table;
}

void Split(RawTable& cells, const ReadOptions& options, Warnings& warnings) {
  const TableHeader header = ReadHeader(cells, options, warnings);
  const std::string_view top = std::string_view(cells.text).substr(0, options.blockBytes);
  cells.Reserve(std::count(top.begin(), top.end(), '\n'), top.size(), cells.text.size());
  const RowTally tally = ReadBody(cells, header, options, TextEnd::EndOfFile);
  cells.columns.resize(tally.widest);
  cells.headers.resize(tally.widest);
  WarnOfRows(cells, tally, options, warnings);
}

/// Many programs write TSV with no quoting, and a quote in it is a character like any other.
bool MayBeUnquoted(std::string_view start, const ReadOptions& options) {
  if (options.quote != Quote::Automatic) return false;
  const TableDialect dialect = DetectDialect(start, {options.delimiter, options.headerLine});
  const Sample sample = TakeSample(start, dialect.delimiter, dialect.firstLine);
  return dialect.delimiter == '\t' && !sample.empty() && !sample.front().IsQuoted();
}

/// Gives `read(options, warnings)`. If that fails, and `mayBeUnquoted`, it tries with no quotes.
template <class Read, class Test>
auto WithFittingQuotes(ReadOptions options, Warnings& warnings, const Test& mayBeUnquoted,
                       const Read& read) {
  const std::size_t known = warnings.size();
  try {
    return read(options);
  } catch (const InputError& error) {
    const std::exception_ptr first = std::current_exception();
    const std::string_view fault = error.what();
    if (fault.find(" quote") == std::string_view::npos || !mayBeUnquoted()) throw;
    warnings.resize(known);
    warnings.push_back(
        Concat(fault.substr(0, fault.find_first_of(": ", 5)),
               " has a quote that does not close its cell, so every ",
               "quote is read as a character. Set Quote to confirm or change that."));
    options.quote = Quote::None;
    try {
      return read(options);
    } catch (const InputError&) {
      std::rethrow_exception(first);
    }
  }
}

/// Returns nothing if the file is to be read as a plain table.
std::optional<Table> ReadIfTrace(const std::string& path, const ReadOptions& options,
                                 const Communicator& ranks, Warnings& warnings) {
  const TraceFormat format = PeekTraceFormat(path, options);
  if (format == TraceFormat::None) return std::nullopt;
  const std::size_t known = warnings.size();
  try {
    Table trace;
    ranks.ThrowFirst([&] {
      if (ranks.Rank() == 0) trace = ReadTrace(path, format, options, warnings);
    });
    return trace;
  } catch (const InputError& error) {
    if (!IsAlsoTable(format)) throw;
    warnings.resize(known);
    warnings.push_back(Concat(error.what(), " So the file is read as a plain table, not as ",
                              NameOf(format), ". Set Delimiter to confirm that."));
    return std::nullopt;
  }
}

}  // namespace

RawTable SplitTable(std::string text, const ReadOptions& options, Warnings& warnings) {
  // Splitting changes the text, so a second try needs a copy.
  const bool mayRetry = Head(text, 1).find('\t') != std::string_view::npos &&
                        text.find('"') != std::string::npos && MayBeUnquoted(text, options);
  return WithFittingQuotes(
      options, warnings, [&] { return mayRetry; },
      [&](const ReadOptions& own) {
        RawTable cells{mayRetry ? text : std::move(text)};
        Split(cells, own, warnings);
        return cells;
      });
}

RawTable SplitStart(std::string text, const ReadOptions& options) {
  RawTable cells{std::move(text)};
  try {
    Warnings unheard;
    Split(cells, options, unheard);
  } catch (const InputError&) {
    // The headers are in place before the first row is read.
  }
  return cells;
}

Table ReadSharedTable(const std::string& path, ReadOptions options, double leastBytes,
                      const Communicator& ranks, Warnings& warnings) {
  std::error_code unseen;
  const auto size = std::filesystem::file_size(path, unseen);
  const auto sizes = AllGatherValues(ranks, size);
  if (unseen || std::count(sizes.begin(), sizes.end(), size) < ranks.Size() ||
      static_cast<double>(size) < leastBytes || IsZipFile(path))
    return ranks.Rank() == 0 ? ReadDataTable(path, options, warnings) : Table();
  // Ranks take whole blocks, so there must be several for each.
  options.blockBytes = std::min<std::size_t>(options.blockBytes, size / ranks.Size() / 8 + 16);
  return ReadDataTable(path, options, warnings, ranks);
}

Table ReadDataTable(const std::string& path, const ReadOptions& options, Warnings& warnings,
                    const Communicator& ranks) {
  if (auto trace = ReadIfTrace(path, options, ranks, warnings)) return *trace;
  std::optional<TableText> text;
  std::string start;
  ranks.ThrowFirst([&] {
    text.emplace(path, options, warnings);
    text->Copy(0, text->NextLine(options.blockBytes), start);
  });
  const auto decode = [&] { ranks.ThrowFirst([&] { text->Decode(warnings); }); };
  Table table;
  if (text->Options().delimiter == 0 && IsJsonTable(start, path)) {
    if (!text->IsDecoded()) decode();
    if (ranks.Rank() == 0) table = ReadJsonTable(text->Whole(), options, warnings);
  } else {
    const auto mayBeUnquoted = [&] { return MayBeUnquoted(start, text->Options()); };
    table =
        WithFittingQuotes(text->Options(), warnings, mayBeUnquoted, [&](const ReadOptions& own) {
          if (auto read = ReadInBlocks(*text, own, options, ranks, warnings)) return *read;
          decode();
          return ReadInBlocks(*text, own, options, ranks, warnings).value();
        });
  }
  TellDateOrder(options.dateOrder, table.facts);
  return table;
}

}  // namespace espalier
