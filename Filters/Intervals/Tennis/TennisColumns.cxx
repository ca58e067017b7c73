#include "TennisColumns.h"

#include "RallyScores.h"
#include "SpanColumns.h"

namespace espalier {
namespace {

/// The share of a column's neighbouring numbers that pass a test; 0 if it has few.
template <class Test>
double ShareOfSteps(const std::vector<double>& numbers, const Test& test) {
  Row passed = 0;
  for (Row at = 1; at < Count(numbers); ++at) passed += test(numbers[at] - numbers[at - 1]);
  return Count(numbers) < 3 ? 0 : static_cast<double>(passed) / (Count(numbers) - 1);
}

/// A column `rally` either numbers the rallies, or counts the shots of each.
void GuessRallyNumber(Roles& columns, const Evidence& evidence) {
  for (const std::string& header : HeadersLike(columns.Free(), {"rally"})) {
    const std::vector<double> numbers = evidence.Numbers(header);
    const bool rises =
        ShareOfSteps(numbers, [](double step) { return step == 1; }) > 0.02 &&
        ShareOfSteps(numbers, [](double step) { return step == 0 || step == 1; }) > 0.8;
    if (rises && columns.IsOpen("PointColumn")) columns.Take("PointColumn", header);
  }
  columns.Guess("PointColumn", {{"rallyno", "rallynumber", "rallynum", "rallyindex"},
                                {"pointnum", "pointindex"},
                                {"rallyid"},
                                {"pointid"}});
}

/// A rally has one server. ShuttleSet's column of that name tells the first stroke from the others.
bool ChangesWithinRallies(const Names& cells, const Names& rallies) {
  Row changes = 0;
  for (Row at = 1; at < Count(cells); ++at) {
    changes += !rallies[at].empty() && rallies[at] == rallies[at - 1] && !cells[at].empty() &&
               !cells[at - 1].empty() && cells[at] != cells[at - 1];
  }
  return changes > 2 && 20 * changes > Count(cells);
}

/// Whose score a header holds: "a" for "roundscore_A", "home" for "home_team_score". Blank if none.
std::string OwnerOfScore(const std::string& header) {
  std::string owner;
  bool isScore = false;
  for (const std::string& word : HeaderWords(header)) {
    if (IsOneOf(word, {"score", "roundscore", "points", "pts"})) {
      isScore = true;
    } else if (!IsOneOf(word, {"team", "player", "side"})) {
      owner += word;
    }
  }
  // Tennis files count all the points of a match in columns such as p1_points.
  if (HasWord(header, {"score"}) && (owner == "1" || owner == "2")) return owner == "1" ? "a" : "b";
  return isScore ? owner : "";
}

/// Two columns such as home_score and away_score, if they count by ones.
void GuessRunningScores(Roles& columns, const Evidence& evidence) {
  const auto find = [&](Synonyms owners) {
    for (const std::string& header : columns.Free()) {
      if (IsOneOf(OwnerOfScore(header), owners)) return header;
    }
    return std::string();
  };
  const std::string first = find({"a", "home", "my", "our", "us", "left"});
  const std::string second = find(
      {"b", "away", "visiting", "visitor", "guest", "opponent", "opp", "their", "them", "right"});
  if (first.empty() || second.empty()) return;
  std::vector<std::optional<Call>> scores;
  scores.reserve(evidence.RowCount());
  for (Row row = 0; row < evidence.RowCount(); ++row)
    scores.push_back(
        ParseCall(Concat(evidence.Cells(first)[row], ':', evidence.Cells(second)[row])));
  if (!CountsByOnes(scores)) return;
  columns.Take("FirstScoreColumn", first);
  columns.Take("SecondScoreColumn", second);
}

}  // namespace

Roles ChooseTennisColumns(const Evidence& evidence, const ColumnChoice& named) {
  Roles columns(evidence.Headers(), named);
  columns.Guess("MatchColumn", {{"matchid"}, {"match"}});
  columns.Guess("SetColumn", {{"setno", "setnumber", "set"}, {"setnum"}});
  columns.Guess("GameColumn", {{"gameno", "gamenumber", "game"}, {"gm"}, {"gamenum"}});
  columns.Guess("PointColumn", {{"pointno", "pointnumber", "pt", "point"}});
  GuessRallyNumber(columns, evidence);
  columns.Guess("WinnerColumn",
                {{"pointvictor", "pointwinner", "ptwinner"},
                 {"winner", "wonby", "pointwonby"},
                 {"rallywinner", "rallywonby", "getpointplayer", "pointwinnerid"},
                 {"winningteam", "scoringteam", "winnerteam", "pointteam", "pointto"}});
  columns.Guess("ServerColumn", {{"server", "pointserver", "svr"},
                                 {"servingteam", "serveteam", "servingplayer", "servingside"}});
  if (HasWord(columns["WinnerColumn"], {"id"})) columns.Guess("ServerColumn", {{"serverid"}});
  if (columns.IsGuess("ServerColumn") && columns.Has("PointColumn") &&
      ChangesWithinRallies(evidence.Cells(columns["ServerColumn"]),
                           evidence.Cells(columns["PointColumn"])))
    columns.Drop(columns["ServerColumn"]);
  if (!columns.Has("ScoreColumn")) {
    columns.Guess("FirstScoreColumn", {{"p1score", "score1", "player1score"}});
    columns.Guess("SecondScoreColumn", {{"p2score", "score2", "player2score"}});
  }
  if (columns.Has("FirstScoreColumn") || columns.Has("SecondScoreColumn")) {
    columns.Require("FirstScoreColumn", "the first player's score");
    columns.Require("SecondScoreColumn", "the second player's score");
  } else {
    columns.Guess("ScoreColumn", {{"pts", "score", "pointscore"}});
    if (columns.IsOpen("ScoreColumn") && columns.IsOpen("FirstScoreColumn") &&
        columns.IsOpen("SecondScoreColumn"))
      GuessRunningScores(columns, evidence);
    if (!columns.Has("ScoreColumn") && !columns.Has("FirstScoreColumn"))
      columns.Require("WinnerColumn", "the winner of each point, or the score");
  }
  columns.Guess("PhaseColumn", {{"phase"}, {"activity"}});
  columns.Guess("EventColumn", {{"event", "events"}});
  columns.Guess("RallyColumn", {{"rallycount"}, {"rally", "shots"}, {"rallylength", "strokes"}});
  GuessSpan(columns, evidence, true);
  return columns;
}

}  // namespace espalier
