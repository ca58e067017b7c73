#include "TableDialect.h"

#include <algorithm>
#include <map>

#include "NumberColumn.h"
#include "Records.h"

namespace espalier {
namespace {

constexpr std::size_t SampleBytes = 1U << 18U;
constexpr std::size_t SampleRecords = 200;

struct Record {
  std::int64_t line;
  std::string typed;  ///< its first line
  int cells = 0;
  int width = 0;  ///< up to the last cell that is not blank
  int filled = 0;
  bool hasNumber = false;

  bool IsComment() const { return StartsWith(typed, "#"); }
};

/// The records that are not blank.
using Sample = std::vector<Record>;

bool IsSepLine(std::string_view line) {
  return StartsWith(Lower(line), "sep=") || StartsWith(Lower(line), "\"sep=");
}

Sample TakeSample(std::string_view text, char delimiter, std::int64_t firstLine) {
  std::string copy(text.substr(0, SampleBytes));
  RecordReader reader(copy, delimiter, true);
  Sample sample;
  std::vector<Cell> cells;
  while (!reader.AtEnd() && sample.size() < SampleRecords) {
    Record record{reader.Line(), std::string(reader.PeekLine())};
    if (record.line < firstLine || (record.line == 1 && IsSepLine(record.typed))) {
      reader.SkipLine();
      continue;
    }
    try {
      reader.Read(cells);
    } catch (const InputError&) {
      // A wrong delimiter misplaces quotes. With the right one, the real pass reports the fault.
      reader.SkipLine();
      continue;
    }
    for (const Cell cell : cells) {
      ++record.cells;
      if (cell.length == 0) continue;
      ++record.filled;
      record.width = record.cells;
      record.hasNumber |= LooksLikeNumber(std::string_view(copy).substr(cell.offset, cell.length));
    }
    if (record.filled > 0) sample.push_back(std::move(record));
  }
  return sample;
}

/// The commonest value of `measure` over the records, the larger on a tie, and its count.
std::pair<int, int> Commonest(const Sample& sample, int Record::*measure, int least) {
  std::map<int, int> counts;
  for (const Record& record : sample) {
    if (!record.IsComment() && record.*measure >= least) ++counts[record.*measure];
  }
  std::pair<int, int> best{1, 0};
  for (const auto& entry : counts) {
    if (entry.second >= best.second) best = entry;
  }
  return best;
}

bool StandsApart(const Sample& sample, std::size_t i) {
  return i + 1 < sample.size() && sample[i + 1].line > sample[i].line + 1 &&
         (i + 2 >= sample.size() || sample[i + 2].line == sample[i + 1].line + 1);
}

/// A title such as "Birds, 2024 edition" splits into cells too.
bool IsTitle(const Sample& sample, std::size_t i, char delimiter, int width) {
  const Record& record = sample[i];
  if (i + 1 == sample.size() || width < 2) return false;
  if (record.width == 1 || 2 * record.width <= width) return true;
  // Headings that each span several columns, above the real header.
  const Record& next = sample[i + 1];
  if (width > 2 && 2 * record.filled <= width && next.filled == width && !next.hasNumber)
    return true;
  if (record.width >= next.width) return false;
  const std::string prose{delimiter, ' '};
  return (StandsApart(sample, i) && !next.hasNumber) ||
         (record.typed.find(prose) != std::string::npos &&
          next.typed.find(prose) == std::string::npos);
}

/// "#id,parent" is a header. "# id,parent" is one if the line below it is not.
bool IsCommentedHeader(const Sample& sample, std::size_t i, int width) {
  if (i + 1 == sample.size() || sample[i + 1].IsComment() || sample[i].width < width) return false;
  const Record& next = sample[i + 1];
  return width > 1 && (!StartsWith(sample[i].typed, "# ") || next.hasNumber || next.filled < width);
}

/// The index of the header in the sample. `titles` counts the title lines above it.
std::size_t FindHeader(const Sample& sample, char delimiter, std::int64_t& titles) {
  const int width = Commonest(sample, &Record::width, 2).first;
  titles = 0;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (sample[i].IsComment()) {
      if (IsCommentedHeader(sample, i, width)) return i;
    } else if (IsTitle(sample, i, delimiter, width)) {
      ++titles;
    } else {
      return i;
    }
  }
  titles = 0;
  return 0;
}

/// How well a delimiter explains the sample; 0 if the file seems to have one column.
int Score(const Sample& sample, char delimiter) {
  const auto [cells, alike] = Commonest(sample, &Record::cells, 2);
  if (alike == 0) return 0;
  const auto first = std::find_if(sample.begin(), sample.end(),
                                  [](const Record& record) { return !record.IsComment(); });
  const auto records = static_cast<int>(sample.end() - first);
  // Names have spaces in them, so spaces must split every line alike, and into some numbers.
  if (delimiter == ' ') {
    const bool quoted = StartsWith(first->typed, "\"");
    const bool numbers = std::any_of(first + 1, sample.end(), [](auto& r) { return r.hasNumber; });
    return first->cells > 1 && alike + int{quoted} >= records && (numbers || quoted) ? 1 : 0;
  }
  if (first->cells > 1) return 2 * alike + 1;
  // The first line is then a title, or the header of one column that holds this character. A
  // title has spaces or stands apart.
  const bool title =
      first->typed.find(' ') != std::string::npos || StandsApart(sample, first - sample.begin());
  return 2 * alike >= records && (title || delimiter == ',' || delimiter == '\t') ? 2 * alike : 0;
}

char DetectDelimiter(std::string_view text, std::int64_t firstLine) {
  if (IsSepLine(text.substr(0, 5))) {
    const std::size_t at = text.find('=') + 1;
    if (at < text.size() && text[at] != '\r' && text[at] != '\n') return text[at];
  }
  char best = ',';
  int bestScore = 0;
  for (const char delimiter : {'\t', ',', ';', '|', ' '}) {
    const int score = Score(TakeSample(text, delimiter, firstLine), delimiter);
    if (score > bestScore) {
      best = delimiter;
      bestScore = score;
    }
  }
  return best;
}

}  // namespace

TableDialect DetectDialect(std::string_view text, TableDialect given) {
  TableDialect dialect = given;
  if (dialect.delimiter == 0) dialect.delimiter = DetectDelimiter(text, given.firstLine);
  const Sample sample = TakeSample(text, dialect.delimiter, given.firstLine);
  if (sample.empty()) {
    dialect.firstLine = std::max<std::int64_t>(given.firstLine, 1);
    return dialect;
  }
  const std::size_t header =
      given.firstLine > 0 ? 0 : FindHeader(sample, dialect.delimiter, dialect.titleLines);
  dialect.firstLine = sample[header].line;
  const auto rows = sample.begin() + static_cast<std::ptrdiff_t>(header) + 1;
  const int cells = sample[header].cells + 1;
  dialect.hasRowNames =
      std::all_of(rows, sample.end(), [&](const Record& row) { return row.cells == cells; }) &&
      std::any_of(rows, sample.end(), [&](const Record& row) { return row.width == cells; });
  return dialect;
}

}  // namespace espalier
