#include "AnyFormat.h"

#include <numeric>

#include "ApplyResults.h"
#include "DoubleBracket.h"
#include "DoubleRounds.h"
#include "PlaceGames.h"
#include "Rematches.h"
#include "SearchOrder.h"
#include "SettleTies.h"
#include "UndrawnTies.h"

namespace espalier {
namespace {

/// With fewer, games among the beaten often fit some odd format by chance.
constexpr Row LeastTellingGames = 8;

/// One way to read the games. It leaves no trace unless it succeeds.
struct Reading {
  BuiltBracket built{Bracket(), {}};
  Warnings warnings;
  Decisions decisions;
};

Reading AsSingle(const GameList& list, const GameFormat& format) {
  std::optional<GameList> settled;
  if (MayHaveTies(list, format)) SettleTies(settled.emplace(list), format, Rematches::None);
  const GameList& games = settled ? *settled : list;
  Reading reading;
  reading.built = WithGameWarnings(games, reading.warnings,
                                   [&] { return MatchesToBracket(games, reading.warnings); });
  WarnOfUndrawnTies(games, reading.built.bracket, reading.warnings);
  reading.decisions = games.decisions;
  return reading;
}

class DoubleReader {
 public:
  DoubleReader(const GameList& list, const GameFormat& format, bool isDouble)
      : list_(list), format_(format), isDouble_(isDouble) {}

  /// Tries each order that the list may be in: with single games, and then with ties.
  std::optional<Reading> Run() {
    Rows forwards(list_.games.size());
    std::iota(forwards.begin(), forwards.end(), 0);
    const Rows byRounds = OrderByRounds(list_);
    for (const bool hasTies : {false, true}) {
      if (hasTies ? !MayHaveTies(list_, format_) : format_.ties > TieRule::SingleGame) continue;
      std::optional<Reading> reading;
      if (list_.hasOrder) reading = Try(forwards, hasTies, true, true);
      if (!reading) reading = Try(byRounds, hasTies, true);
      if (!reading) reading = Try(forwards, hasTies, false);
      if (!reading) reading = Try({forwards.rbegin(), forwards.rend()}, hasTies, false);
      if (!reading && !hasTies && HasDoubleLosses(list_))
        reading = Try(WithFinalsLast(list_), false, false);
      if (reading) return reading;
    }
    if (format_.elimination == Elimination::Single) return std::nullopt;
    const FoundOrder found = SearchOrder(list_);
    std::optional<Reading> reading = Try(found.games, false, true);
    if (reading && !found.isOnlyOne) {
      reading->warnings.emplace_back(
          "the rows are not in the order of play, and may fit more than one double elimination. "
          "One is drawn. Set RoundColumn or OrderColumn to be sure of it.");
    }
    return reading;
  }

  /// Of the first order that was tried.
  const std::string& Fault() const { return fault_; }

 private:
  std::optional<Reading> Try(const Rows& order, bool hasTies, bool isStated, bool isTimed = false) {
    if (order.empty()) return std::nullopt;
    GameList games = list_;
    games.hasOrder = isTimed;
    for (Row at = 0; at < Count(order); ++at) games.games[at] = list_.games[order[at]];
    try {
      if (hasTies) SettleTies(games, format_, Rematches::Possible);
      const Bouts bouts = FollowGames(games, isDouble_);
      if (!IsCredible(bouts, isStated)) return std::nullopt;
      Reading reading;
      reading.built =
          WithGameWarnings(games, reading.warnings, [&] { return DoubleBracket(games, bouts); });
      WarnOfUndrawnTies(games, reading.built.bracket, reading.warnings);
      reading.decisions = games.decisions;
      Explain(bouts, isStated, reading);
      return reading;
    } catch (const InputError& error) {
      if (fault_.empty()) fault_ = error.what();
      return std::nullopt;
    }
  }

  /// Rows that are shuffled can fit a format of their own, but hardly the usual one.
  bool IsCredible(const Bouts& bouts, bool isStated) const {
    if (!bouts.hasDrops) return isStated || Count(bouts.all) >= LeastTellingGames;
    if (format_.elimination == Elimination::Single) return false;
    if (isStated) return true;
    if (HasDoubleLosses(list_)) return bouts.isStrict && !IsOneOf(true, bouts.isAside);
    return isDouble_ || Count(bouts.all) >= LeastTellingGames;
  }

  void Explain(const Bouts& bouts, bool isStated, Reading& reading) const {
    const bool isGuess = format_.elimination == Elimination::Automatic;
    if (bouts.hasDrops) reading.decisions.push_back({"Elimination", "Double", isGuess});
    if (isDouble_) WarnOfNoGrandFinal(bouts, reading.warnings);
    if (!isGuess || isDouble_) return;
    const Row last = list_.rounds.empty() ? NoRow : reading.built.bracket.RoundCount();
    const bool hasFinal =
        last != NoRow && ParseRoundName(reading.built.bracket.RoundName(0)).number == 2;
    if (!bouts.hasDrops && !hasFinal) {
      reading.warnings.emplace_back(
          "the games between two who have lost are read as games for places. If they are a lower "
          "bracket, set Elimination to Double; if not, to Single.");
    } else if (bouts.hasDrops && (bouts.tops.size() > 1 || (!bouts.isStrict && !isStated))) {
      reading.warnings.emplace_back(
          "some play on after losing, so the games are read as a double elimination, in the order "
          "of the rows. Set Elimination to confirm or change that.");
    }
  }

