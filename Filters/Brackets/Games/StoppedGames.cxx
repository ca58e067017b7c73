#include "StoppedGames.h"

#include <map>

#include "Games.h"

namespace espalier {
namespace {

struct Words {
  const char* inScore;
  const char* inMessage;
};

Words WordsOf(Stoppage stoppage) {
  constexpr std::array<Words, 7> All{{{"", ""},
                                      {"w/o", "was a walkover"},
                                      {"ret.", "ended when a side retired"},
                                      {"abandoned", "was abandoned"},
                                      {"cancelled", "was cancelled"},
                                      {"postponed", "was postponed"},
                                      {"in play", "is still being played"}}};
  return All.at(static_cast<std::size_t>(stoppage));
}

class Settler {
 public:
  explicit Settler(GameList& list) : list_(list) {
    for (Row at = 0; at < Count(list.games); ++at) {
      for (const std::string_view side : list.games[at].sides) gamesOf_[side].push_back(at);
    }
  }

  bool IsPlayedAgain(Row at) const {
    const Game& game = list_.games[at];
    const Rows& own = gamesOf_.at(game.sides[0]);
    return std::any_of(own.begin(), own.end(), [&](Row other) {
      const Game& again = list_.games[other];
      return other != at && IsOneOf(game.sides[1], again.sides) &&
             (again.leg <= 0 || game.leg <= 0 || again.leg == game.leg) &&
             (again.stoppage == Stoppage::None || other > at);
    });
  }

  /// The one side that plays on, if there is one.
  std::optional<std::size_t> Survivor(Row at) const {
    for (const auto sign : {&Settler::IsLoss, &Settler::IsInLaterRound, &Settler::IsListedLater}) {
      const auto playsOn = [&](std::string_view side) {
        const Rows& own = gamesOf_.at(side);
        return std::any_of(own.begin(), own.end(), [&](Row other) {
          return other != at && !list_.IsForThirdPlace(list_.games[other]) &&
                 (this->*sign)(side, at, other);
        });
      };
      const bool first = playsOn(list_.games[at].sides[0]);
      if (first != playsOn(list_.games[at].sides[1])) return first ? 0 : 1;
    }
    return std::nullopt;
  }

 private:
  const RoundName* RoundOf(Row at) const {
    const Row round = list_.games[at].round;
    return round == NoRow || list_.parsedRounds[round].kind > RoundName::Kind::Sized
               ? nullptr
               : &list_.parsedRounds[round];
  }

  bool IsInLaterRound(std::string_view, Row at, Row other) const {
    return RoundOf(at) && RoundOf(other) && RoundOf(at)->Order() < RoundOf(other)->Order();
  }

  bool IsLoss(std::string_view side, Row, Row other) const {
    return list_.games[other].outcome == Outcome::Won && list_.games[other].sides[1] == side;
  }

  bool IsListedLater(std::string_view, Row at, Row other) const {
    return !RoundOf(at) && other > at;
  }

  GameList& list_;
  std::map<std::string_view, Rows> gamesOf_;
};

}  // namespace

Stoppage StoppageIn(std::string_view text) {
  // The minute of play, as in 67'.
  if (EndsWith(text, "'") && IsDigit(text[0])) return Stoppage::InPlay;
  if (std::none_of(text.begin(), text.end(), IsLetter)) return Stoppage::None;
  const Names words = HeaderWords(text);
  const auto has = [&](Synonyms whole, Synonyms starts) {
    return std::any_of(words.begin(), words.end(), [&](const std::string& word) {
      return IsOneOf(word, whole) || std::any_of(starts.begin(), starts.end(), [&](auto start) {
               return StartsWith(word, start);
             });
    });
  };
  if (has({"awd", "replay"}, {"award"})) return Stoppage::None;
  if (has({"wo", "ff"}, {"walkover", "forfeit", "withdr"}) ||
      IsOneOf("w", words) + IsOneOf("o", words) == 2)
    return Stoppage::Walkover;
  if (has({"ret", "retd", "rtd", "dsq"}, {"retire", "default", "disqual"}))
    return Stoppage::Retired;
  if (has({"abd", "aban", "void"}, {"abandon", "suspend", "annul"})) return Stoppage::Abandoned;
  if (has({"canc"}, {"cancel"})) return Stoppage::Cancelled;
  const bool isHalfTime = words.size() == 3 && words.back() == "ht";
  if (isHalfTime || has({"live", "progress", "ongoing", "paused", "scheduled"}, {}) ||
      IsOneOf(Simplified(text), {"inplay", "ht", "halftime", "1h", "2h", "q1", "q2", "q3", "q4"}))
    return Stoppage::InPlay;
  return has({"ppd", "postp"}, {"postpon"}) || words == Names{"p", "p"} ? Stoppage::Postponed
                                                                        : Stoppage::None;
}

std::string SettleStoppedGames(GameList& list) {
  const auto isStopped = [](const Game& game) { return game.stoppage != Stoppage::None; };
  if (std::none_of(list.games.begin(), list.games.end(), isStopped)) return {};
  const Settler settler(list);
  std::vector<Game> kept;
  RowFaults again;
  RowFaults given;
  RowFaults open;
  for (Row at = 0; at < Count(list.games); ++at) {
    Game& game = kept.emplace_back(list.games[at]);
    if (!isStopped(game)) continue;
    const Words words = WordsOf(game.stoppage);
    const std::string what = Concat(TableRow(game.row), ": the game of ", Quoted(game.sides[0]),
                                    " and ", Quoted(game.sides[1]), ' ', words.inMessage);
    if (settler.IsPlayedAgain(at)) {
      again.Add(what + ", and is listed again, so this row is left out.");
      kept.pop_back();
    } else if (const auto side = list.IsForThirdPlace(game) ? std::nullopt : settler.Survivor(at)) {
      given.Add(Concat(what, ". It goes to ", Quoted(game.sides[*side]), ", who plays on."));
      const auto [own, other] = std::pair(game.stoppedAt[*side], game.stoppedAt[1 - *side]);
      game.score = own.empty() ? words.inScore : Concat(own, "–", other, ' ', words.inScore);
      game.outcome = Outcome::Won;
      if (*side == 1) game.Swap();
    } else if (game.stoppage != Stoppage::Postponed) {
      open.Add(
          what +
          ", and nothing says who won, so it stays open. Set WinnerColumn to a column that does.");
    }
  }
  list.games = std::move(kept);
  again.Report(list.warnings);
  given.Report(list.warnings);
  return open.Message();
}

}  // namespace espalier
