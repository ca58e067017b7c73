#include "PlaceGamesBand.h"

#include "BracketLook.h"

namespace espalier {
namespace {

constexpr Row MostLines = 4;

/// Returns its width.
double DrawGame(Scene& scene, const PlaceGame& game, const Style& style, double mostForText) {
  const double em = style.fontSize;
  const double upper = style.LineHeight() / 2;
  const double lower = 3 * upper;
  const auto text = [&](std::string_view words, Point at, Font font) {
    return style.type.Text(at, style.type.Shortened(style.Label(words), font, mostForText), font,
                           OutColor(style.theme));
  };
  TextMark heading = text(game.title, {0, 2 * upper}, style.Bold());
  std::array names{text(game.winner, {0, upper}, style.Normal()),
                   text(game.loser, {0, lower}, style.Normal())};
  const double start = heading.width + em + std::max(names[0].width, names[1].width);
  for (TextMark& name : names) {
    name.at.x = start - name.width;
    scene.Add(std::move(name));
  }
  scene.Add(std::move(heading));
  const Pen pen = OutPen(style.theme);
  scene.Add(PathMark{{{start + 0.3 * em, upper}, {start + 4 * em, upper}}, pen});
  scene.Add(PathMark{
      {{start + 0.3 * em, lower}, {start + 1.3 * em, lower}, {start + 1.3 * em, upper}}, pen});
  TextMark score = text(game.score, {start + 4.4 * em, upper}, style.Small());
  const double width = score.at.x + score.width;
  scene.Add(std::move(score));
  return width;
}

}  // namespace

Band DrawPlaceGames(const Bracket& bracket, const Style& style, double width) {
  // The higher places are played for last.
  std::vector<const PlaceGame*> games;
  for (auto game = bracket.placeGames.rbegin(); game != bracket.placeGames.rend(); ++game)
    games.push_back(&*game);
  std::stable_partition(games.begin(), games.end(),
                        [](auto* game) { return game->title == ThirdPlaceTitle; });
  Band band;
  Point at;
  Row lines = 1;
  const double height = 2 * style.LineHeight();
  for (Row index = 0; index < Count(games); ++index) {
    Scene scene;
    const double own = DrawGame(scene, *games[index], style, width / 4);
    if (at.x > 0 && at.x + own > width) {
      at = {0, at.y + height + style.fontSize / 2};
      if (++lines > MostLines) {
        band.scene.Add(
            style.type.Text(at + Point{0, style.fontSize / 2},
                            Concat('+', Counted(Count(games) - index, "more game"), " for places"),
                            style.Small(), style.theme.quiet));
        band.height = at.y + style.LineHeight();
        break;
      }
    }
    band.scene.Append(std::move(scene), at);
    at.x += own + 2.5 * style.fontSize;
    band.height = at.y + height;
  }
  return band;
}

}  // namespace espalier
