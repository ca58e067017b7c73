#include "Legend.h"

#include "Text.h"

namespace espalier {

LegendItem SwatchItem(const Style& style, Color color, std::string text) {
  const double side = style.fontSize * 0.9;
  LegendItem item{std::move(text), {}, side};
  item.sample.Add(BoxMark{{0, -side / 2, side, side}, color, {}, 1.5});
  return item;
}

LegendItem LineItem(const Style& style, Pen pen, std::string text) {
  LegendItem item{std::move(text), {}, 1.8 * style.fontSize};
  item.sample.Add(PathMark{{{0, 0}, {item.sampleWidth, 0}}, pen});
  return item;
}

LegendItem WordItem(const Style& style, std::string_view word, Color color, Decoration decoration,
                    std::string text) {
  TextMark mark = style.type.Text({}, word, style.Normal(), color);
  mark.decoration = decoration;
  LegendItem item{std::move(text), {}, mark.width};
  item.sample.Add(std::move(mark));
  return item;
}

LegendItem ScaleItem(const Style& style, double least, double most) {
  constexpr int Steps = 32;
  const double em = style.fontSize;
  LegendItem item =
      WordItem(style, Rounded(least), style.theme.quiet, Decoration::None, Rounded(most));
  const double start = item.sampleWidth + 0.4 * em;
  item.sampleWidth = start + 8 * em;
  // Each step runs to the end, under the later ones, so no seam shows between them.
  for (int step = 0; step < Steps; ++step) {
    const double x = start + 8 * em * step / Steps;
    item.sample.Add(
        BoxMark{{x, -0.45 * em, item.sampleWidth - x, 0.9 * em}, ScaleColor(step / (Steps - 1.0))});
  }
  return item;
}

Band Ruled(const Style& style, Band band, double width) {
  Band rule{{}, 1};
  rule.scene.Add(BoxMark{{0, 0, width, 0.75}, Mix(style.theme.background, style.theme.ink, 0.18)});
  rule.Stack(std::move(band), style.fontSize / 3);
  return rule;
}

Band FlowItems(const Style& style, std::vector<LegendItem> items, double width) {
  Band band;
  double x = 0;
  for (LegendItem& item : items) {
    const double indent = item.sampleWidth > 0 ? item.sampleWidth + 0.4 * style.fontSize : 0;
    const std::string text = style.type.Shortened(item.text, style.Normal(), width - indent);
    const double itemWidth = indent + style.type.Width(text, style.Normal());
    if (band.height == 0 || x + itemWidth > width) {
      band.height += style.LineHeight();
      x = 0;
    }
    const double y = band.height - style.LineHeight() / 2;
    band.scene.Append(std::move(item.sample), {x, y});
    band.scene.Add(style.type.Text({x + indent, y}, text, style.Normal(), style.theme.quiet));
    x += itemWidth + 1.5 * style.fontSize;
  }
  return band;
}

Band Paragraph(const Style& style, std::string_view text, Font font, Color color, double width,
               std::size_t mostLines) {
  std::vector<std::string> lines = style.type.Wrapped(text, font, width);
  if (lines.size() > mostLines) {
    lines[mostLines - 1] =
        style.type.Shortened(lines[mostLines - 1] + ' ' + lines[mostLines], font, width);
    lines.resize(mostLines);
  }
  const double lineHeight = style.LineHeight() * font.size / style.fontSize;
  Band band;
  for (const auto& line : lines) {
    band.scene.Add(style.type.Text({0, band.height + lineHeight / 2}, line, font, color));
    band.height += lineHeight;
  }
  return band;
}

}  // namespace espalier
