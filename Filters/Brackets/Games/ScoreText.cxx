#include "ScoreText.h"

#include <algorithm>

#include "ColumnNames.h"
#include "Row.h"
#include "Text.h"

namespace espalier {
namespace {

constexpr std::string_view Half = "½";

struct Parts {
  std::vector<std::string_view> numbers;
  std::vector<bool> bracketed;  ///< for each number
  Names words;                  ///< in lower case, without full stops
  Rows numbersBefore;           ///< each word

  /// How many numbers stand before the first of these words, or NoRow.
  Row PlaceOf(Synonyms wanted) const {
    const auto word = std::find_first_of(words.begin(), words.end(), wanted.begin(), wanted.end());
    return word == words.end() ? NoRow : numbersBefore[word - words.begin()];
  }

  bool Has(Synonyms wanted) const { return PlaceOf(wanted) != NoRow; }
};

/// Leaves out `name`, a part of the text, since a name can hold digits.
Parts Split(std::string_view text, std::string_view name) {
  Parts parts;
  bool bracketed = false;
  while (!text.empty()) {
    std::size_t size = 1;
    if (!name.empty() && text.data() == name.data()) {
      size = name.size();
    } else if (IsDigit(text[0]) || StartsWith(text, Half)) {
      size = std::min(text.find_first_not_of("0123456789."), text.size());
      while (size > 0 && text[size - 1] == '.') --size;
      if (StartsWith(text.substr(size), Half)) size += Half.size();
      parts.numbers.push_back(text.substr(0, size));
      parts.bracketed.push_back(bracketed);
    } else if (IsLetter(text[0])) {
      while (size < text.size() && (IsLetter(text[size]) || text[size] == '.')) ++size;
      parts.words.push_back(Simplified(text.substr(0, size)));
      parts.numbersBefore.push_back(Count(parts.numbers));
    } else {
      bracketed =
          text[0] == '(' || text[0] == '[' || (bracketed && text[0] != ')' && text[0] != ']');
    }
    text.remove_prefix(std::min(size, text.size()));
  }
  // The 2 of "2OT" or "OT2" counts the overtimes.
  if (const Row place = parts.PlaceOf({"ot", "ots", "overtimes"});
      place != NoRow && parts.numbers.size() % 2 == 1) {
    const Row at = place <= 1 ? 0 : std::min(place - place % 2, Count(parts.numbers) - 1);
    parts.numbers.erase(parts.numbers.begin() + at);
    parts.bracketed.erase(parts.bracketed.begin() + at);
  }
  return parts;
}

/// Finds "C won" or "C wins", and returns that part of the text which is the name.
std::string_view FindWinner(std::string_view text, const TextPair& sides, ScoreText& score) {
  std::string_view name;
  for (const std::string_view verb : {" won", " win"}) {
    const auto at = text.rfind(verb);
    if (at == std::string_view::npos) continue;
    for (std::size_t side = 0; side < 2; ++side) {
      const std::size_t size = sides[side].size();
      if (size <= name.size() || !EndsWith(text.substr(0, at), sides[side]) ||
          (at > size && IsLetter(text[at - size - 1]))) {
        continue;
      }
      name = text.substr(at - size, size);
      score.namedWinner = side;
    }
  }
  return name;
}

double Value(std::string_view text) {
  return ParseScore(text).value_or(0);
}

}  // namespace

std::optional<double> ParseScore(std::string_view text) {
  if (!EndsWith(text, Half)) return ParseNumber(text);
  text.remove_suffix(Half.size());
  const auto whole = ParseNumber(text.empty() ? "0" : text);
  return whole ? std::optional(*whole + 0.5) : std::nullopt;
}

std::optional<TextPair> ChessResult(std::string_view text) {
  std::string plain;
  for (text = Trimmed(text); !text.empty() && plain.size() < 16;) {
    const bool isDash = StartsWith(text, "–");
    if (text[0] != ' ') plain += isDash || text[0] == ':' ? '-' : text[0];
    text.remove_prefix(isDash ? 3 : 1);
  }
  if (IsOneOf(plain, {"1-0", "+/-", "+--", "+-"})) return TextPair{"1", "0"};
  if (IsOneOf(plain, {"0-1", "-/+", "--+", "-+"})) return TextPair{"0", "1"};
  if (IsOneOf(plain, {"½-½", "1/2-1/2", "0.5-0.5", ".5-.5", "0,5-0,5", "1/2", "½", "="}))
    return TextPair{Half, Half};
  return std::nullopt;
}

std::optional<ScoreText> ParseScoreText(std::string_view text, const TextPair& sides) {
  if (const auto chess = ChessResult(text)) return ScoreText{*chess};
  ScoreText score;
  const Parts parts = Split(text, FindWinner(text, sides, score));
  const auto& numbers = parts.numbers;
  if (numbers.empty() || numbers.size() % 2 != 0) return std::nullopt;
  score.scores = {numbers[0], numbers[1]};
  if (numbers.size() == 2) return score;

  if (parts.bracketed[0] != parts.bracketed[1]) {
    // Each side's shoot-out score stands beside its goals.
    if (numbers.size() != 4 || parts.bracketed[2] == parts.bracketed[3]) return std::nullopt;
    for (std::size_t i = 0; i < 4; ++i)
      (parts.bracketed[i] ? score.shootOut : score.scores)[i / 2] = numbers[i];
    return Value(score.scores[0]) == Value(score.scores[1]) ? std::optional(score) : std::nullopt;
  }

  const TextPair last{numbers[numbers.size() - 2], numbers.back()};
  const Row shootOutPlace = parts.PlaceOf({"p", "pen", "pens", "penalties", "penalty", "pk", "pks",
                                           "pso", "so", "shootout", "shoot", "tab", "ie"});
  const bool marked = shootOutPlace != NoRow;
  const Row extraPlace = parts.PlaceOf({"aet", "et", "nv", "ap", "ot", "extra"});
  const TextPair second{numbers[2], numbers[3]};
  const bool isLevel = Value(numbers[0]) == Value(numbers[1]);
  // "4-2 pen. 1-1 a.e.t." starts with the shoot-out, and "1-1 (2-1 a.e.t.)" with normal time.
  if (!isLevel && shootOutPlace == 2 && Value(second[0]) == Value(second[1]))
    return ScoreText{second, score.scores, score.namedWinner};
  if (isLevel && extraPlace == 4 && Value(second[0]) >= Value(numbers[0]) &&
      Value(second[1]) >= Value(numbers[1])) {
    score.scores = second;
    if (numbers.size() == 4 || !marked) return score;
  }
  const bool aggregate = parts.Has({"agg", "aggregate"});
  bool earlierScores = !marked && !aggregate;
  for (std::size_t i = 2; i < numbers.size(); ++i)
    earlierScores = earlierScores && Value(numbers[i]) <= Value(numbers[i % 2]);
  if (!isLevel) {
    // A second leg need not be level for the tie to be.
    if (marked && shootOutPlace != 2) return ScoreText{score.scores, last, score.namedWinner};
    if (aggregate && !marked && parts.bracketed[2]) return score;
    const bool aside = parts.bracketed[2] || parts.Has({"ht"});
    return earlierScores && aside ? std::optional(score) : std::nullopt;
  }
  // "X won 4-2" is from X's side, so it says nothing unless X is known.
  const bool fromWinner = parts.Has({"won", "win", "wins"});
  if (earlierScores || (!marked && (aggregate || numbers.size() > 4)) ||
      (fromWinner && !score.namedWinner)) {
    return score;
  }
  score.shootOut = last;
  if (score.namedWinner && Value(last[*score.namedWinner]) < Value(last[1 - *score.namedWinner]))
    std::swap(score.shootOut[0], score.shootOut[1]);
  return score;
}

}  // namespace espalier
