#include "GameReader.h"

#include "Bracket.h"
#include "Time.h"

namespace espalier {
namespace {

[[noreturn]] void RefuseScore(Row row, std::string_view text) {
  throw InputError(TableRow(row), ": the score ", Quoted(text),
                   " does not say who won. Set WinnerColumn to a column that does.");
}

bool IsBehind(const TextPair& scores) {
  const auto first = ParseScore(scores[0]);
  const auto second = ParseScore(scores[1]);
  return first && second && *first < *second;
}

bool IsKickOff(std::string_view text) {
  const auto clock = text.size() == 5 ? ParseTime(text) : std::nullopt;
  return clock && clock->hasTwoParts && clock->time.InSeconds() < Day / 60;
}

/// In handball and water polo, 12:10 is a score. Then others are written so too.
bool HasKickOffs(const TextColumn& scores) {
  bool hasOthers = false;
  for (Row row = 0; row < scores.Size(); ++row) {
    const std::string_view text = Trimmed(scores[row]);
    const auto score = IsKickOff(text) ? std::nullopt : ParseScoreText(text, {});
    if (!score) continue;
    if (text.find(':') != text.npos && score->scores[0].size() + score->scores[1].size() > 2)
      return false;
    hasOthers = true;
  }
  return hasOthers;
}

/// Takes the 4 out of "1 (4)".
void PartShootOut(TextPair& scores, TextPair& shootOut) {
  for (std::size_t side = 0; side < 2; ++side) {
    const std::size_t open = scores.at(side).find('(');
    if (open == std::string_view::npos || !EndsWith(scores.at(side), ")")) continue;
    const std::string_view inner =
        scores.at(side).substr(open + 1, scores.at(side).size() - open - 2);
    if (!ParseScore(inner)) continue;
    shootOut.at(side) = inner;
    scores.at(side) = Trimmed(scores.at(side).substr(0, open));
  }
}

void CompareScores(Game& game, const TextPair& scores, const TextPair& shootOut) {
  if (game.outcome != Outcome::Drawn) game.outcome = Outcome::Unplayed;
  for (const TextPair& pair : {scores, shootOut}) {
    if (IsMissingMark(pair[0]) && IsMissingMark(pair[1])) continue;
    const auto first = ParseScore(pair[0]);
    const auto second = ParseScore(pair[1]);
    if (!first || !second) RefuseScore(game.row, Concat(pair[0], "–", pair[1]));
    game.outcome = *first == *second ? Outcome::Drawn : Outcome::Won;
    game.swapped = *second > *first;
    if (game.outcome == Outcome::Won) return;
  }
}

}  // namespace

GameReader::GameReader(const Table& table, const Roles& columns)
    : winner_(columns.TextsIn(table, "WinnerColumn")),
      score_(columns.TextsIn(table, "ScoreColumn")),
      status_(columns.TextsIn(table, "StatusColumn")),
      extraTime_(columns.TextsIn(table, "ExtraTimeColumn")) {
  hasKickOffs_ = HasKickOffs(score_);
  for (Row row = 0; row < std::min(scores_[0].Size(), scores_[1].Size()); ++row) {
    TextPair goals{CellIn(scores_[0], row), CellIn(scores_[1], row)};
    TextPair asides;
    PartShootOut(goals, asides);
    hasHalfTimes_ |= !asides[0].empty() && goals[0] != goals[1];
  }
  for (std::size_t side = 0; side < 2; ++side) {
    const std::string prefix = side == 0 ? "First" : "Second";
    scores_.at(side) = columns.TextsIn(table, prefix + "ScoreColumn");
    shootOuts_.at(side) = columns.TextsIn(table, prefix + "ShootOutColumn");
    seeds_.at(side) = columns.TextsIn(table, prefix + "SeedColumn");
    extraTimes_.at(side) = columns.TextsIn(table, prefix + "ExtraTimeColumn");
  }
  for (Row row = 0; row < std::max(extraTime_.Size(), extraTimes_[0].Size()); ++row) {
    const TextPair extra = ReadExtraTime(row);
    const TextPair normal = ReadNormalTime(row);
    if (extra[0].empty() || normal[0] != normal[1]) continue;
    addsExtraTime_ |= IsBehind({extra[0], normal[0]}) || IsBehind({extra[1], normal[1]});
  }
}

Game GameReader::Read(Row row, TextPair sides, bool winnerIsFirst,
                      RowFaults& contradictions) const {
  Game game{row, sides, {ParseSeed(CellIn(seeds_[0], row)), ParseSeed(CellIn(seeds_[1], row))}};
  TextPair scores{CellIn(scores_[0], row), CellIn(scores_[1], row)};
  TextPair shootOut = ReadShootOut(row, sides, winnerIsFirst);
  TextPair halfTime;
  PartShootOut(scores, hasHalfTimes_ ? halfTime : shootOut);
  const std::string_view winner = CellIn(winner_, row);
  const bool hasWinner = !IsMissingMark(winner) && winner != "*" &&
                         (IsOneOf(winner, sides) || StoppageIn(winner) == Stoppage::None);
  const bool named = winnerIsFirst || (hasWinner && ReadWinner(game));
  if (!named && ReadStoppage(game)) return game;
  if (!named && ScoreCell(row) != CellIn(score_, row)) {
    contradictions.Add(
        Concat(TableRow(row), ": the score ", Quoted(CellIn(score_, row)),
               " is read as the time of a game to come. If it is a score, write it with a dash."));
  }
  if (!named && Simplified(CellIn(status_, row)) == "postponed") {
    contradictions.Add(Concat(TableRow(row), ": the game of ", Quoted(sides[0]), " and ",
                              Quoted(sides[1]),
                              " is marked as postponed, but has a score. The score counts. Mend "
                              "one, or set StatusColumn to (none)."));
  }
  const auto text = named ? std::nullopt : ReadScoreText(row, sides);
  if (text) scores = text->scores;
  ReadGoals(game, scores, text && shootOut[0] == shootOut[1] ? text->shootOut : shootOut);
  std::array<std::string, 2> sums;
  if (const TextPair extra = ReadExtraTime(row);
      !extra[0].empty() && scores[0] == scores[1] && ParseScore(scores[0])) {
    for (std::size_t side = 0; side < 2; ++side)
      sums[side] = NumberText(ParseScore(extra[side]).value_or(0) +
                              (addsExtraTime_ ? ParseScore(scores[side]).value_or(0) : 0));
    scores = {sums[0], sums[1]};
  }
  if (!named) {
    if (text && shootOut[0] == shootOut[1]) shootOut = text->shootOut;
    CompareScores(game, scores, shootOut);
    if (text && text->namedWinner) {
      const bool second = *text->namedWinner == 1;
      if (game.outcome == Outcome::Won && game.swapped != second) RefuseScore(row, ScoreCell(row));
      game.outcome = Outcome::Won;
      game.swapped = second;
    }
  }
  if (game.swapped) {
    for (TextPair* pair : {&game.sides, &scores, &shootOut}) std::swap((*pair)[0], (*pair)[1]);
    std::swap(game.seeds[0], game.seeds[1]);
    std::swap(game.goals[0], game.goals[1]);
    std::swap(game.shootOut[0], game.shootOut[1]);
  }
  if (IsMissingMark(scores[0]) || IsMissingMark(scores[1])) {
    game.score = IsMissingMark(scores[0]) ? ScoreCell(row) : scores[0];
  } else {
    game.score = Concat(scores[0], "–", scores[1]);
    if (scores[0] == scores[1] && shootOut[0] != shootOut[1])
      game.score += Concat(" (", shootOut[0], "–", shootOut[1], ')');
  }
  if (named && IsBehind(scores[0] == scores[1] ? shootOut : scores) &&
      StoppageIn(CellIn(status_, row)) == Stoppage::None) {
    contradictions.Add(Concat(TableRow(row), ": the winner is ", Quoted(game.sides[0]),
                              ", but their score against ", Quoted(game.sides[1]), " is ",
                              game.score,
                              ". The winner counts. Mend one, or set FirstScoreColumn and "
                              "SecondScoreColumn to (none)."));
  }
  return game;
}

void GameReader::ReadGoals(Game& game, TextPair scores, TextPair shootOut) const {
  if (scores[0].empty()) {
    const std::string_view cell = ScoreCell(game.row);
    if (const auto text = cell.empty() ? std::nullopt : ParseScoreText(cell, game.sides)) {
      scores = text->scores;
      if (shootOut[0] == shootOut[1]) shootOut = text->shootOut;
    } else if (const auto chess = ChessResult(CellIn(winner_, game.row))) {
      scores = *chess;
    } else {
      return;
    }
  }
  const TextPair extra = ReadExtraTime(game.row);
  const bool adds = addsExtraTime_ || IsBehind({extra[0], scores[0]}) ||
                    IsBehind({extra[1], scores[1]}) || extra[0].empty();
  for (std::size_t side = 0; side < 2; ++side) {
    const double normal = ParseScore(scores[side]).value_or(NoGoals);
    game.goals[side] =
        static_cast<float>(ParseScore(extra[side]).value_or(0) + (adds ? normal : 0));
    game.shootOut[side] = static_cast<float>(ParseScore(shootOut[side]).value_or(0));
  }
}

std::string_view GameReader::ScoreCell(Row row) const {
  const std::string_view text = CellIn(score_, row);
  return IsKickOff(text) && (hasKickOffs_ || text[0] == '0' || text[3] == '0') ? "" : text;
}

std::optional<ScoreText> GameReader::ReadScoreText(Row row, const TextPair& sides) const {
  const std::string_view text = ScoreCell(row);
  if (IsMissingMark(text) || text == "*") return std::nullopt;
  auto score = ParseScoreText(text, sides);
  if (!score) RefuseScore(row, text);
  return score;
}

TextPair GameReader::ReadShootOut(Row row, const TextPair& sides, bool winnerIsFirst) const {
  const std::string_view first = CellIn(shootOuts_[0], row);
  if (shootOuts_[1].Size() > 0) return {first, CellIn(shootOuts_[1], row)};
  const auto both = first.empty() ? std::nullopt : ParseScoreText(first, sides);
  if (!both || both->scores[0] == both->scores[1]) return {};
  TextPair scores = both->scores;
  const bool winnerKnown = winnerIsFirst || both->namedWinner.has_value();
  if (winnerKnown && IsBehind(scores) != (both->namedWinner == 1U)) std::swap(scores[0], scores[1]);
  return scores;
}

bool GameReader::ReadWinner(Game& game) const {
  const std::string_view winner = CellIn(winner_, game.row);
  game.swapped = winner == game.sides[1];
  if (game.swapped || winner == game.sides[0]) return true;
  const auto chess = ChessResult(winner);
  const std::string word = !chess                       ? Simplified(winner)
                           : (*chess)[0] == (*chess)[1] ? "draw"
                                                        : Concat((*chess)[0], (*chess)[1]);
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

TextPair GameReader::ReadExtraTime(Row row) const {
  const auto both = ParseScoreText(CellIn(extraTime_, row), {});
  const TextPair scores =
      both ? both->scores : TextPair{CellIn(extraTimes_[0], row), CellIn(extraTimes_[1], row)};
  return ParseScore(scores[0]) && ParseScore(scores[1]) ? scores : TextPair();
}

TextPair GameReader::ReadNormalTime(Row row) const {
  const auto both = ParseScoreText(ScoreCell(row), {});
  return both ? both->scores : TextPair{CellIn(scores_[0], row), CellIn(scores_[1], row)};
}

bool GameReader::ReadStoppage(Game& game) const {
  Stoppage stoppage = StoppageIn(CellIn(status_, game.row));
  for (const TextColumn* column : {&score_, &scores_[0], &scores_[1], &winner_}) {
    const std::string_view text = CellIn(*column, game.row);
    if (stoppage == Stoppage::None && !IsOneOf(text, game.sides)) stoppage = StoppageIn(text);
  }
  if (stoppage == Stoppage::None) return false;
  const auto text = ParseScoreText(ScoreCell(game.row), game.sides);
  const TextPair scores = ReadNormalTime(game.row);
  const bool hasScores = ParseScore(scores[0]) && ParseScore(scores[1]);
  if (stoppage == Stoppage::InPlay && !hasScores) return false;
  // A walkover may be given a score, and a postponed game may since have been played.
  const bool counts = stoppage == Stoppage::Walkover || stoppage == Stoppage::Postponed;
  if ((text && text->namedWinner) || (counts && hasScores && scores[0] != scores[1])) return false;
  game.stoppage = stoppage;
  game.outcome = Outcome::Unplayed;
  if (hasScores && stoppage != Stoppage::Cancelled && !counts) game.stoppedAt = scores;
  return true;
}

}  // namespace espalier
