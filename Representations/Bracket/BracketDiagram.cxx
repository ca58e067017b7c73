#include "BracketDiagram.h"

#include "BracketBody.h"
#include "BracketLegend.h"
#include "EditDistance.h"
#include "Legend.h"
#include "PlaceGamesBand.h"

namespace espalier {

BracketDiagram::BracketDiagram(std::shared_ptr<const ShownBracket> data, BracketOptions given)
    : shown(std::move(data)),
      options(std::move(given)),
      rows(*shown, BeatenAre()),
      ownPicks(shown->bracket, shown->competitors, options.picks),
      overlay(ChooseOverlay()),
      panels(ChoosePanels()) {}

OverlayKind BracketDiagram::ChooseOverlay() const {
  if (options.overlay == OverlayKind::Chances && shown->chances.empty()) {
    throw InputError("Overlay is Chances, but the bracket has none. Apply RoundChances first.");
  }
  if (options.overlay == OverlayKind::PoolShare && shown->shares.empty()) {
    throw InputError(
        "Overlay is Pool Share, but the bracket has no picks. Apply ScorePicks first.");
  }
  if (options.overlay != OverlayKind::Automatic) return options.overlay;
  if (PanelsAreChosen()) return OverlayKind::Picks;
  if (!shown->chances.empty()) return OverlayKind::Chances;
  return shown->overlay.pool.players.empty() ? OverlayKind::None : OverlayKind::Picks;
}

std::vector<Panel> BracketDiagram::ChoosePanels() const {
  std::vector<Panel> chosen;
  if (overlay != OverlayKind::Picks) return {Panel()};
  const auto add = [&](const std::string& player, std::vector<Pick> picks, Row index) {
    const Standing standing = shown->judge.Score(picks);
    chosen.push_back(
        {Concat(player, ": ", Rounded(standing.score), standing.score == 1 ? " point" : " points",
                standing.open > 0 ? ", at most " + Rounded(standing.maxScore) : ""),
         std::move(picks), index == NoRow, index});
  };
  const Pool& pool = shown->overlay.pool;
  if (!ownPicks.IsEmpty()) add(options.pickerName, ownPicks.ToList(), NoRow);
  for (const auto& name : options.players) {
    const auto player = std::find(pool.players.begin(), pool.players.end(), name);
    if (pool.players.empty())
      throw InputError("Players is set, but the bracket has no picks. Apply ScorePicks first.");
    if (player == pool.players.end()) {
      throw InputError("Players has ", Quoted(name), ", who is not among the ",
                       Counted(Count(pool.players), "player"),
                       " that the overlay holds. The nearest name is ",
                       Quoted(Nearest(name, {pool.players.begin(), pool.players.end()})), ".");
    }
    const auto index = static_cast<Row>(player - pool.players.begin());
    add(name, pool.PicksOf(index), index);
  }
  const Row defaults = !chosen.empty()                    ? 0
                       : Count(pool.players) <= SmallPool ? Count(pool.players)
                                                          : 1;
  for (Row player = 0; player < defaults; ++player)
    add(pool.players[player], pool.PicksOf(player), player);
  if (chosen.empty()) chosen.emplace_back();
  return chosen;
}

const PerRound& BracketDiagram::Values() const {
  static const PerRound none;
  return overlay == OverlayKind::Chances     ? shown->chances
         : overlay == OverlayKind::PoolShare ? shown->shares
                                             : none;
}

std::unique_ptr<Body> BracketDiagram::Arrange(const Style& style, Size room) const {
  return std::make_unique<BracketBody>(*this, style, room);
}

Band BracketDiagram::Footer(const Style& style, double width) const {
  return style.wording.HidesPart("Third place") ? Band()
                                                : DrawPlaceGames(shown->bracket, style, width);
}

Names BracketDiagram::Notes(const Style&) const {
  Names notes;
  if (options.showScores && !IsClassic()) {
    if (shown->hasTies[0]) {
      notes.push_back(Concat("The score of a tie of several legs is the aggregate.",
                             shown->hasAwayGoals ? " (a): won on away goals." : ""));
    }
    if (shown->hasTies[1]) notes.emplace_back("The score of a series is the games won.");
  }
  if (const Names& unscored = shown->overlay.unscored; !unscored.empty()) {
    notes.push_back(Concat("Not scored, for a fault in the picks: ", QuotedList(unscored, 3)));
  }
  if (const Names& ignored = ownPicks.Ignored(); !ignored.empty()) {
    notes.push_back(Concat(Counted(Count(ignored), "pick does", "picks do"),
                           " not fit this bracket, and ", ignored.size() == 1 ? "is" : "are",
                           " ignored: ", QuotedList(ignored, 3)));
  }
  return notes;
}

LegendParts BracketDiagram::Legend(const Style& style, double) const {
  return BracketLegend(*this, style);
}

double BracketDiagram::WantedHeight(const Style& style, double width) const {
  return BracketBody::HeightForAllNames(*this, style, width);
}

}  // namespace espalier
