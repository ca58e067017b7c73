#include "BracketLook.h"

#include <cmath>

namespace espalier {

Color AliveColor(const Theme& theme) {
  return theme.ink;
}

Color OutColor(const Theme& theme) {
  return Mix(theme.background, theme.ink, 0.5);
}

Pen AlivePen(const Theme& theme) {
  return {theme.ink, 1.5};
}

Pen OutPen(const Theme& theme) {
  return {Mix(theme.background, theme.ink, 0.38), 1};
}

Pen FuturePen(const Theme& theme) {
  return {theme.quiet, 1, true};
}

Pen ByePen(const Theme& theme) {
  return {Mix(theme.background, theme.ink, 0.22), 0.6};
}

Color CorrectColor(const Theme& theme) {
  return Rgb(theme.background.IsDark() ? 0x3FD39A : 0x00915F);
}

Color WrongColor(const Theme& theme) {
  return Rgb(theme.background.IsDark() ? 0xFF7560 : 0xD62C1A);
}

Color ValueColor(const Theme& theme) {
  return Rgb(theme.background.IsDark() ? 0x6CB4FF : 0x1F6FCC).Faded(0.45);
}

PathMark UpsetMark(Point centre, double size) {
  const double r = size / 2;
  return {
      {centre + Point{0, -r}, centre + Point{r, 0}, centre + Point{0, r}, centre + Point{-r, 0}},
      {},
      Rgb(0xF08A00)};
}

PathMark ChampionMark(const Theme& theme, Point centre, double size) {
  PathMark star{{}, {theme.ink, 0.7}, Rgb(0xFFC933)};
  for (int corner = 0; corner < 10; ++corner) {
    const double radius = size * (corner % 2 == 0 ? 0.5 : 0.21);
    star.points.push_back(centre + Point{radius * std::sin(corner * M_PI / 5),
                                         -radius * std::cos(corner * M_PI / 5)});
  }
  return star;
}

void AddPickBar(Scene& scene, const Theme& theme, const Rect& bar, Verdict verdict) {
  if (verdict == Verdict::Correct) {
    scene.Add(BoxMark{bar, CorrectColor(theme).Faded(0.5)});
  } else if (verdict == Verdict::Open) {
    scene.Add(BoxMark{bar, CorrectColor(theme).Faded(0.1)});
    const int dots = std::clamp(static_cast<int>(bar.width / (0.65 * bar.height)), 1, 60);
    const double radius = std::min(0.22 * bar.height, bar.width / 2);
    for (int dot = 0; dot < dots; ++dot) {
      const Rect centre{bar.x + (dot + 0.5) * bar.width / dots, bar.Centre().y};
      scene.Add(BoxMark{centre.Grown(radius, radius), CorrectColor(theme).Faded(0.75), {}, radius});
    }
  } else {
    scene.Add(BoxMark{bar, WrongColor(theme).Faded(0.38)});
    const double arm = 0.32 * std::min(bar.height, bar.width);
    for (const double slope : {arm, -arm}) {
      scene.Add(PathMark{{bar.Centre() - Point{arm, slope}, bar.Centre() + Point{arm, slope}},
                         {WrongColor(theme), 1.1}});
    }
  }
}

void AddPickedName(Scene& scene, const Theme& theme, TextMark name, Verdict verdict) {
  name.color = theme.ink;
  if (verdict == Verdict::Correct) {
    name.color = CorrectColor(theme);
    scene.Add(BoxMark{name.Bounds().Grown(1.5, 0), name.color.Faded(0.12), {name.color, 0.7}});
  } else if (verdict != Verdict::Open) {
    name.color = verdict == Verdict::Wrong ? WrongColor(theme) : OutColor(theme);
    name.decoration = Decoration::StrikeThrough;
  }
  scene.Add(std::move(name));
}

}  // namespace espalier
