#include "BracketTips.h"

#include <cmath>

#include "Unicode.h"

namespace espalier {
namespace {

constexpr std::size_t MostLines = 16;

std::string Seeded(const ShownBracket& shown, Row node) {
  const Row competitor = shown.leaders[node];
  if (competitor != NoRow && shown.Owner(competitor) == NoRow) return "a loser still to come";
  if (competitor == NoRow)
    return shown.bracket.isTournament ? "a winner still to come" : Printable(shown.Name(node));
  const double seed = shown.bracket.seeds[competitor];
  return Printable(shown.Name(competitor)) +
         (std::isnan(seed) ? "" : Concat(" (", NumberText(seed), ')'));
}

std::string WithScore(const Bracket& bracket, Row contest, const std::string& text) {
  return bracket.scores[contest].empty() ? text
                                         : Concat(text, ", ", Printable(bracket.scores[contest]));
}

/// A line for each game of a tie.
void AddLegs(const ShownBracket& shown, Row contest, std::vector<std::string>& lines) {
  const Tie* tie = shown.bracket.TieAt(contest);
  if (!tie) return;
  const std::array sides{contest + 1, shown.bracket.tree.end[contest + 1]};
  Row number = 0;
  for (const Leg& leg : tie->legs) {
    const Row winner = leg.winner < 0 ? NoRow : shown.leaders[sides.at(leg.winner)];
    if (lines.size() == MostLines) break;
    lines.emplace_back(
        Trimmed(Concat(tie->isSeries ? "Game " : "Leg ", ++number, ": ",
                       winner == NoRow ? "drawn" : Printable(shown.Name(winner)) + " won", ' ',
                       Printable(leg.score))));
  }
}

/// A line for each contest on the way from a leaf.
void AddRun(const BracketDiagram& diagram, Row competitor, std::vector<std::string>& lines) {
  const ShownBracket& shown = *diagram.shown;
  const Bracket& bracket = shown.bracket;
  const PerRound& values = diagram.Values();
  for (Row node = competitor; node != 0 && lines.size() < MostLines;
       node = bracket.tree.parent[node]) {
    const Row contest = bracket.tree.parent[node];
    const Row other = node == contest + 1 ? bracket.tree.end[node] : contest + 1;
    if (contest == 0 && shown.IsOpenEnded()) break;
    std::vector<std::string> parts;
    if (shown.leaders[node] == competitor) {
      const char* verb = bracket.winners[contest] == NoRow  ? "meets "
                         : bracket.winners[contest] == node ? "beat "
                                                            : "lost to ";
      parts.push_back(WithScore(bracket, contest, verb + Seeded(shown, other)));
    }
    const Row round = bracket.rounds[contest];
    if (!values.empty() && !values[round].empty() && !std::isnan(values[round][competitor])) {
      parts.push_back(Fixed(100 * values[round][competitor], 1) +
                      (diagram.overlay == OverlayKind::Chances ? "% chance" : "% of the pool"));
    }
    if (!parts.empty())
      lines.push_back(Concat(Printable(bracket.RoundName(contest)), ": ", Join(parts, "; ")));
  }
}

std::string Finish(const ShownBracket& shown, Row node, std::vector<std::string> lines,
                   const Texts& known) {
  for (auto& detail : shown.details.Of(node, known)) {
    if (lines.size() < MostLines) lines.push_back(std::move(detail));
  }
  return Join(lines, "\n");
}

}  // namespace

std::string GameToolTip(const BracketDiagram& diagram, Row contest) {
  const ShownBracket& shown = *diagram.shown;
  const Bracket& bracket = shown.bracket;
  const Row winner = bracket.winners[contest];
  if (!bracket.isTournament) {
    return Finish(
        shown, contest,
        {Printable(shown.Name(contest)),
         winner == NoRow ? "No child is chosen" : "Chosen: " + Printable(shown.Name(winner))},
        {shown.Name(contest)});
  }
  const std::string heading = Printable(bracket.RoundName(contest));
  // The columns of a game that is still to come at this stage would give away its result.
  if (winner == NoRow) {
    if (contest == 0 && shown.IsOpenEnded())
      return heading + "\nThe games do not say who meets whom.";
    std::vector<std::string> lines{heading, Concat(Seeded(shown, contest + 1), " against ",
                                                   Seeded(shown, bracket.tree.end[contest + 1]))};
    AddLegs(shown, contest, lines);
    return Join(lines, "\n");
  }
  const Row loser = LosingChild(bracket, contest);
  std::vector<std::string> lines{
      Concat(heading, ", game ", Grouped(bracket.games[contest])),
      WithScore(bracket, contest, Concat(Seeded(shown, winner), " beat ", Seeded(shown, loser)))};
  AddLegs(shown, contest, lines);
  if (diagram.IsUpset(contest)) lines.emplace_back("An upset");
  const auto name = [&](Row node) {
    return shown.Name(shown.leaders[node] == NoRow ? node : shown.leaders[node]);
  };
  return Finish(shown, contest, std::move(lines),
                {name(winner), name(loser), bracket.RoundName(contest), bracket.scores[contest]});
}

std::string CompetitorToolTip(const BracketDiagram& diagram, Row competitor) {
  const ShownBracket& shown = *diagram.shown;
  const Bracket& bracket = shown.bracket;
  std::vector<std::string> lines{Seeded(shown, competitor)};
  if (!bracket.isTournament) {
    if (shown.reach[competitor] != competitor)
      lines.push_back("Chosen up to " + Printable(shown.Name(shown.reach[competitor])));
    return Finish(shown, competitor, std::move(lines), {shown.Name(competitor)});
  }
  AddRun(diagram, competitor, lines);
  if (!shown.others.empty() && shown.others[competitor] != NoRow)
    AddRun(diagram, shown.others[competitor], lines);
  std::string text = Finish(shown, competitor, std::move(lines), {shown.Name(competitor)});
  return bracket.labels[competitor].empty() || !diagram.TakesPicks()
             ? text
             : text + "\nClick to pick one more win, or drag to a round.";
}

}  // namespace espalier
