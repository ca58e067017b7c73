#include "BracketScores.h"

#include <cmath>

#include "BracketLines.h"
#include "BracketOverlays.h"

namespace espalier {
namespace {

// In font sizes.
constexpr double Lift = 0.72;
constexpr double Height = 1.35;  ///< what a score needs between two lines

/// In points. A narrower round has room for no score.
constexpr double NarrowestRound = 12;

class ScorePlacer {
 public:
  ScorePlacer(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Panel& panel, const Style& style)
      : scene_(scene),
        diagram_(diagram),
        shown_(*diagram.shown),
        bracket_(shown_.bracket),
        frame_(frame),
        style_(style),
        margin_(panel.picks.empty() ? 0 : PickBarThickness(frame, style) / 2 - 1),
        size_(0.85 * frame.FontSize()),
        least_(std::min(size_, style.isPage ? 5 : 6.5)) {}

  void Run(const Panel& panel) {
    FindLines(panel);
    std::vector<double> fitting;
    for (const Row contest : frame_.Contests()) {
      if (!TextOf(contest).empty()) fitting.push_back(FittingSize(contest, TextOf(contest)));
    }
    if (fitting.empty()) return;
    // One size serves nearly all, so that they look alike.
    const auto usual = fitting.begin() + Count(fitting) / 5;
    std::nth_element(fitting.begin(), usual, fitting.end());
    if (bracket_.isTournament) size_ = std::clamp(*usual, std::max(least_, 0.8 * size_), size_);
    for (const Row contest : frame_.Contests()) {
      if (!TextOf(contest).empty()) Place(contest);
    }
  }

 private:
  /// Any other hierarchy has the names of its inner nodes there.
  std::string_view TextOf(Row contest) const {
    if (const Row leader = shown_.leaders[contest]; leader != NoRow && diagram_.IsRemoved(leader))
      return {};
    return bracket_.isTournament ? bracket_.scores[contest] : bracket_.labels[contest];
  }

  std::pair<bool, Row> BandOf(Row node, Row round) const {
    return {frame_.IsRight(node) && round < bracket_.RoundCount(), round};
  }

  void FindLines(const Panel& panel) {
    const auto add = [&](Row node, Row first, Row end) {
      for (Row round = first; round < end; ++round)
        lines_[BandOf(node, round)].push_back(frame_.Y(node));
    };
    for (const Row leaf : frame_.Leaves()) {
      add(leaf, bracket_.IsDrop(leaf) ? bracket_.rounds[bracket_.from[leaf]] : 1,
          frame_.NextRound(shown_.reach[leaf]));
    }
    for (const Row contest : frame_.Contests()) {
      if (shown_.leaders[contest] == NoRow)
        add(contest, bracket_.rounds[contest], frame_.NextRound(contest));
    }
    for (const Pick& pick : panel.picks)
      add(pick.competitor, bracket_.rounds[pick.contest], bracket_.rounds[pick.contest] + 1);
    for (Row round = 1; shown_.lowerStart != NoRow && round <= bracket_.RoundCount(); ++round) {
      if (shown_.partNames[1][round - 1].empty()) continue;
      for (const double side : {-0.5, 0.5})
        lines_[{false, round}].push_back(frame_.LowerHeadingY() + side * style_.fontSize);
    }
    for (auto& entry : lines_) std::sort(entry.second.begin(), entry.second.end());
  }

  Rect RoomOf(Row contest) const {
    Rect bar = frame_.TextBar(ResultSide(bracket_, frame_, contest), bracket_.rounds[contest]);
    const bool isByStar =
        contest == 0 || (frame_.IsMiddle(0) && bracket_.tree.parent[contest] == 0);
    return bar.Grown(-(isByStar ? 0.7 : 0.35) * frame_.FontSize(), 0);
  }

  double FittingSize(Row contest, std::string_view text) const {
    return RoomOf(contest).width / std::max(style_.type.Width(text, {1}), 0.1);
  }

  /// From a contest's line to the next above it, and to the next below.
  std::pair<double, double> Gaps(Row contest) {
    const double y = frame_.Y(contest);
    const auto& ys = lines_[BandOf(contest, bracket_.rounds[contest])];
    const auto above = std::lower_bound(ys.begin(), ys.end(), y - 0.01);
    const auto below = std::upper_bound(ys.begin(), ys.end(), y + 0.01);
    // The headings leave a little room above the first row.
    return {y - (above == ys.begin() ? frame_.Visible().y - 0.6 * size_ - margin_ : above[-1]),
            below == ys.end() ? 2 * (frame_.Visible().Bottom() - y) : *below - y};
  }

