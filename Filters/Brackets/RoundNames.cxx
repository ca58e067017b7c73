#include "RoundNames.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "Text.h"

namespace espalier {
namespace {

using Kind = RoundName::Kind;

bool Has(std::string_view text, Synonyms parts) {
  return std::any_of(parts.begin(), parts.end(), [text](std::string_view part) {
    return text.find(part) != std::string_view::npos;
  });
}

/// The first number in the text, in digits or as an ordinal word; or -1.
int NumberIn(std::string_view text) {
  const auto* digit = std::find_if(text.begin(), text.end(), IsDigit);
  if (digit != text.end()) {
    int number = 0;
    for (; digit != text.end() && IsDigit(*digit) && number < 100'000'000; ++digit)
      number = 10 * number + (*digit - '0');
    return number;
  }
  static constexpr std::array Ordinals = {"first", "second", "third",  "fourth",
                                          "fifth", "sixth",  "seventh"};
  const auto* word =
      std::find_if(Ordinals.begin(), Ordinals.end(), [&](const char* w) { return Has(text, {w}); });
  return word == Ordinals.end() ? -1 : static_cast<int>(word - Ordinals.begin()) + 1;
}

int SizeByWords(std::string_view simple) {
  if (IsOneOf(simple, {"f", "final", "finals", "thefinal", "finale", "grandfinal", "championship",
                       "championshipgame", "nationalchampionship", "nationalfinal",
                       "goldmedalmatch", "gold"})) {
    return 2;
  }
  if (Has(simple, {"regional", "conference"})) return 0;
  if (Has(simple, {"semi", "finalfour", "final4", "lastfour"}) || simple == "sf") return 4;
  if (Has(simple, {"quarter", "qtrfinal", "eliteeight", "elite8", "lasteight"}) || simple == "qf")
    return 8;
  if (Has(simple, {"sixteen", "sweet16", "eighthfinal"}))
    return Has(simple, {"sixteenth"}) ? 32 : 16;
  return 0;
}

RoundName ParseBareName(std::string_view name) {
  const std::string simple = Simplified(name);
  const int number = NumberIn(simple);
  if (Has(simple, {"thirdplace", "3rdplace", "bronze", "3rd4th", "thirdfourth"}) ||
      IsOneOf(simple, {"br", "3p", "3rd"})) {
    return {Kind::ThirdPlace};
  }
  const bool isLeague = Has(simple, {"league", "regular", "preseason", "swiss"}) &&
                        !Has(simple, {"final", "playoff", "roundof", "series", "champ", "cup"});
  if (isLeague || Has(simple, {"group", "roundrobin", "pool"}) || IsOneOf(simple, {"rr", "reg"}))
    return {Kind::Group};
  if (Has(simple, {"firstfour", "playin", "openinground"})) return {Kind::PlayIn, 100};
  if (Has(simple, {"prelim"})) return {Kind::PlayIn, 0};
  if (Has(simple, {"qualif"}) || (number > 0 && simple == Concat('q', number)))
    return {Kind::PlayIn, std::max(number, 1)};
  if (const int size = SizeByWords(simple); size > 0) return {Kind::Sized, size};
  // "1/8" is the round with eight games.
  if (StartsWith(name, "1/") && NumberIn(name.substr(2)) > 0)
    return {Kind::Sized, 2 * NumberIn(name.substr(2))};
  if (number < 0) return {};
  const bool isPower = (number & (number - 1)) == 0;
  if (Has(simple, {"roundof", "last", "top"}) || StartsWith(simple, Concat("ro", number)) ||
      (simple == Concat('r', number) && isPower && number >= 8)) {
    return {Kind::Sized, number};
  }
  const bool numbered = Has(simple, {"round"}) || simple == Concat(number) ||
                        simple == Concat('r', number) || simple == Concat("rd", number) ||
                        simple == Concat(number, 'r');
  return numbered ? RoundName{Kind::Numbered, number} : RoundName();
}

constexpr const char* Separators = " -_,.:#()";

std::string_view TrimmedEnd(std::string_view name) {
  return name.substr(0, name.find_last_not_of(Separators) + 1);
}

std::string_view WithoutEnding(std::string_view name, Synonyms endings) {
  const std::string lower = Lower(TrimmedEnd(name));
  for (const std::string_view ending : endings) {
    if (lower.size() > ending.size() && EndsWith(lower, ending))
      return TrimmedEnd(name.substr(0, lower.size() - ending.size()));
  }
  return name;
}

std::string_view WithoutReplay(std::string_view name) {
  return WithoutEnding(name, {"2nd replay", "second replay", "replay", "replays", "rematch"});
}

/// Without "replay", and without the number or letter of a game in a round that is understood.
std::string_view BareName(std::string_view label) {
  const std::string_view name = WithoutReplay(label);
  std::string_view rest = TrimmedEnd(name);
  const std::size_t size = rest.size();
  rest = rest.substr(0, rest.find_last_not_of("0123456789") + 1);
  if (rest.size() == size)
    rest = WithoutEnding(rest, {" a", " b", " c", " d", "-a", "-b", "-c", "-d"});
  if (rest.size() == size) return name;
  rest = WithoutEnding(TrimmedEnd(rest), {"game", "match"});
  const RoundName parsed = ParseBareName(rest);
  // "Final 4" is not the fourth final, nor are "3-4" and "1/8" games of numbered rounds.
  const bool isRound = (parsed.kind == Kind::Sized && parsed.number > 2) ||
                       (parsed.kind == Kind::Numbered &&
                        rest.find_first_not_of("0123456789/") != std::string_view::npos);
  return isRound ? rest : name;
}

Texts Words(std::string_view name) {
  Texts words;
  while (!name.empty()) {
    const std::size_t size = std::min(name.find_first_of(" _"), name.size());
    if (size > 0) words.push_back(name.substr(0, size));
    name.remove_prefix(std::min(size + 1, name.size()));
  }
  return words;
}

/// The round that both leagues play, for a code such as ALCS or NLDS2; or a blank.
std::string_view BaseballRound(std::string_view code) {
  if (code.size() < 4 || !IsOneOf(code.substr(0, 2), {"AL", "NL"})) return {};
  code = code.substr(2, 2);
  return code == "WC"   ? "Wild card"
         : code == "DS" ? "Division series"
         : code == "CS" ? "League series"
                        : "";
}

bool IsRegion(std::string_view word) {
  return IsOneOf(Simplified(word), {"east", "west", "north", "south", "midwest", "southeast",
                                    "southwest", "eastern", "western", "northern", "southern"});
}

}  // namespace

RoundName ParseRoundName(std::string_view name) {
  return ParseBareName(BareName(name));
}

LegLabel SplitLeg(std::string_view label) {
  const auto without = [label](std::initializer_list<std::string> endings, bool saysLeg, int leg) {
    for (const std::string& ending : endings) {
      std::string_view rest = WithoutEnding(label, {ending});
      if (rest.size() == label.size() || IsLetter(label[rest.size()])) continue;
      rest = rest.substr(0, rest.find_last_not_of(" -|/") + 1);
      if (!rest.empty()) return LegLabel{rest, leg, saysLeg};
    }
    return LegLabel{label};
  };
  LegLabel split = without({"1st leg", "first leg", "hinspiel", "ida", "aller", "andata"}, true, 1);
  if (split.leg == 0)
    split = without({"2nd leg", "second leg", "rückspiel", "vuelta", "volta", "retour", "ritorno"},
                    true, 2);
  const std::string_view end = TrimmedEnd(label);
  if (split.leg != 0 || end.empty() || !IsDigit(end.back())) return split;
  const int leg = end.back() - '0';
  split = without({Concat("leg ", leg), Concat("leg", leg)}, true, leg);
  return split.leg != 0 ? split : without({Concat("game ", leg)}, false, leg);
}

int ParseLeg(std::string_view cell) {
  if (cell.size() == 1 && IsDigit(cell[0])) return cell[0] - '0';
  const std::string simple = Simplified(cell);
  return Has(simple, {"replay"}) ? Replay : std::max(NumberIn(simple), 0);
}

bool IsForLowerPlace(std::string_view name) {
  const std::string lower = Lower(name);
  const int first = NumberIn(lower);
  if (first < 5 || first % 2 == 0) return false;
  if (Has(lower, {"place", "platz", "classif", "position", "puesto", "posto"})) return true;
  const std::size_t dash = lower.find_first_of("-/–");
  const int last = dash == std::string::npos ? -1 : NumberIn(lower.substr(dash));
  return last > first && last % 2 == 0 && !Has(lower, {"round", "game", "match"});
}

bool IsChampion(std::string_view name) {
  return IsOneOf(Simplified(name), {"champion", "champions", "champ", "winner", "title"});
}

bool IsRegional(std::string_view name) {
  const Texts words = Words(name);
  return std::any_of(words.begin(), words.end(), IsRegion);
}

std::string RoundStem(std::string_view name) {
  std::string stem(BaseballRound(name));
  if (!stem.empty()) return stem;
  for (const std::string_view word : Words(WithoutReplay(name))) {
    for (const char c : IsRegion(word) ? "0" : Simplified(word)) {
      if (!IsDigit(c) || !EndsWith(stem, "#")) stem += IsDigit(c) ? '#' : c;
    }
  }
  return stem;
}

std::string CommonRoundName(const Texts& labels) {
  if (const std::string_view own = BaseballRound(labels.front()); labels.size() > 1 && !own.empty())
    return std::string(own);
  const std::string_view first = BareName(labels.front());
  Names shared;
  for (const std::string_view word : Words(first)) {
    const auto hasWord = [&](std::string_view label) {
      const Texts words = Words(BareName(label));
      return std::any_of(words.begin(), words.end(),
                         [&](std::string_view own) { return Lower(own) == Lower(word); });
    };
    if (std::all_of(labels.begin(), labels.end(), hasWord)) shared.emplace_back(word);
  }
  std::string common(TrimmedEnd(Join(shared, " ")));
  // "Round 1" and "1st round" share only a word that says nothing, and "East final" is no final.
  if (shared.size() == Words(first).size() || common.empty()) return std::string(first);
  if (ParseRoundName(common).Order() == ParseRoundName(first).Order()) return common;
  return IsRegional(first) ? "Regional " + common : std::string(first);
}

Names UsualRoundNames(const Rows& contests) {
  const Row count = Count(contests);
  // In a ladder the rounds are not halvings, so "Round of 1024" would mislead.
  const bool halves =
      count < 30 && (1 << count) <= 4 * (std::accumulate(contests.begin(), contests.end(), 1));
  Names names;
  for (Row round = 1; round <= count; ++round) {
    const Row left = count - round;
    if (left == 0) {
      names.emplace_back("Final");
    } else if (!halves) {
      names.push_back(Concat("Round ", round));
    } else if (round == 1 && left > 2 && 4 * contests[0] <= (1 << left)) {
      names.emplace_back("Play-in");
    } else {
      names.push_back(left == 1   ? "Semi-finals"
                      : left == 2 ? "Quarter-finals"
                                  : Concat("Round of ", 2 << left));
    }
  }
  return names;
}

std::string ShortRoundName(std::string_view name, Row round) {
  const RoundName parsed = ParseRoundName(name);
  if (parsed.kind == Kind::PlayIn) return "P";
  if (parsed.kind == Kind::Numbered) return Concat('R', parsed.number);
  if (parsed.kind != Kind::Sized) return Concat(round);
  return parsed.number == 2   ? "F"
         : parsed.number == 4 ? "SF"
         : parsed.number == 8 ? "QF"
                              : Concat('R', parsed.number);
}

Row FindRound(const Names& rounds, std::string_view name) {
  const std::string simple = Simplified(name);
  const RoundName wanted = ParseRoundName(name);
  Row playIns = 0;
  for (Row round = 1; round <= Count(rounds); ++round) {
    const RoundName own = ParseRoundName(rounds[round - 1]);
    if (Simplified(rounds[round - 1]) == simple ||
        (wanted.kind != Kind::Unknown && own.Order() == wanted.Order())) {
      return round;
    }
    playIns += own.kind == Kind::PlayIn;
  }
  Row round = IsChampion(name) ? Count(rounds) : 0;
  if (wanted.kind == Kind::PlayIn) round = 1;
  if (wanted.kind == Kind::Numbered) round = playIns + wanted.number;
  if (wanted.kind == Kind::Sized && (wanted.number == 2 || rounds.back() != LaterRounds)) {
    round = Count(rounds);
    for (int size = 2; size < wanted.number; size *= 2) --round;
  }
  return round >= 1 && round <= Count(rounds) ? round : 0;
}

}  // namespace espalier
