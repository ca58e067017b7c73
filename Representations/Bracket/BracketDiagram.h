#pragma once

#include "BracketRows.h"
#include "Diagram.h"
#include "OwnPicks.h"

namespace espalier {

enum class BracketStyle { AdaptiviTree, Classic };
enum class BracketSides { Automatic, Mirrored, OneSided };
enum class OverlayKind { Automatic, None, Picks, Chances, PoolShare };
enum class YesOrNo { Automatic, Yes, No };

/// With no Players set, a pool this small is shown whole, and of a larger one the leader.
constexpr Row SmallPool = 2;

/// The display properties. BracketRepresentation.xml describes each.
struct BracketOptions {
  BracketStyle style = BracketStyle::AdaptiviTree;
  BracketSides sides = BracketSides::Automatic;
  OverlayKind overlay = OverlayKind::Automatic;
  Names players;
  Names picks;
  std::string pickerName = "My picks";
  int upsetMargin = 3;
  bool showUpsets = true;
  bool showSeeds = true;
  bool showScores = true;
  Beaten beaten = Beaten::Grey;
  YesOrNo showStandings = YesOrNo::Automatic;
};

/// One copy of the bracket, with one player's picks or none.
struct Panel {
  std::string heading;
  std::vector<Pick> picks;
  bool isOwn = false;  ///< they were made in the view
  Row player = NoRow;  ///< of the overlay
};

/// The figure of Tan, Smith, Lee and Robertson, "AdaptiviTree: Adaptive Tree Visualization for
/// Tournament-Style Brackets", or a classic bracket. Documentation/Examples/bracket.py draws one.
class BracketDiagram : public Diagram {
 public:
  /// Throws InputError for an unknown player, and for an overlay that the table lacks.
  BracketDiagram(std::shared_ptr<const ShownBracket> data, BracketOptions given);

  std::unique_ptr<Body> Arrange(const Style& style, Size room) const override;
  Band Footer(const Style& style, double width) const override;
  Names Notes(const Style& style) const override;
  LegendParts Legend(const Style& style, double width) const override;
  double WantedHeight(const Style& style, double width) const override;

  bool IsClassic() const { return options.style == BracketStyle::Classic; }
  /// The classic style has no variants.
  Beaten BeatenAre() const { return IsClassic() ? Beaten::Grey : options.beaten; }
  bool IsRemoved(Row leaf) const { return BeatenAre() == Beaten::Removed && shown->IsOut(leaf); }
  bool TakesPicks() const { return shown->bracket.isTournament && !shown->bracket.HasDrops(); }
  bool IsUpset(Row contest) const {
    return options.showUpsets && shown->SeedGap(contest) >= std::max(options.upsetMargin, 1);
  }
  /// True if the user asked for these panels, and they are not just the default.
  bool PanelsAreChosen() const { return !ownPicks.IsEmpty() || !options.players.empty(); }
  /// The values of the per-round overlay; empty if there is none.
  const PerRound& Values() const;

  const std::shared_ptr<const ShownBracket> shown;
  const BracketOptions options;
  const BracketRows rows;
  const OwnPicks ownPicks;
  const OverlayKind overlay;  ///< never Automatic
  const std::vector<Panel> panels;

 private:
  OverlayKind ChooseOverlay() const;
  std::vector<Panel> ChoosePanels() const;
};

}  // namespace espalier
