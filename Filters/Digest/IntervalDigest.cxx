#include "IntervalDigest.h"

#include "Cells.h"
#include "CodedColumn.h"
#include "IntervalColumns.h"
#include "Listing.h"
#include "MatchDigest.h"
#include "Time.h"

namespace espalier {
namespace {

std::string Duration(double time, const std::string& unit) {
  if (unit == Seconds && time >= 3600 && time < 4 * Day) return TimeText(time, TimeKind::Clock);
  if (unit == Seconds && (time < 1 || time >= 4 * Day)) return DurationText(time, unit);
  return Concat(Amount(time), unit.empty() ? "" : " ", unit);
}

/// The first rows of the totals by name have the most.
void AddNames(Names& lines, const Table& totals, const std::string& unit) {
  const std::vector<double> selves = ReadNumbers(RequireColumn(totals, "SelfDuration"));
  Listing rows;
  for (Row row = 1; row < Count(selves) && selves[row] > 0 && rows.size() < MostListed; ++row)
    rows.emplace_back(Cell(totals, "Label", row), DurationText(selves[row], unit));
  if (rows.size() > 1) AddListing(lines, "Names with the most self time:", rows);
}

void AddCategories(Names& lines, const Table& table, const std::string& unit) {
  const std::vector<double> selves = ReadNumbers(RequireColumn(table, "SelfDuration"));
  const CodedColumn categories = CodeColumn(RequireColumn(table, "Category"));
  std::vector<double> sums(categories.names.size());
  for (Row row = 0; row < Count(selves); ++row) {
    if (categories.Code(row) != NoRow) sums[categories.Code(row)] += selves[row];
  }
  Listing rows;
  for (const Row code : Ranked(sums)) {
    if (rows.size() < MostListed)
      rows.emplace_back(categories.names[code], Duration(sums[code], unit));
  }
  AddListing(lines, "Longest categories:", rows);
  if (rows.empty()) lines.emplace_back("No categories");
}

}  // namespace

Names OfIntervals(const Table& table, const Table& beside) {
  const auto ofRoot = [&](const char* name) {
    return ParseNumber(Cell(table, name, 0)).value_or(0);
  };
  const std::string unit = table.facts.Text(fact::TimeUnit);
  std::string total = "Total duration " + Duration(ofRoot("Duration"), unit);
  if (beside && beside.Kind() != TableKind::Hierarchy) {
    Names lines = MatchDigest(beside);
    if (unit != "points") lines.push_back(total);
    return lines;
  }
  const Rows levels = ReadRows(RequireColumn(table, "Level"));
  const std::string names = table.facts.Text(fact::LevelNames);
  Names groups;
  for (const std::string_view name : LinesOf(names))
    groups.push_back(Concat(
        name, " (", Grouped(std::count(levels.begin(), levels.end(), Count(groups) + 1)), ')'));
  if (beside) {
    total = Concat("Total duration ", DurationText(ofRoot("Duration"), unit), ", in ",
                   DurationText(std::abs(ofRoot("End") - ofRoot("Start")), unit), " on the clock");
  }
  Names lines{Concat(Counted(static_cast<Row>(ofRoot("Count")), "interval"),
                     groups.empty() ? "" : ", under ", Join(groups, ", ")),
              total};
  beside ? AddNames(lines, beside, unit) : AddCategories(lines, table, unit);
  return lines;
}

}  // namespace espalier
