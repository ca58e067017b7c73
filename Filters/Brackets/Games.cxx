#include "Games.h"

#include <algorithm>
#include <numeric>

#include "Bracket.h"
#include "InputError.h"

namespace espalier {
namespace {

using Pair = std::array<std::string_view, 2>;

std::string_view At(const TextColumn& column, Row row) {
  return column.Size() == 0 ? "" : Trimmed(column[row]);
}

/// The next two runs of digits in a text such as "3–3 (4–2 pens)", which is then moved past them.
Pair TakeScores(std::string_view& text) {
  Pair scores;
  for (auto& score : scores) {
    text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
    score = text.substr(0, text.find_first_not_of("0123456789."));
    text.remove_prefix(score.size());
  }
  return scores;
}

class GameReader {
 public:
  GameReader(vtkTable* table, const ColumnChoice& columns)
      : winner_(ChosenTexts(table, columns, "WinnerColumn")),
        score_(ChosenTexts(table, columns, "ScoreColumn")) {
    for (std::size_t side = 0; side < 2; ++side) {
      const std::string prefix = side == 0 ? "First" : "Second";
      scores_.at(side) = ChosenTexts(table, columns, prefix + "ScoreColumn");
      shootOuts_.at(side) = ChosenTexts(table, columns, prefix + "ShootOutColumn");
      seeds_.at(side) = ChosenTexts(table, columns, prefix + "SeedColumn");
    }
  }

  Game Read(Row row, Pair sides, bool winnerIsFirst) const {
    Game game{row, sides, {ParseSeed(At(seeds_[0], row)), ParseSeed(At(seeds_[1], row))}};
    Pair scores{At(scores_[0], row), At(scores_[1], row)};
    Pair shootOut{At(shootOuts_[0], row), At(shootOuts_[1], row)};
    const bool named = winnerIsFirst || (!IsMissingMark(At(winner_, row)) && ReadWinner(game));
    if (!named) {
      if (std::string_view text = At(score_, row); !IsMissingMark(text)) {
        scores = TakeScores(text);
        if (shootOut[0].empty()) shootOut = TakeScores(text);
        if (scores[1].empty() || (scores[0] != scores[1] && !shootOut[0].empty()))
          RefuseScore(row, At(score_, row));
      }
      CompareScores(game, scores, shootOut);
    }
    if (game.swapped) {
      for (Pair* pair : {&game.sides, &scores, &shootOut}) std::swap((*pair)[0], (*pair)[1]);
      std::swap(game.seeds[0], game.seeds[1]);
    }
    if (IsMissingMark(scores[0]) || IsMissingMark(scores[1])) {
      game.score = IsMissingMark(scores[0]) ? At(score_, row) : scores[0];
    } else {
      game.score = Concat(scores[0], "–", scores[1]);
      if (scores[0] == scores[1] && shootOut[0] != shootOut[1])
        game.score += Concat(" (", shootOut[0], "–", shootOut[1], ')');
    }
    return game;
  }

 private:
  [[noreturn]] static void RefuseScore(Row row, std::string_view text) {
    throw InputError(TableRow(row), ": the score ", Quoted(text),
                     " does not say who won. Set WinnerColumn to a column that does.");
  }

  /// Returns false for a draw, which a shoot-out may yet have settled.
  bool ReadWinner(Game& game) const {
    const std::string_view winner = At(winner_, game.row);
    game.swapped = winner == game.sides[1];
    if (game.swapped || winner == game.sides[0]) return true;
    const std::string word = Simplified(winner);
    if (word == "1" || word == "h" || word == "10" || word == "first" || StartsWith(word, "home"))
      return true;
    game.swapped =
        word == "2" || word == "a" || word == "01" || word == "second" || StartsWith(word, "away");
    if (game.swapped) return true;
    if (word != "d" && word != "x" && word != "tie" && !StartsWith(word, "draw")) {
      throw InputError(TableRow(game.row), ": the winner ", Quoted(winner), " is neither ",
                       Quoted(game.sides[0]), " nor ", Quoted(game.sides[1]), ".");
    }
    game.outcome = Outcome::Drawn;
    return false;
  }

