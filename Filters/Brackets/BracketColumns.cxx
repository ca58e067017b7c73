#include "BracketColumns.h"

#include <algorithm>
#include <map>

#include "DoubleRounds.h"
#include "InputError.h"
#include "ScoreText.h"
#include "StoppedGames.h"

namespace espalier {
namespace {

/// Guesses a column named after one side, as "home_team_score" is after "home_team_name".
void GuessBeside(Roles& columns, std::string_view property, const char* side, Synonyms suffixes) {
  std::string stem = Simplified(columns[side]);
  for (const std::string_view ending : {"name", "id", "team", ""}) {
    if (!EndsWith(stem, ending)) continue;
    stem.resize(stem.size() - ending.size());
    const std::string digit =
        !stem.empty() && IsDigit(stem.back()) ? stem.substr(stem.size() - 1) : stem;
    for (const std::string_view suffix : suffixes) {
      if (!stem.empty())
        columns.Guess(property, {{Concat(stem, suffix), Concat(suffix, stem), Concat(suffix, digit),
                                  Concat("score", digit, suffix)}});
    }
  }
}

/// Guesses a pair of columns such as "hpen" and "vpen", for the home side and the visitor.
void GuessByInitials(Roles& columns, std::string_view role, Synonyms endings) {
  const std::array roles{Concat("First", role), Concat("Second", role)};
  for (const std::string_view ending : endings) {
    if (!columns.IsOpen(roles[0]) || !columns.IsOpen(roles[1])) return;
    const std::string home = columns.Suggest(roles[0], {{Concat('h', ending)}});
    const std::string away =
        columns.Suggest(roles[1], {{Concat('v', ending)}, {Concat('a', ending)}});
    if (home.empty() || away.empty()) continue;
    columns.Take(roles[0], home);
    columns.Take(roles[1], away);
  }
}

/// Takes the first header that fits, since these roles only add to what the others say.
void GuessFirst(Roles& columns, const char* role, Synonyms bestFirst) {
  for (const std::string_view name : bestFirst) {
    const Names like = HeadersLike(columns.Free(), {name});
    if (columns.IsOpen(role) && !like.empty()) columns.Take(role, like.front());
  }
}

/// Whether somebody plays under both an upper and a lower value of a column.
bool TellsBracketsApart(const Roles& columns, const Evidence& evidence, const std::string& header) {
  const Names& parts = evidence.Cells(header);
  const bool hasSides = !columns.Has("LoserColumn");
  std::map<std::string, Part> seenIn;
  for (const char* role :
       {hasSides ? "FirstColumn" : "WinnerColumn", hasSides ? "SecondColumn" : "LoserColumn"}) {
    const Names& names = evidence.Cells(columns[role]);
    for (std::size_t row = 0; row < std::min(names.size(), parts.size()); ++row) {
      const Part part = PartNamed(parts[row]);
      if (part > Part::Lower || IsBye(names[row]) || IsPlaceholder(names[row])) continue;
      if (seenIn.emplace(names[row], part).first->second != part) return true;
    }
  }
  return false;
}

void GuessFormat(Roles& columns, const Evidence& evidence) {
  GuessFirst(columns, "LegColumn", {"leg", "legno", "legnumber", "seriesgame", "gameinseries"});
  GuessFirst(columns, "StageColumn",
             {"knockoutstage", "knockout", "isknockout", "playoff", "playoffs", "isplayoff",
              "isplayoffs", "postseason", "stage", "stagename", "phase", "gametype", "seasontype",
              "group", "groupname"});
  for (const std::string& header :
       HeadersLike(evidence.Headers(), {"bracket", "brackettype", "stage", "phase"})) {
    if (columns.IsOpen("BracketColumn") && header != columns["RoundColumn"] &&
        TellsBracketsApart(columns, evidence, header))
      columns.Take("BracketColumn", header);
  }
}

/// In "Visitor, PTS, Home, PTS", each side's score follows it.
void GuessScoresByPlace(Roles& columns, const Names& headers) {
  Names found;
  for (const char* side : {"FirstColumn", "SecondColumn"}) {
    auto next = std::find(headers.begin(), headers.end(), columns[side]);
    if (next == headers.end() || ++next == headers.end() || !IsOneOf(*next, columns.Free())) return;
    const Names words = HeaderWords(*next);
    if (words.empty() || !IsOneOf(words[0], {"pts", "points", "score", "goals", "g"})) return;
    found.push_back(*next);
  }
  if (!columns.IsOpen("FirstScoreColumn") || !columns.IsOpen("SecondScoreColumn")) return;
  columns.Take("FirstScoreColumn", found[0]);
  columns.Take("SecondScoreColumn", found[1]);
}

/// Guesses among the columns in which some cell gives both sides' scores.
void GuessScores(Roles& columns, const char* property, const Evidence& evidence, Synonyms names) {
  const auto score = [&](const std::string& header) {
    if (!IsOneOf(Simplified(header), names)) return 0;
    const Names& cells = evidence.Cells(header);
    return int{std::any_of(cells.begin(), cells.end(), [&](const std::string& cell) {
      // The results of chess name the winner.
      return ParseScoreText(cell, {}) && !(IsOneOf("result", names) && ChessResult(cell));
    })};
  };
  if (columns.IsOpen(property)) columns.Take(property, columns.Best(property, score));
}

void GuessCompetitor(Roles& columns) {
  columns.Guess("CompetitorColumn",
                {{"competitor", "pick", "team", "teamname", "entrant"},
                 {"player", "playername", "name", "winner", "country", "school"}});
  if (columns.IsOpen("CompetitorColumn") && columns.Free().size() == 1)
    columns.Take("CompetitorColumn", columns.Free().front());
  columns.Require("CompetitorColumn", "the competitors");
}

void GuessPlayerOfForm(Roles& columns) {
  GuessFirst(
      columns, "PlayerColumn",
      {"player", "playername", "entry", "participant", "name", "yourname", "fullname", "nickname"});
  for (const char* word : {"name", "player", "user", "username", "email", "mail"}) {
    const Names free = columns.Free();
    const auto named = std::find_if(free.begin(), free.end(),
                                    [&](auto& header) { return HasWord(header, {word}); });
    if (columns.IsOpen("PlayerColumn") && named != free.end()) columns.Take("PlayerColumn", *named);
  }
}

void GuessRound(Roles& columns) {
  columns.Guess("RoundColumn", {{"round", "roundname", "rnd"}, {"stage", "stagename", "phase"}});
}

}  // namespace

Roles ChooseGameColumns(const Evidence& evidence, const ColumnChoice& named) {
  const Names& headers = evidence.Headers();
  Roles columns(headers, named);
  if (!columns.Has("FirstColumn") && !columns.Has("SecondColumn")) {
    columns.Guess("LoserColumn", {{"loser", "losername", "losingteam", "lteam", "lteamname"},
                                  {"loserid", "lteamid", "teamidloser"}});
  } else if (columns.Has("LoserColumn")) {
    throw InputError("set LoserColumn, or FirstColumn and SecondColumn, but not both.");
  }
  columns.Guess("WinnerColumn", {{"winner", "winnername", "winningteam", "wteam", "wteamname"},
                                 {"winnerid", "wteamid", "teamidwinner"}});
  const bool byWinner = columns.Has("LoserColumn");
  if (byWinner) {
    columns.Require("WinnerColumn", "the winners");
  } else {
    columns.Guess("FirstColumn", {{"first", "home", "hometeam", "hometeamname", "team1", "teama",
                                   "player1", "playera", "side1", "white"},
                                  {"homeneutral", "p1"}});
    columns.Guess("SecondColumn", {{"second", "away", "awayteam", "awayteamname", "visitor",
                                    "team2", "teamb", "player2", "playerb", "side2", "black"},
                                   {"visitorneutral", "visitorteam", "p2"}});
    if (!columns.Has("FirstColumn") || !columns.Has("SecondColumn")) {
      throw InputError("no columns look like the two sides of a game. The columns are ",
                       QuotedList(headers),
                       ". Set WinnerColumn and LoserColumn, or FirstColumn and SecondColumn.");
    }
  }
  for (const auto& [prefix, side] : {std::pair{"First", byWinner ? "WinnerColumn" : "FirstColumn"},
                                     {"Second", byWinner ? "LoserColumn" : "SecondColumn"}}) {
    GuessBeside(columns, Concat(prefix, "ScoreColumn"), side,
                {"score", "goals", "points", "pts", "ft"});
    GuessBeside(columns, Concat(prefix, "ShootOutColumn"), side,
                {"scorepenalties", "penalties", "penalty", "pens", "shootout", "pen", "so", "pso",
                 "pk", "pks", "p"});
    GuessBeside(columns, Concat(prefix, "ExtraTimeColumn"), side,
                {"scoreet", "goalset", "et", "aet", "extratime", "scoreextratime"});
    GuessBeside(columns, Concat(prefix, "SeedColumn"), side, {"seed"});
  }
  if (!byWinner) {
    GuessByInitials(columns, "ShootOutColumn", {"pen", "pens", "p"});
    GuessByInitials(columns, "ExtraTimeColumn", {"goalaet", "goalet"});
  }
  if (!byWinner && columns.IsOpen("ScoreColumn")) {
    columns.Guess("FirstScoreColumn", {{"fthg"}});
    columns.Guess("SecondScoreColumn", {{"ftag"}});
    GuessScoresByPlace(columns, headers);
  }
  if (!columns.Has("SecondShootOutColumn")) {
    columns.Guess("FirstShootOutColumn", {{"scorepenalties"},
                                          {"penaltyscore"},
                                          {"shootoutscore"},
                                          {"penalties"},
                                          {"pens"},
                                          {"shootout"},
                                          {"penaltyshootout"},
                                          {"pso"}});
  }
  if (!columns.Has("FirstScoreColumn") || !columns.Has("SecondScoreColumn")) {
    columns.Guess("ScoreColumn",
                  {{"score", "scores"},
                   {"ft", "scoreft", "ftscore", "fulltimescore", "fulltime", "finalscore"}});
    if (!byWinner && !columns.Has("WinnerColumn"))
      GuessScores(columns, "ScoreColumn", evidence, {"result", "outcome"});
    if (!byWinner && !columns.Has("ScoreColumn")) {
      columns.Guess("WinnerColumn", {{"result", "outcome"}});
      if (!columns.Has("WinnerColumn")) {
        throw InputError(
            "no column looks like the winners or the scores. Set WinnerColumn or "
            "ScoreColumn to one of ",
            QuotedList(headers), ", or FirstScoreColumn and SecondScoreColumn to two.");
      }
    }
  }
  GuessScores(
      columns, "ExtraTimeColumn", evidence,
      {"et", "aet", "scoreet", "extratime", "extratimescore", "afterextratime", "ot", "overtime"});
  if (!columns.Has("SecondShootOutColumn"))
    GuessScores(columns, "FirstShootOutColumn", evidence, {"p", "scorep", "pen", "pk"});
  const Names first = FirstHeaders(columns.Free());
  const auto asStatus = [&](const std::string& header) {
    if (!IsOneOf(header, first) ||
        !HasWord(header, {"status", "state", "comment", "comments", "note", "notes", "remarks"}))
      return 0;
    const Names& cells = evidence.Cells(header);
    const bool stops = std::any_of(cells.begin(), cells.end(), [](const auto& cell) {
      return StoppageIn(cell) != Stoppage::None;
    });
    return stops ? 1 + HasWord(header, {"status"}) : 0;
  };
  if (columns.IsOpen("StatusColumn"))
    columns.Take("StatusColumn", columns.Best("StatusColumn", asStatus));
  GuessRound(columns);
  columns.Guess("OrderColumn", {{"order", "gameorder"}, {"matchnum", "matchnumber", "gamenumber"}});
  GuessFormat(columns, evidence);
  return columns;
}

Roles ChooseDrawColumns(const Names& headers, const ColumnChoice& named) {
  Roles columns(headers, named);
  columns.Guess("PositionColumn", {{"position", "drawposition", "slot"}, {"pos", "line", "draw"}});
  columns.Guess("SeedColumn", {{"seed", "seeding", "teamseed"}, {"rank", "ranking"}});
  GuessCompetitor(columns);
  for (const auto& header : headers) {
    for (const std::string_view word : {"region", "conference", "division", "section", "half"}) {
      if (columns.IsOpen("Regions") && EndsWith(Simplified(header), word))
        columns.Take("Regions", header);
    }
  }
  return columns;
}

Roles ChoosePickColumns(const Names& headers, const ColumnChoice& named) {
  Roles columns(headers, named);
  GuessRound(columns);
  if (!columns.Has("RoundColumn")) {
    GuessPlayerOfForm(columns);
    return columns;
  }
  // With only one other column, that is the pick, and there is one player.
  if (headers.size() > 2)
    columns.Guess(
        "PlayerColumn",
        {{"entry", "participant", "user", "bracket"}, {"player", "playername"}, {"name"}});
  GuessCompetitor(columns);
  return columns;
}

Roles ChooseChanceColumns(const Names& headers, const ColumnChoice& named) {
  Roles columns(headers, named);
  GuessCompetitor(columns);
  return columns;
}

Roles ChooseMarkColumns(const Names& headers, const ColumnChoice& named) {
  Roles columns(headers, named);
  if (HasColumnsOf(TableKind::Bracket, headers)) return columns;
  columns.Guess("MarkColumn", {{"mark", "marked", "chosen", "selected", "best", "winner", "won"}});
  columns.Require("MarkColumn", "a mark on one child of each parent");
  return columns;
}

}  // namespace espalier
