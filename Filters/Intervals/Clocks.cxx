#include "Clocks.h"

#include <algorithm>
#include <map>

#include "Timeline.h"

namespace espalier {

double SecondsIn(std::string_view unit) {
  static const std::map<std::string, double> units = {
      {"ns", 1e-9}, {"us", 1e-6},    {"ms", 1e-3}, {"s", 1},        {"sec", 1},     {"seconds", 1},
      {"min", 60},  {"minutes", 60}, {"h", 3600},  {"hours", 3600}, {"days", 86400}};
  const auto found = units.find(Lower(unit));
  return found == units.end() ? 0 : found->second;
}

void PassMidnight(Times& starts, Times& ends, const CodedColumn& groups, Warnings& warnings) {
  constexpr double Day = 86400;
  std::vector<double>& start = starts.values;
  if (starts.kind != TimeKind::Clock || *std::max_element(start.begin(), start.end()) >= Day)
    return;
  Fault passed;
  Rows days(start.size(), 0);
  for (Row row = 1; row < Count(start); ++row) {
    const double drop = start[row - 1] - start[row];
    if (drop > Day / 2) passed.Add(row);
    if (drop > Day / 2 || drop <= 0) {
      days[row] = days[row - 1] + (drop > 0 ? 1 : 0);
    } else if (groups.Code(row) == groups.Code(row - 1)) {
      days.assign(days.size(), 0);
      passed = {};
      break;
    }
  }
  for (Row row = 0; row < Count(start); ++row) {
    if (!ends.values.empty()) {
      const bool passes = start[row] - ends.values[row] > Day / 2;
      if (passes && (row + 1 == Count(start) || days[row + 1] == days[row])) passed.Add(row);
      ends.values[row] += Day * (days[row] + (passes ? 1 : 0));
    }
    start[row] += Day * days[row];
  }
  passed.Report(warnings, "place where the clock passes midnight",
                "places where the clock passes midnight", "A day is added there.");
}

}  // namespace espalier
