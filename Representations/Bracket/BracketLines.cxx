#include "BracketLines.h"

#include "BracketLook.h"
#include "BracketTips.h"
#include "DropLines.h"

namespace espalier {
namespace {

PathMark Line(Point from, Point to, Pen pen) {
  return {{from, to}, pen};
}

class LinePainter {
 public:
  LinePainter(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Theme& theme)
      : scene_(scene),
        diagram_(diagram),
        shown_(*diagram.shown),
        bracket_(shown_.bracket),
        frame_(frame),
        theme_(theme) {}

  /// The short first segment, a bye, and in the AdaptiviTree style all the wins after them.
  void AddCompetitor(Row competitor) {
    const double y = frame_.Y(competitor);
    const auto at = [&](Row round) { return Point{frame_.X(competitor, round), y}; };
    const Row firstGame = frame_.NextRound(competitor);
    const Row last = diagram_.IsClassic() ? competitor : shown_.reach[competitor];
    const Row end = EndOfWin(last);
    if (end < frame_.NextRound(last))
      scene_.Add(Line(at(end), at(frame_.NextRound(last)), FuturePen(theme_)));
    if (firstGame == 1 || !bracket_.isTournament) {
      scene_.Add(Line(at(0), at(end), PenOf(competitor)));
      return;
    }
    // After a bye the short first segment comes just before the first game.
    const Point entry = at(firstGame) - (at(1) - at(0));
    scene_.Add(Line(at(0), entry, ByePen(theme_)));
    scene_.Add(Line(entry, at(end), PenOf(competitor)));
  }

  void AddContest(Row contest) {
    const Row leader = shown_.leaders[contest];
    if (leader != NoRow && diagram_.IsRemoved(leader)) return;
    const Row side = ResultSide(bracket_, frame_, contest);
    const Point start{frame_.X(side, bracket_.rounds[contest]), frame_.Y(contest)};
    const Point end{frame_.X(side, frame_.NextRound(contest)), start.y};
    const State state = shown_.layout.states[contest];
    const Pen joint = state == State::Decided   ? OutPen(theme_)
                      : state == State::Pending ? AlivePen(theme_)
                                                : FuturePen(theme_);
    Rect reach{start.x, start.y};
    const Row loser = LosingChild(bracket_, contest);
    const bool hasJoint = loser == NoRow || shown_.leaders[loser] == NoRow ||
                          !diagram_.IsRemoved(shown_.leaders[loser]);
    if (hasJoint && frame_.IsMiddle(contest)) {
      JoinFinalists(joint);
    } else if (hasJoint) {
      double top = start.y;
      double bottom = start.y;
      bracket_.tree.ForEachChild(contest, [&](Row child) {
        top = std::min(top, frame_.Y(child));
        bottom = std::max(bottom, frame_.Y(child));
      });
      top = std::max(top, frame_.Visible().y);
      bottom = std::min(bottom, frame_.Visible().Bottom());
      if (top < bottom) scene_.Add(Line({start.x, top}, {start.x, bottom}, joint));
      reach = {start.x, top, 0, bottom - top};
    }
    if (leader == NoRow || diagram_.IsClassic())
      scene_.Add(Line(start, end, leader == NoRow ? FuturePen(theme_) : PenOf(leader)));

    const double thickness = std::min(frame_.RowHeight(), 1.2 * frame_.FontSize());
    const Rect result{std::min(start.x, end.x), start.y - thickness / 2, std::abs(end.x - start.x),
                      thickness};
    for (const Rect& rect : {reach.Grown(3, 0), result}) {
      Target target{rect,
                    [&diagram = diagram_, contest] { return GameToolTip(diagram, contest); },
                    {},
                    contest};
      if (shown_.Owner(leader) != NoRow)
        target.lit = [&diagram = diagram_, frame = frame_, theme = theme_, leader] {
          return LitLine(diagram, frame, theme, leader);
        };
      scene_.targets.push_back(std::move(target));
    }
  }

