#include "RoundChances.h"

#include <vtkTable.h>

#include <algorithm>
#include <limits>
#include <map>

#include "RoundNames.h"

namespace espalier {
namespace {

/// Gives each name that is in the alias table the competitor that its other spelling names.
void ApplyAliases(const Competitors& competitors, const Texts& names, vtkTable* aliases,
                  Rows& found) {
  if (aliases->GetNumberOfColumns() < 2)
    throw InputError("the Aliases need two columns, with a spelling of one name in each.");
  CheckedRowCount(aliases);
  const std::array columns{TextColumn(aliases->GetColumn(0)), TextColumn(aliases->GetColumn(1))};
  for (std::size_t side = 0; side < 2; ++side) {
    const TextIndex index(columns.at(side).Values());
    for (Row row = 0; row < Count(names); ++row) {
      const Row alias = found[row] == NoRow ? index.Find(Trimmed(names[row])) : NoRow;
      if (alias != NoRow) found[row] = competitors.Find(columns.at(1 - side)[alias]);
    }
  }
}

}  // namespace

Rows MatchCompetitors(const Bracket& bracket, const Texts& names, vtkTable* aliases,
                      Warnings& warnings) {
  const Competitors competitors(bracket);
  Rows found;
  for (const std::string_view name : names) found.push_back(competitors.Find(Trimmed(name)));
  if (aliases) ApplyAliases(competitors, names, aliases, found);

  Rows rowOf(bracket.Size(), NoRow);
  Names unknown;
  for (Row row = 0; row < Count(names); ++row) {
    if (found[row] == NoRow) {
      unknown.emplace_back(names[row]);
    } else if (const Row earlier = std::exchange(rowOf[found[row]], row); earlier != NoRow) {
      throw InputError(Quoted(bracket.labels[found[row]]), " has chances in both ",
                       TableRow(earlier), " and ", TableRow(row),
                       ". Keep one forecast with FilterRows.");
    }
  }
  if (unknown.empty()) return found;
  Names without;
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (!bracket.IsContest(node) && rowOf[node] == NoRow && !bracket.labels[node].empty())
      without.emplace_back(bracket.labels[node]);
  }
  std::sort(unknown.begin(), unknown.end());
  std::sort(without.begin(), without.end());
  constexpr std::size_t MostListed = 100;
  warnings.push_back(
      Concat(Counted(Count(unknown), "name is", "names are"),
             " not in the bracket: ", QuotedList(unknown, MostListed),
             without.empty() ? "" : ". These in the bracket have no chances: ",
             QuotedList(without, MostListed),
             ". Pair the spellings in a table of two columns, and give it as Aliases."));
  return found;
}

Names ChooseRoundColumns(const Bracket& bracket, vtkTable* chances, const Names& named) {
  const Names headers = ColumnNames(chances);
  Names columns;
  for (const auto& name : named)
    columns.push_back(ResolveColumn(headers, "An entry of ChanceColumns", name));
  if (columns.empty()) {
    std::multimap<std::pair<RoundName::Kind, int>, std::string> byRound;
    for (const auto& header : headers) {
      std::string stem = Simplified(header);
      for (const std::string_view word : {"win", "chance", "prob"}) {
        if (const auto at = stem.find(word); at != std::string::npos) stem.erase(at, word.size());
      }
      const RoundName round = ParseRoundName(stem);
      if (round.kind <= RoundName::Kind::Sized && stem.find("flag") == std::string::npos &&
          IsNumeric(FindColumn(chances, header))) {
        byRound.emplace(round.Order(), header);
      }
    }
    for (const auto& entry : byRound) columns.push_back(entry.second);
    // Guessed columns must leave no doubt about which round each is.
    if (Count(columns) < bracket.RoundCount() - 1) columns.clear();
  }
  if (columns.empty() || Count(columns) > bracket.RoundCount()) {
    throw InputError(
        "set ChanceColumns to one column for each of the last rounds, the earliest first. The "
        "bracket's rounds are ",
        QuotedList(bracket.roundNames), ", and the columns are ", QuotedList(headers), ".");
  }
  return columns;
}

std::vector<std::vector<double>> ReadChances(const Bracket& bracket, vtkTable* chances,
                                             const Names& columns, const Rows& competitors) {
  std::vector<std::vector<double>> result;
  bool percentages = false;
  for (const auto& name : columns) {
    const std::vector<double> values = ReadNumbers(RequireColumn(chances, name));
    auto& own = result.emplace_back(bracket.Size(), std::numeric_limits<double>::quiet_NaN());
    for (Row row = 0; row < Count(values); ++row) {
      if (values[row] < 0 || values[row] > 100) {
        throw InputError(TableRow(row), " of column ", Quoted(name), " is ",
                         NumberText(values[row]), ". A chance runs from 0 to 1, or from 0 to 100.");
      }
      percentages = percentages || values[row] > 1;
      if (competitors[row] != NoRow) own[competitors[row]] = values[row];
    }
  }
  for (auto& column : result) {
    for (double& value : column) value /= percentages ? 100 : 1;
  }
  return result;
}

}  // namespace espalier
