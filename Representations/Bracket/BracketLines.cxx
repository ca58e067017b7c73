#include "BracketLines.h"

#include "BracketLook.h"
#include "BracketTips.h"
#include "RoundNames.h"

namespace espalier {
namespace {

/// A round narrower than this has no band or name.
constexpr double NarrowestRound = 4;

PathMark Line(Point from, Point to, Pen pen) {
  return {{from, to}, pen};
}

/// Calls `use(round, rect)` for each round on each side.
template <class Use>
void ForEachRound(const BracketDiagram& diagram, const BracketFrame& frame, const Use& use) {
  const Bracket& bracket = diagram.shown->bracket;
  if (frame.Bar(1, bracket.RoundCount(), 0).width < NarrowestRound) return;
  for (Row round = 1; round <= bracket.RoundCount(); ++round) {
    use(round, frame.Bar(1, round, 0));
    if (frame.IsMiddle(0) && round < bracket.RoundCount())
      use(round, frame.Bar(bracket.Size() - 1, round, 0));
  }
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
    const Row end = diagram_.IsClassic() ? firstGame : frame_.NextRound(shown_.reach[competitor]);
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
    const Row side = ResultSide(bracket_, frame_, contest);
    const Point start{frame_.X(side, bracket_.rounds[contest]), frame_.Y(contest)};
    const Point end{frame_.X(side, frame_.NextRound(contest)), start.y};
    const State state = shown_.layout.states[contest];
    const Pen joint = state == State::Decided   ? OutPen(theme_)
                      : state == State::Pending ? AlivePen(theme_)
                                                : FuturePen(theme_);
    Rect reach{start.x, start.y};
    if (frame_.IsMiddle(contest)) {
      JoinFinalists(joint);
    } else {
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
    const Row leader = shown_.leaders[contest];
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
      if (leader != NoRow)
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
    if (diagram_.IsUpset(contest))
      scene_.Add(UpsetMark({frame_.X(side, round), frame_.Y(contest)}, 0.7 * size));
    if (contest == 0 && shown_.leaders[0] != NoRow && bracket_.isTournament) {
      scene_.Add(ChampionMark(theme_, {frame_.X(side, round + 1), frame_.Y(0)}, 1.3 * size));
    }
  }

 private:
  Pen PenOf(Row competitor) const {
    return shown_.layout.states[competitor] == State::Out ? OutPen(theme_) : AlivePen(theme_);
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

void AddBands(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style) {
  const Row rounds = diagram.shown->bracket.RoundCount();
  ForEachRound(diagram, frame, [&](Row round, const Rect& bar) {
    if ((rounds - round) % 2 != 0) return;
    scene.Add(BoxMark{{bar.x, frame.Visible().y, bar.width, frame.Visible().height},
                      Mix(style.theme.background, style.theme.ink, 0.04)});
  });
}

void AddRoundNames(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
                   const Style& style, double y) {
  const Names& names = diagram.shown->bracket.roundNames;
  const auto fits = [&](std::string_view text, const Rect& bar) {
    const double space = text.size() > 4 ? 0.7 * style.fontSize : 1;
    return style.type.Width(text, style.Small()) + space <= bar.width;
  };
  bool inFull = true;
  // A narrow play-in may go short by itself.
  ForEachRound(diagram, frame, [&](Row round, const Rect& bar) {
    inFull = inFull && (round == 1 || fits(names[round - 1], bar));
  });
  ForEachRound(diagram, frame, [&](Row round, const Rect& bar) {
    const std::string& name = names[round - 1];
    const std::string text = inFull && fits(name, bar) ? name : ShortRoundName(name, round);
    scene.targets.push_back(
        {{bar.x, y - style.fontSize / 2, bar.width, style.fontSize}, Says(name)});
    if (!fits(text, bar)) return;
    TextMark mark = style.type.Text({bar.Centre().x, y}, text, style.Small(), style.theme.quiet);
    mark.at.x -= mark.width / 2;
    scene.Add(std::move(mark));
  });
}

void AddLines(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
              const Style& style) {
  LinePainter painter(scene, diagram, frame, style.theme);
  for (const Row contest : frame.Contests()) painter.AddContest(contest);
  for (const Row competitor : frame.Leaves()) painter.AddCompetitor(competitor);
  for (const Row contest : frame.Contests()) painter.AddBadges(contest);
}

void AddScores(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
               const Style& style) {
  const Bracket& bracket = diagram.shown->bracket;
  const Font font{0.85 * frame.FontSize()};
  if (!diagram.options.showScores || frame.RowHeight() < 1.7 * font.size) return;
  // Above the bars of the picks, as far as the rows allow.
  const double lift =
      diagram.overlay == OverlayKind::Picks
          ? std::clamp(frame.RowHeight() / 2 - 0.1 * font.size, 0.75 * font.size, 1.1 * font.size)
          : 0.75 * font.size;
  std::vector<TextMark> marks;
  Row tooLong = 0;
  for (const Row contest : frame.Contests()) {
    // Any other hierarchy has the names of its inner nodes there.
    const std::string_view text =
        bracket.isTournament ? bracket.scores[contest] : bracket.labels[contest];
    if (text.empty()) continue;
    const Row side = ResultSide(bracket, frame, contest);
    const Rect bar = frame.Bar(side, bracket.rounds[contest], 0);
    const double room = bar.width - (contest == 0 ? 1.6 : 0.8) * font.size;
    const std::string fitted = style.type.Shortened(text, font, room);
    if (bracket.isTournament && fitted != text) {
      ++tooLong;
      continue;
    }
    TextMark& mark = marks.emplace_back(style.type.Text({bar.Centre().x, frame.Y(contest) - lift},
                                                        fitted, font, style.theme.quiet));
    mark.at.x -= mark.width / 2;
  }
  if (2 * tooLong > Count(marks)) return;
  for (TextMark& mark : marks) scene.Add(std::move(mark));
}

Scene LitLine(const BracketDiagram& diagram, const BracketFrame& frame, const Theme& theme,
              Row competitor) {
  const ShownBracket& shown = *diagram.shown;
  PathMark path{{{frame.X(competitor, 0), frame.Y(competitor)}}, {theme.focusLine.Faded(0.55), 5}};
  for (Row node = competitor;; node = shown.bracket.tree.parent[node]) {
    path.points.push_back({path.points.back().x, frame.Y(node)});
    path.points.push_back({frame.X(competitor, frame.NextRound(node)), frame.Y(node)});
    if (node == shown.reach[competitor]) break;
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