  void AddBadges(Row contest) {
    const Row side = ResultSide(bracket_, frame_, contest);
    const Row round = bracket_.rounds[contest];
    const double size = frame_.FontSize();
    if (diagram_.IsUpset(contest) && !diagram_.IsRemoved(shown_.leaders[contest]))
      scene_.Add(UpsetMark({frame_.X(side, round), frame_.Y(contest)}, 0.7 * size));
    if (contest == 0 && shown_.leaders[0] != NoRow && bracket_.isTournament) {
      scene_.Add(ChampionMark(theme_, {frame_.X(side, round + 1), frame_.Y(0)}, 1.3 * size));
    }
  }

 private:
  Pen PenOf(Row competitor) const {
    return shown_.IsOut(competitor) ? OutPen(theme_) : AlivePen(theme_);
  }

  /// Whoever waits for a pairing has not won the rounds that others have played meanwhile.
  Row EndOfWin(Row node) const {
    const bool waits = node > 0 && bracket_.tree.parent[node] == 0 && shown_.IsOpenEnded() &&
                       bracket_.IsContest(node);
    return waits ? bracket_.rounds[node] + 1 : frame_.NextRound(node);
  }

  /// Each finalist's line ends at its edge of the middle band, and turns there towards the final.
  void JoinFinalists(const Pen& pen) {
    bracket_.tree.ForEachChild(0, [&](Row finalist) {
      const double x = frame_.X(finalist, bracket_.RoundCount());
      if (frame_.Y(finalist) != frame_.Y(0))
        scene_.Add(Line({x, frame_.Y(finalist)}, {x, frame_.Y(0)}, pen));
    });
    if (shown_.layout.states[0] != State::Pending) return;
    scene_.Add(Line({frame_.X(1, bracket_.RoundCount()), frame_.Y(0)},
                    {frame_.X(1, bracket_.RoundCount() + 1), frame_.Y(0)}, pen));
  }

  Scene& scene_;
  const BracketDiagram& diagram_;
  const ShownBracket& shown_;
  const Bracket& bracket_;
  const BracketFrame& frame_;
  const Theme& theme_;
};

}  // namespace

Row ResultSide(const Bracket& bracket, const BracketFrame& frame, Row contest) {
  return frame.IsMiddle(contest) && bracket.winners[0] != NoRow ? bracket.winners[0] : contest;
}

void AddLines(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style) {
  LinePainter painter(scene, diagram, frame, style.theme);
  for (const Row contest : frame.Contests()) painter.AddContest(contest);
  for (const Row leaf : frame.Leaves()) {
    if (!diagram.shown->bracket.IsDrop(leaf) && !diagram.IsRemoved(leaf))
      painter.AddCompetitor(leaf);
  }
  AddDropLines(scene, diagram, frame, style.theme);
  for (const Row contest : frame.Contests()) painter.AddBadges(contest);
}

Scene LitLine(const BracketDiagram& diagram, const BracketFrame& frame, const Theme& theme,
              Row competitor) {
  const ShownBracket& shown = *diagram.shown;
  competitor = shown.Owner(competitor);
  PathMark path{{{frame.X(competitor, 0), frame.Y(competitor)}}, {theme.focusLine.Faded(0.55), 5}};
  const auto follow = [&](Row leaf) {
    for (Row node = leaf;; node = shown.bracket.tree.parent[node]) {
      path.points.push_back({path.points.back().x, frame.Y(node)});
      path.points.push_back({frame.X(leaf, frame.NextRound(node)), frame.Y(node)});
      if (node == shown.reach[leaf]) break;
    }
  };
  follow(competitor);
  if (const Row drop = shown.others.empty() ? NoRow : shown.others[competitor]; drop != NoRow) {
    for (const Point point : DropPath(shown, frame, drop)) path.points.push_back(point);
    follow(drop);
  }
  Scene scene;
  scene.Add(std::move(path));
  const double edge = frame.X(competitor, 0) - (frame.IsRight(competitor) ? 0 : frame.NameRoom());
  scene.Add(BoxMark{{edge, frame.Y(competitor) - 0.6 * frame.FontSize(), frame.NameRoom(),
                     1.2 * frame.FontSize()},
                    theme.focusLine.Faded(0.2),
                    {},
                    2});
  return scene;
}

}  // namespace espalier