  static void CompareScores(Game& game, const Pair& scores, const Pair& shootOut) {
    if (game.outcome != Outcome::Drawn) game.outcome = Outcome::Unplayed;
    for (const Pair& pair : {scores, shootOut}) {
      if (IsMissingMark(pair[0]) && IsMissingMark(pair[1])) continue;
      const auto first = ParseNumber(pair[0]);
      const auto second = ParseNumber(pair[1]);
      if (!first || !second) RefuseScore(game.row, Concat(pair[0], "–", pair[1]));
      game.outcome = *first == *second ? Outcome::Drawn : Outcome::Won;
      game.swapped = *second > *first;
      if (game.outcome == Outcome::Won) return;
    }
  }

  TextColumn winner_;
  TextColumn score_;
  std::array<TextColumn, 2> scores_;
  std::array<TextColumn, 2> shootOuts_;
  std::array<TextColumn, 2> seeds_;
};

/// By number if every cell is one, and otherwise by text, which suits ISO dates. Blanks go last.
Rows OrderOfPlay(const TextColumn& order, Row size) {
  Rows rows(size);
  std::iota(rows.begin(), rows.end(), 0);
  if (order.Size() == 0) return rows;
  std::vector<std::tuple<bool, double, std::string_view>> keys;
  for (Row row = 0; row < size; ++row) {
    const std::string_view text = At(order, row);
    const auto number = ParseNumber(text);
    keys.emplace_back(text.empty(), number.value_or(0), number ? "" : text);
  }
  std::stable_sort(rows.begin(), rows.end(), [&](Row a, Row b) { return keys[a] < keys[b]; });
  return rows;
}

void ReadRounds(const TextColumn& rounds, GameList& list) {
  TextIndex index;
  for (Game& game : list.games) {
    const std::string_view name = At(rounds, game.row);
    if (name.empty())
      throw InputError(TableRow(game.row),
                       ": the round is blank. Fill it in, or set RoundColumn to (none).");
    game.round = index.Add(name, Count(list.rounds));
    if (game.round != NoRow) continue;
    game.round = Count(list.rounds);
    list.rounds.push_back(name);
    if (list.parsedRounds.emplace_back(ParseRoundName(name)).kind == RoundName::Kind::Group) {
      throw InputError(
          TableRow(game.row), " is a game of the ", Quoted(name),
          ", where losing does not put a side out. Keep only the knockout games with FilterRows.");
    }
  }
}

}  // namespace

TextColumn ChosenTexts(vtkTable* table, const ColumnChoice& columns, const std::string& property) {
  const auto found = columns.find(property);
  return found == columns.end() || found->second.empty()
             ? TextColumn()
             : TextColumn(RequireColumn(table, found->second));
}

GameList ReadGames(vtkTable* table, const ColumnChoice& named) {
  const Row size = CheckedRowCount(table);
  ColumnChoice columns = ChooseGameColumns(ColumnNames(table), named);
  GameList list;
  list.hasSides = columns["LoserColumn"].empty();
  list.hasOrder = !columns["OrderColumn"].empty();
  for (const char* property : {list.hasSides ? "FirstColumn" : "WinnerColumn",
                               list.hasSides ? "SecondColumn" : "LoserColumn", "RoundColumn"}) {
    list.texts.push_back(ChosenTexts(table, columns, property));
  }
  const GameReader reader(table, columns);
  list.games.reserve(size);
  for (const Row row : OrderOfPlay(ChosenTexts(table, columns, "OrderColumn"), size)) {
    const Pair sides{At(list.texts[0], row), At(list.texts[1], row)};
    if (IsBye(sides[0]) || IsBye(sides[1])) continue;
    Game game = reader.Read(row, sides, !list.hasSides);
    if (IsPlaceholder(sides[0]) || IsPlaceholder(sides[1])) {
      if (game.score.empty()) continue;
      throw InputError(TableRow(row), " has the score ", Quoted(game.score),
                       " but does not name both sides.");
    }
    if (sides[0] == sides[1])
      throw InputError(TableRow(row), ": ", Quoted(sides[0]), " is on both sides.");
    list.games.push_back(std::move(game));
  }
  if (list.texts[2].Size() > 0) ReadRounds(list.texts[2], list);
  return list;
}

}  // namespace espalier
