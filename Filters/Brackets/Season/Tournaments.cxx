#include "Tournaments.h"

#include <algorithm>
#include <map>

namespace espalier {
namespace {

/// Names each pair of values that some row has.
CodedColumn Combined(const CodedColumn& first, const CodedColumn& second) {
  if (first.Empty()) return second;
  CodedColumn both;
  std::map<std::pair<Row, Row>, Row> codes;
  for (Row row = 0; row < Count(first.codes); ++row) {
    const auto [entry, isNew] =
        codes.try_emplace({first.codes[row], second.codes[row]}, Count(both.names));
    if (isNew) both.names.emplace_back(Trimmed(Concat(first[row], ' ', second[row])));
    both.codes.push_back(entry->second);
  }
  return both;
}

CodedColumn FirstLike(const Table& table, const Roles& columns, Synonyms bestFirst) {
  for (const std::string_view name : bestFirst) {
    const Names like = HeadersLike(columns.Free(), {name});
    if (!like.empty()) return CodeColumn(table.Find(like.front()));
  }
  return {};
}

/// A column called "weight" has classes only if its values come again and again.
CodedColumn WeightClasses(const Table& table, const Roles& columns) {
  CodedColumn weights = FirstLike(table, columns, {"weight"});
  return 3 * weights.names.size() <= weights.codes.size() ? weights : CodedColumn();
}

}  // namespace

CodedColumn TournamentsIn(const Table& table, const Roles& columns) {
  if (!columns.IsOpen("TournamentColumn")) return CodeColumn(columns.In(table, "TournamentColumn"));
  const std::array parts{
      FirstLike(table, columns,
                {"tournamentname", "tourneyname", "tournament", "tourney", "competitionname",
                 "competition", "eventname", "event"}),
      FirstLike(table, columns, {"season", "year", "yearid", "seasonid", "edition"}),
      FirstLike(table, columns, {"gender", "sex"}),
      FirstLike(table, columns, {"division", "category", "weightclass"}),
      WeightClasses(table, columns),
      FirstLike(table, columns, {"tournamentid", "tourneyid", "eventid"})};
  CodedColumn all;
  for (const CodedColumn& part : parts) {
    if (part.Empty()) continue;
    CodedColumn finer = Combined(all, part);
    if (finer.names.size() > all.names.size()) all = std::move(finer);
  }
  return all;
}

Row FindTournament(const Names& tournaments, std::string_view wanted) {
  const auto same = std::find(tournaments.begin(), tournaments.end(), wanted);
  if (same != tournaments.end() && !wanted.empty())
    return static_cast<Row>(same - tournaments.begin());
  const Names words = HeaderWords(wanted);
  Rows fitting;
  Names listed;
  for (Row at = 0; at < Count(tournaments) && !words.empty(); ++at) {
    const Names own = HeaderWords(tournaments[at]);
    if (!std::all_of(words.begin(), words.end(), [&](auto& word) { return IsOneOf(word, own); }))
      continue;
    fitting.push_back(at);
    listed.push_back(tournaments[at]);
  }
  if (fitting.size() == 1) return fitting[0];
  if (!fitting.empty())
    throw InputError("Tournament ", Quoted(wanted), " could be any of ", QuotedList(listed), '.');
  if (tournaments.empty()) {
    throw InputError("Tournament is ", Quoted(wanted),
                     ", but no column names a tournament. Set TournamentColumn.");
  }
  throw InputError(
      wanted.empty() ? "" : Concat("no tournament is called ", Quoted(wanted), "; "),
      "the table has ", Counted(Count(tournaments), "tournament"), ": ", QuotedList(tournaments),
      ". Set Tournament to one, or TournamentColumn to (none) if they are all the same.");
}

}  // namespace espalier
