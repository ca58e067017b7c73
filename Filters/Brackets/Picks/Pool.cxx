#include "Pool.h"

#include <tbb/enumerable_thread_specific.h>

#include <algorithm>
#include <numeric>

#include "Progress.h"
#include "Threads.h"

namespace espalier {
namespace {

/// Marks repeats with NoRow, and all the picks of a player who has a `problem` or turns out to.
/// `pickedIn` is NoRow for every contest, before and after.
std::string Check(const Bracket& bracket, const Rows& rows, Entries& entries, Rows& pickedIn,
                  std::string problem) {
  std::vector<Pick>& picks = entries.picks;
  const auto describe = [&](Row row) {
    return Concat(Quoted(bracket.labels[picks[row].competitor]), " in the ",
                  Quoted(bracket.RoundName(picks[row].contest)), " (", entries.place(row), ')');
  };
  const auto compare = [&](Row other, Row row) {
    if (picks[other].competitor == picks[row].competitor || !problem.empty()) return;
    problem = Concat("picks ", describe(other), ", which would put out ", describe(row));
  };
  for (const Row row : rows) {
    Row& holder = pickedIn[picks[row].contest];
    if (holder == NoRow) {
      holder = row;
    } else {
      compare(holder, row);
    }
  }
  for (const Row row : rows) {
    for (Row contest = bracket.tree.parent[picks[row].competitor]; contest != picks[row].contest;
         contest = bracket.tree.parent[contest]) {
      if (pickedIn[contest] != NoRow) compare(pickedIn[contest], row);
    }
  }
  for (const Row row : rows) {
    if (std::exchange(pickedIn[picks[row].contest], NoRow) != row || !problem.empty())
      picks[row].contest = NoRow;
  }
  return problem;
}

void WarnOfProblems(const Pool& pool, Warnings& warnings) {
  Names players;
  std::string first;
  for (Row player = 0; player < Count(pool.players); ++player) {
    if (pool.problems[player].empty()) continue;
    if (players.empty()) first = Concat(Quoted(pool.players[player]), ' ', pool.problems[player]);
    players.push_back(pool.players[player]);
  }
  if (players.empty()) return;
  warnings.push_back(Concat(Counted(Count(players), "player is", "players are"),
                            " not scored: ", QuotedList(players), ". ", first,
                            ". The standings give each cause in the column Problem."));
}

}  // namespace

Pool MakePool(const Bracket& bracket, Entries entries, Warnings& warnings) {
  std::vector<Pick>& picks = entries.picks;
  const Rows& playerOf = entries.playerOf;
  Pool pool;
  pool.players = std::move(entries.players);
  pool.problems = std::move(entries.problems);

  // A counting sort of the rows by player.
  Rows starts(pool.players.size() + 2, 0);
  for (const Row player : playerOf) ++starts[player + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Rows sorted(picks.size());
  for (Row row = 0; row < Count(picks); ++row) sorted[starts[playerOf[row] + 1]++] = row;

  tbb::enumerable_thread_specific<std::pair<Rows, Rows>> scratch(
      std::pair{Rows(), Rows(bracket.Size(), NoRow)});
  ForEachRow(Count(pool.players), [&](Row player) {
    auto& [rows, pickedIn] = scratch.local();
    rows.clear();
    std::copy_if(sorted.begin() + starts[player], sorted.begin() + starts[player + 1],
                 std::back_inserter(rows), [&](Row row) { return picks[row].contest != NoRow; });
    pool.problems[player] = Check(bracket, rows, entries, pickedIn, pool.problems[player]);
  });
  pool.picks.reserve(picks.size());
  for (Row player = 0; player < Count(pool.players); ++player) {
    for (Row i = starts[player]; i < starts[player + 1]; ++i) {
      if (picks[sorted[i]].contest != NoRow) pool.picks.push_back(picks[sorted[i]]);
    }
    pool.offsets.push_back(Count(pool.picks));
  }
  WarnOfProblems(pool, warnings);
  return pool;
}

}  // namespace espalier
