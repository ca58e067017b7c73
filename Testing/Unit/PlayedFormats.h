#pragma once

// Plays random tournaments of each format, and says what their brackets must hold.

#include <algorithm>
#include <random>
#include <set>

#include "BracketSteps.h"
#include "BracketTable.h"
#include "Csv.h"

namespace espalier {

/// A tournament as lines of CSV in the order of play, and its contests as "winner>loser score".
struct PlayedOut {
  std::string header = "round,leg,home,away,home_goals,away_goals,pens";
  Names lines;
  std::multiset<std::string> contests;
  std::string champion;

  Table AsTable() const { return Csv(Concat(header, '\n', Join(lines, "\n"), '\n')); }
};

class Organizer {
 public:
  explicit Organizer(unsigned seed) : random_(seed) {}

  Row Below(Row limit) { return static_cast<Row>(random_() % limit); }
  void Shuffle(Names& names) { std::shuffle(names.begin(), names.end(), random_); }

  /// Two legs with away goals, and a final of one game.
  PlayedOut Cup(Row entrants) {
    return Knockout(entrants, [&](const std::string& round, const Pair& sides, bool isFinal) {
      return isFinal ? OneGame(round, sides) : TwoLegs(round, sides);
    });
  }

  PlayedOut PlayOffs(Row entrants, Row wins) {
    return Knockout(entrants, [&](const std::string& round, const Pair& sides, bool) {
      return Series(round, sides, wins);
    });
  }

  PlayedOut DoubleElimination(Row entrants) {
    Names upper = Field(entrants);
    Names lower;
    Row lowerRound = 0;
    const auto playLower = [&] { lower = Round(Concat("Losers round ", ++lowerRound), lower); };
    for (Row round = 1; upper.size() > 1; ++round) {
      Names dropped;
      upper = Round(Concat("Winners round ", round), upper, &dropped);
      if (round > 1) {
        Shuffle(dropped);
        for (Row at = 0; at < Count(dropped); ++at)
          lower.insert(lower.begin() + 2 * at + 1, dropped[at]);
        playLower();
      } else {
        lower = dropped;
      }
      if (lower.size() > 1) playLower();
    }
    Pair result = OneGame("Grand final", {upper[0], lower[0]});
    if (result[0] == lower[0]) result = OneGame("Grand final", result);
    played_.champion = result[0];
    return std::exchange(played_, {});
  }

 private:
  using Pair = std::array<std::string, 2>;

  /// A blank is a bye, and no two of those meet.
  Names Field(Row entrants) {
    Row size = 2;
    while (size < entrants) size *= 2;
    Names firsts;
    Names seconds(size / 2);
    for (Row i = 0; i < entrants; ++i)
      (i < size / 2 ? firsts.emplace_back() : seconds[i - size / 2]) = Concat("Team ", i);
    Shuffle(firsts);
    Shuffle(seconds);
    Names field;
    for (Row i = 0; i < size / 2; ++i) field.insert(field.end(), {firsts[i], seconds[i]});
    return field;
  }

  template <class Play>
  Names Round(const Names& field, Names* losers, const Play& play) {
    Names winners;
    for (std::size_t at = 0; at < field.size(); at += 2) {
      Pair pair{field[at], field[at + 1]};
      if (pair[0].empty()) std::swap(pair[0], pair[1]);
      if (!pair[1].empty()) pair = play(pair);
      winners.push_back(pair[0]);
      if (losers) losers->push_back(pair[1]);
    }
    return winners;
  }

  Names Round(const std::string& name, const Names& field, Names* losers = nullptr) {
    return Round(field, losers, [&](const Pair& pair) { return OneGame(name, pair); });
  }

  template <class Play>
  PlayedOut Knockout(Row entrants, const Play& play) {
    Names field = Field(entrants);
    while (field.size() > 1) {
      const std::string name = Concat("Round of ", field.size());
      field = Round(field, nullptr,
                    [&](const Pair& pair) { return play(name, pair, field.size() == 2); });
    }
    played_.champion = field[0];
    return std::exchange(played_, {});
  }

  void Add(const std::string& round, Row leg, const Pair& sides, Row home, Row away,
           const char* shootOut = "") {
    played_.lines.push_back(Concat(round, ',', leg > 0 ? Concat(leg) : "", ',', sides[0], ',',
                                   sides[1], ',', home, ',', away, ',', shootOut));
  }

  Pair Finish(Pair sides, Row first, Row second, bool secondWins, const char* note = "") {
    if (secondWins) std::swap(sides[0], sides[1]);
    played_.contests.insert(Concat(sides[0], '>', sides[1], ' ', std::max(first, second), "–",
                                   std::min(first, second), note));
    return sides;
  }

  Pair OneGame(const std::string& round, const Pair& sides) {
    const Row home = Below(4);
    const Row away = (home + 1 + Below(3)) % 4;
    Add(round, 0, sides, home, away);
    return Finish(sides, home, away, away > home);
  }

  Pair TwoLegs(const std::string& round, const Pair& sides) {
    const std::array goals{Below(4), Below(4), Below(4), Below(4)};
    const Row first = goals[0] + goals[3];
    const Row second = goals[1] + goals[2];
    const bool goesToPenalties = first == second && goals[1] == goals[3];
    const bool secondScoresMore = Below(2) == 0;
    Add(round, 1, sides, goals[0], goals[1]);
    Add(round, 2, {sides[1], sides[0]}, goals[2], goals[3],
        !goesToPenalties   ? ""
        : secondScoresMore ? "4-2"
                           : "2-4");
    if (goesToPenalties) return Finish(sides, first, second, secondScoresMore, " (4–2)");
    if (first == second) return Finish(sides, first, second, goals[1] > goals[3], " (a)");
    return Finish(sides, first, second, second > first);
  }

  Pair Series(const std::string& round, const Pair& sides, Row needed) {
    std::array<Row, 2> wins{};
    for (Row game = 0; std::max(wins[0], wins[1]) < needed; ++game) {
      const Row winner = Below(2);
      const Row host = game / 2 % 2;
      const Row margin = (winner == host ? 1 : -1) * (1 + Below(20));
      ++wins[winner];
      Add(round, 0, {sides[host], sides[1 - host]}, 100 + margin, 100);
    }
    return Finish(sides, wins[0], wins[1], wins[1] > wins[0]);
  }

  std::mt19937 random_;
  PlayedOut played_;
};

inline std::multiset<std::string> ContestsIn(const Table& table) {
  std::multiset<std::string> contests;
  for (Row row = 0; row < table.RowCount(); ++row) {
    const auto cell = [&](const char* name) { return CellText(table.Find(name), row); };
    if (!cell("Winner").empty())
      contests.insert(Concat(cell("Winner"), '>', cell("Loser"), ' ', cell("Score")));
  }
  return contests;
}

/// Each contest's winner with all who are under it, which is the same whichever side is above.
inline std::multiset<std::string> ShapeOf(const Table& table) {
  const BracketTable read = ReadBracketTable(table);
  const Bracket& bracket = read.bracket;
  std::multiset<std::string> shape;
  for (Row node = 0; node < bracket.Size(); ++node) {
    Names under;
    for (Row leaf = node; leaf < bracket.tree.end[node]; ++leaf) {
      if (!bracket.IsContest(leaf))
        under.push_back(Concat(bracket.labels[leaf], bracket.IsDrop(leaf) ? "*" : ""));
    }
    std::sort(under.begin(), under.end());
    shape.insert(Concat(CellText(table.Find("Winner"), node), ':', Join(under, ",")));
  }
  return shape;
}

}  // namespace espalier
