#include "MeanBars.h"

#include "Markup.h"
#include "Unicode.h"

namespace espalier {

double MeanBarsWidth(const Style& style, const IntervalPlot& plot, double room) {
  return plot.stacks.means.empty() ? 0 : std::min(11 * style.fontSize, room / 4);
}

void DrawMeanBars(Scene& scene, const Style& style, const IntervalPlot& plot, const Rect& area) {
  std::vector<std::pair<std::string, Tally>> means(plot.stacks.means.begin(),
                                                   plot.stacks.means.end());
  if (means.empty()) return;
  std::stable_sort(means.begin(), means.end(),
                   [](const auto& a, const auto& b) { return a.second.Mean() > b.second.Mean(); });
  const double em = style.fontSize;
  const double line = 1.1 * em;
  const Font font = style.Small();
  double y = area.y;
  const auto write = [&](const Phrase& phrase) {
    phrase.AddTo(scene, {area.x, y + line / 2});
    y += line;
  };
  write(PlainPhrase(style, plot.options.means == Means::Pauses ? "Mean pause" : "Mean duration",
                    {font.size, true}, style.theme.ink, area.width));
  // The names are data, so they have no markup.
  Style plain = style;
  plain.wording.hasMarkup = false;
  // One that would flatten the others, as the pause between sets does, is cut.
  const double second = means.size() > 2 ? means[1].second.Mean() : 0;
  const bool cuts = plot.options.cutOutliers && second > 0 && means[0].second.Mean() > 3 * second;
  const double longest = cuts ? 1.3 * second : means[0].second.Mean();
  for (Row at = 0; at < Count(means); ++at) {
    const auto& [name, tally] = means[at];
    const std::vector<Phrase> lines =
        SetLines(plain, style.Label(name), font, style.theme.ink, area.width, 3);
    y += 0.6 * em;
    const Row below = Count(lines) + 2 + (at + 1 < Count(means) ? 2 : 0);
    if (y + below * line > area.Bottom()) {
      return write(PlainPhrase(style, Concat('+', Grouped(Count(means) - at), " more"), font,
                               style.theme.quiet, area.width));
    }
    const double top = y;
    for (const Phrase& phrase : lines) write(phrase);
    const std::optional<Color> own =
        plot.colors ? plot.colors->scale.OfCategory(style.theme, name) : std::nullopt;
    const double length = longest > 0 ? area.width * std::min(tally.Mean() / longest, 1.0) : 0;
    scene.Add(BoxMark{{area.x, y + 0.15 * em, std::max(length, 1.0), 0.8 * em},
                      own.value_or(style.theme.line)});
    if (cuts && at == 0) {
      const double x = area.x + 0.9 * area.width;
      scene.Add(PathMark{{{x + 0.2 * em, y}, {x - 0.2 * em, y + line}},
                         {style.theme.background, 0.3 * em}});
    }
    y += line;
    const std::string mean = plot.shown->DurationText(tally.Mean());
    write(PlainPhrase(style, Concat(mean, " (n = ", Grouped(tally.count), ')'), font,
                      style.theme.quiet, area.width));
    scene.targets.push_back(
        {{area.x, top, area.width, y - top},
         Says(Concat(Printable(name), "\nMean ", mean, " of ", Counted(tally.count, "interval"),
                     "\nFrom ", plot.shown->DurationText(tally.minimum), " to ",
                     plot.shown->DurationText(tally.maximum)))});
  }
}

}  // namespace espalier