  void Add(Row contest, std::string_view text, double size, double offset) {
    // Grey would not stand out from the bar of a chance.
    const Color color = diagram_.Values().empty() ? style_.theme.quiet : style_.theme.ink;
    TextMark mark = style_.type.Text({}, text, {size}, color);
    mark.CentreOn(
        {RoomOf(contest).Centre().x, frame_.Y(contest) + offset + std::copysign(margin_, offset)});
    scene_.Add(std::move(mark));
  }

  void Place(Row contest) {
    std::string text(TextOf(contest));
    if (!bracket_.isTournament) text = style_.type.Shortened(text, {size_}, RoomOf(contest).width);
    const double wide = std::min(size_, FittingSize(contest, text));
    const auto [over, beneath] = Gaps(contest);
    const double above = over - 2 * margin_;
    const double below = beneath - 3 * margin_;
    // The line below may have a score of its own in the same gap.
    const double under = (below - Height * size_) / Height;
    if (const double size = std::min(wide, above / Height); size >= least_) {
      Add(contest, text, size, -Lift * size);
    } else if (std::min(wide, under) >= least_) {
      Add(contest, text, std::min(wide, under), Lift * std::min(wide, under));
    } else {
      PlaceOnTwoLines(contest, text, std::min({size_, above / Height, under}));
    }
  }

  void PlaceOnTwoLines(Row contest, std::string_view text, double size) {
    const std::size_t space =
        std::min(text.find(' ', text.size() / 2 - text.size() / 8), text.rfind(' '));
    if (space == std::string_view::npos) return;
    const std::array parts{text.substr(0, space), text.substr(space + 1)};
    size = std::min({size, FittingSize(contest, parts[0]), FittingSize(contest, parts[1])});
    if (size < least_) return;
    Add(contest, parts[0], size, -Lift * size);
    Add(contest, parts[1], size, Lift * size);
  }

  Scene& scene_;
  const BracketDiagram& diagram_;
  const ShownBracket& shown_;
  const Bracket& bracket_;
  const BracketFrame& frame_;
  const Style& style_;
  double margin_;  ///< what the bar of a pick takes on each side of a line
  double size_;
  double least_;
  std::map<std::pair<bool, Row>, std::vector<double>> lines_;  ///< those that cross each round
};

}  // namespace

void AddScores(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
               const Panel& panel, const Style& style) {
  const Row last = diagram.shown->bracket.RoundCount();
  if (diagram.options.showScores && frame.Bar(1, last, 0).width >= NarrowestRound)
    ScorePlacer(scene, diagram, frame, panel, style).Run(panel);
}

void AddTiesInPlay(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                   const Style& style) {
  const Bracket& bracket = diagram.shown->bracket;
  if (!diagram.options.showScores || frame.IsCrowded()) return;
  const Font font{0.85 * frame.FontSize(), true};
  for (const Row contest : frame.Contests()) {
    const Tie* tie = bracket.TieAt(contest);
    if (!tie || bracket.winners[contest] != NoRow) continue;
    const std::array sides{contest + 1, bracket.tree.end[contest + 1]};
    for (std::size_t at = 0; at < 2; ++at) {
      const Row side = sides[at];
      const Rect bar = frame.TextBar(side, bracket.rounds[contest]);
      TextMark mark = style.type.Text({}, tie->legs.back().standing[at], font, style.theme.ink);
      const double inset = 0.3 * font.size;
      if (mark.width + 2 * inset > (frame.IsMiddle(contest) ? bar.width / 2 : bar.width)) continue;
      const bool isOnResult = std::abs(frame.Y(side) - frame.Y(contest)) < 0.4 * font.size;
      mark.at = {frame.IsRight(side) ? bar.Right() - inset - mark.width : bar.x + inset,
                 frame.Y(side) + (isOnResult ? (at == 0 ? -Lift : Lift) * font.size : 0)};
      scene.Add(std::move(mark));
    }
  }
}

}  // namespace espalier