  /// In wrestling and judo the beaten play on for third place, and never meet the champion.
  void WarnOfNoGrandFinal(const Bouts& bouts, Warnings& warnings) const {
    if (NamesBothBrackets(list_)) return;
    const auto isUnbeaten = [&](const Source& top) {
      return !top.isLoser && bouts.all[top.bout].losses[0] == 0;
    };
    const auto isDecided = [](const Bout& bout) { return bout.isDecided; };
    if (!bouts.hasDrops && IsOneOf(true, bouts.isAside)) {
      warnings.emplace_back(
          "the winner of the lower bracket never meets the champion, so its games are drawn as "
          "games for places.");
    } else if (bouts.tops.size() == 3 &&
               std::count_if(bouts.tops.begin(), bouts.tops.end(), isUnbeaten) == 1 &&
               std::all_of(bouts.all.begin(), bouts.all.end(), isDecided)) {
      warnings.emplace_back(
          "the lower final and the grand final are not listed, so three are drawn as still in. If "
          "the beaten played only for places, set Elimination to Single.");
    }
  }

  const GameList& list_;
  const GameFormat& format_;
  bool isDouble_;
  std::string fault_;
};

Reading ReadAnyFormat(const GameList& list, const GameFormat& format) {
  const bool isDouble = format.elimination == Elimination::Double ||
                        (format.elimination == Elimination::Automatic && NamesBothBrackets(list));
  const std::string rematch = isDouble ? "" : RematchMessage(list);
  // Rows in no stated order may be the shuffled games of ties, but a double elimination is
  // likelier.
  const bool isDoubtful = !rematch.empty() && !list.hasOrder && format.ties == TieRule::Automatic &&
                          format.elimination == Elimination::Automatic;
  if (isDoubtful && HasDoubleLosses(list)) {
    if (auto reading = DoubleReader(list, format, false).Run()) return std::move(*reading);
  }
  std::string fault;
  try {
    if (!rematch.empty() && list.hasOrder) {
      throw InputError(rematch,
                       ", so the two are no tie. Mend a game or its order, set Elimination to "
                       "Double, or keep one part of the tournament with FilterRows.");
    }
    if (!isDouble || list.games.empty()) {
      Reading reading = AsSingle(list, format);
      if (isDoubtful && list.rounds.empty()) {
        reading.warnings.push_back(rematch +
                                   ". They are read as one tie. If a loser plays on, set "
                                   "Elimination to Double; if not, to Single.");
      }
      return reading;
    }
  } catch (const InputError& error) {
    if (list.games.empty()) throw;
    fault = error.what();
  }
  DoubleReader reader(list, format, isDouble);
  if (std::optional<Reading> reading = reader.Run()) return std::move(*reading);
  if (const std::string stranger = StrangerMessage(list); !stranger.empty())
    throw InputError(stranger);
  const bool looksDouble = format.elimination == Elimination::Automatic &&
                           format.ties <= TieRule::SingleGame && Count(list.names) > 3 &&
                           HasDoubleLosses(list);
  if (!isDouble && !looksDouble) throw InputError(fault);
  if (reader.Fault().empty() || (list.rounds.empty() && !list.hasOrder && HasDoubleLosses(list))) {
    throw InputError(
        "the games look like a double elimination, but no order of play was found that makes them "
        "one. Set RoundColumn or OrderColumn, or mend the games.");
  }
  throw InputError("as a double elimination, ", reader.Fault());
}

/// A column of stages has codes, such as q, s and f, which would make poor headings.
void SpellOutRounds(Bracket& bracket, const Roles& roles) {
  const auto isCode = [](const std::string& name) {
    return name.size() == 1 || name == LaterRounds;
  };
  Names& names = bracket.roundNames;
  if (roles["RoundColumn"] != roles["StageColumn"] || bracket.HasDrops() ||
      !std::all_of(names.begin(), names.end(), isCode))
    return;
  if (names.back() == LaterRounds) {
    for (Row round = 1; round < Count(names); ++round) names[round - 1] = Concat("Round ", round);
    return;
  }
  Rows contests(names.size(), 0);
  for (const Row round : bracket.rounds) {
    if (round > 0) ++contests[round - 1];
  }
  names = UsualRoundNames(contests);
}

}  // namespace

BuiltBracket RebuildAnyFormat(GameList& list, const GameFormat& format, Warnings& warnings) {
  auto aside = TakePlaceGames(list);
  Reading reading = ReadAnyFormat(list, format);
  AddPlaceGames(reading.built.bracket, std::move(aside));
  SpellOutRounds(reading.built.bracket, list.roles);
  list.decisions = std::move(reading.decisions);
  warnings.insert(warnings.end(), reading.warnings.begin(), reading.warnings.end());
  return std::move(reading.built);
}

Rows ApplyAnyFormat(Bracket& bracket, GameList& list, const GameFormat& format,
                    Warnings& warnings) {
  if (NamesBothBrackets(list)) {
    throw InputError(
        "the games are of a double elimination, which a draw does not lay out. Give them to "
        "MatchesToBracket.");
  }
  auto aside = TakePlaceGames(list);
  const auto isKnown = [&](const auto& entry) {
    return std::any_of(bracket.placeGames.begin(), bracket.placeGames.end(), [&](auto& game) {
      return game.title == entry.second.title && game.winner == entry.second.winner;
    });
  };
  aside.erase(std::remove_if(aside.begin(), aside.end(), isKnown), aside.end());
  for (auto& entry : aside) entry.first += bracket.gameCount;
  if (MayHaveTies(list, format)) SettleTies(list, format, Rematches::None);
  Rows rows = WithGameWarnings(list, warnings, [&] { return ApplyResults(bracket, list); });
  WarnOfUndrawnTies(list, bracket, warnings);
  AddPlaceGames(bracket, std::move(aside));
  return rows;
}

}  // namespace espalier
