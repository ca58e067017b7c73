#include "BarycentricLegend.h"

#include "Legend.h"
#include "PanelGlyphs.h"
#include "RegionMarks.h"
#include "Ticks.h"

namespace espalier {
namespace {

LegendItem GlyphItem(const GlyphLooks& looks, const Style& style, const GlyphLook& look,
                     std::string_view text) {
  const Size size = looks.Extent(style, look);
  LegendItem item{
      style.type.Shortened(text, style.Normal(), 14 * style.fontSize), {}, size.width, size.height};
  item.sample.Add(looks.Path(style, look, {size.width / 2, 0}, true));
  return item;
}

/// Where the size means nothing, a key is large enough to show its colour and its shape.
GlyphLook Enlarged(const GlyphLooks& looks, const Style& style, GlyphLook look) {
  const Size size = looks.Extent(style, look);
  look.width = look.height =
      std::max(0.8 * style.fontSize / std::max(size.width, size.height), 1.0);
  return look;
}

LegendPart ChannelEntry(const BarycentricPlot& plot, const Style& style, int k, const char* name) {
  const Domain& scale = plot.population->channels[k];
  if (scale.column.empty() || (k == channel::Shape && plot.looks.ShapesFollowColors())) return {};
  const auto sample = [&](const Datum& value) {
    const GlyphLook look = plot.looks.Sample(k, value);
    return GlyphItem(plot.looks, style,
                     k < channel::Opacity ? look : Enlarged(plot.looks, style, look), value.text);
  };
  return {name, Concat(name, ": ", scale.column), plot.looks.Legend(style, k, sample)};
}

LegendPart ColorEntry(const BarycentricPlot& plot, const Style& style) {
  const GlyphColors mode = plot.looks.ColorMode();
  const bool byColumn = mode == GlyphColors::Categories || mode == GlyphColors::Scale;
  if (!byColumn || (plot.surface.IsShown() && plot.surface.SharesScale())) return {};
  LegendPart entry = ChannelEntry(plot, style, channel::Color, "Colour");
  if (plot.looks.ShapesFollowColors()) entry.heading.insert(entry.name.size(), " and shape");
  return entry;
}

LegendPart MixEntry(const BarycentricPlot& plot, const Style& style) {
  const Population& population = *plot.population;
  const bool onGlyphs = plot.looks.ColorMode() == GlyphColors::Mix &&
                        std::any_of(population.panels.begin(), population.panels.end(),
                                    [](const SetPanel& panel) { return !panel.spots.empty(); });
  const bool onBackdrop = plot.options.backdrop == BackdropMode::Color ||
                          plot.options.backdrop == BackdropMode::ColorKey;
  if (!onGlyphs && !onBackdrop) return {};
  LegendPart entry{onGlyphs ? "Colour" : "Backdrop",
                   onGlyphs ? "Colour, added up:" : "Backdrop colour, added up:"};
  for (int corner = 0; corner < 3; ++corner) {
    const Color full = Rgb(0xFF0000U >> (8U * population.projection.channels[corner]));
    const std::string name =
        style.type.Shortened(population.parts[corner], style.Normal(), 12 * style.fontSize);
    if (population.projection.mixing == Mixing::Shares) {
      entry.items.push_back(SwatchItem(style, full, name));
      continue;
    }
    entry.items.push_back(RampItem(style, name + " 0",
                                   Rounded(population.projection.maxima[corner]), 2.5,
                                   [&](double share) { return Mix(Rgb(0), full, share); }));
  }
  return entry;
}

LegendPart BackdropEntry(const BarycentricPlot& plot, const Style& style) {
  const Population& population = *plot.population;
  if (plot.options.backdrop >= BackdropMode::None || plot.surface.IsShown() ||
      (population.density.shares.empty() && population.backdropColumn.empty())) {
    return {};
  }
  const std::string rows =
      population.backdropColumn.empty()
          ? Concat(population.outside > 0 ? "these " : "all ", Counted(population.placed, "row"))
      : population.backdropColumn == population.setColumn
          ? "each triangle's own rows"
          : "all the rows of the same " + population.backdropColumn;
  const std::string by = population.weightColumn.empty() ? "" : ", by " + population.weightColumn;
  const auto colorAt = [&](double share) {
    return Mix(style.theme.background, style.theme.ink,
               BackdropOpacity(plot.options.backdrop, share));
  };
  return {
      "Density", Concat("Density of ", rows, by, ':'), {RampItem(style, "0", "peak", 4, colorAt)}};
}

LegendPart ContourEntry(const BarycentricPlot& plot, const Style& style) {
  LegendPart entry{"Contours", "Contours hold:"};
  for (const Contour& contour :
       *std::max_element(plot.contours.begin(), plot.contours.end(),
                         [](const auto&a, const auto&b) { return a.size() < b.size(); })) {
    entry.items.push_back(LineItem(style,
                                   ContourPen(style.theme.ink.Faded(0.7), Count(entry.items)),
                                   NumberText(contour.percent) + '%'));
  }
  return entry;
}

LegendPart OverlayEntry(const BarycentricPlot& plot, const Style& style) {
  LegendPart entry{"Overlays"};
  for (const OverlayLayer& layer : plot.overlays) {
    entry.items.push_back(GlyphItem(layer.looks, style,
                                    Enlarged(layer.looks, style, layer.looks.Of({})),
                                    layer.population.panels.front().sets.front()));
  }
  return entry;
}

/// The fields that have a code in place of their name.
LegendPart RegionEntry(const BarycentricPlot& plot, const Style& style) {
  LegendPart entry{"Regions", "Fields:"};
  const std::vector<Region>& regions = plot.population->regions;
  for (Row at = 0; style.isStill && at < std::min(Count(regions), MostNumberedRegions); ++at) {
    if (regions[at].isOpen || !style.MayDraw(RegionKind(at))) continue;
    entry.items.push_back(
        WordItem(style, CodeOf(regions, at), style.theme.quiet, Decoration::None,
                 style.type.Shortened(regions[at].name, style.Normal(), 22 * style.fontSize)));
  }
  return entry;
}

LegendPart ErrorEntry(const BarycentricPlot& plot, const Style& style) {
  if (plot.population->errorColumns.empty()) return {};
  LegendItem item{"± " + Join(plot.population->errorColumns, ", "), {}, 1.4 * style.fontSize};
  AddErrorBar(item.sample, style, {{0, 0}, {item.sampleWidth, 0}}, true, true);
  return {"Errors", "", {item}};
}

}  // namespace

LegendParts BarycentricLegend(const BarycentricPlot& plot, const Style& style) {
  bool anyPile = style.drawn.has_value();
  std::optional<GlyphLook> lacking;
  for (const SetPanel& panel : plot.population->panels) {
    std::vector<std::int64_t> rows;
    std::int64_t drawn = 0;
    for (const Spot& spot : panel.spots) {
      rows.push_back(spot.count);
      drawn += spot.count;
      for (const Member& member : spot.members) {
        if (plot.looks.Of(member).lacksValue) lacking = plot.looks.Sample(channel::Shape, {});
      }
    }
    anyPile = anyPile || CountedPiles(rows, drawn < panel.placed) > 0;
  }
  LegendParts entries{plot.surface.Legend(style),
                      ColorEntry(plot, style),
                      MixEntry(plot, style),
                      ChannelEntry(plot, style, channel::Shape, "Shape"),
                      ChannelEntry(plot, style, channel::Size, "Size"),
                      ChannelEntry(plot, style, channel::Width, "Width"),
                      ChannelEntry(plot, style, channel::Height, "Height"),
                      ChannelEntry(plot, style, channel::Opacity, "Opacity"),
                      BackdropEntry(plot, style),
                      ContourEntry(plot, style),
                      OverlayEntry(plot, style),
                      ErrorEntry(plot, style),
                      RegionEntry(plot, style)};
  for (LegendPart& part : plot.sets.Legend(style)) entries.push_back(std::move(part));
  if (lacking) {
    lacking->lacksValue = true;
    const GlyphLook key = Enlarged(plot.looks, style, *lacking);
    entries.push_back({"Marks", "", {GlyphItem(plot.looks, style, key, "a value is missing")}});
  }
  if (anyPile && style.MayDraw(CountKind)) {
    entries.push_back(
        {"Counts",
         "",
         {WordItem(style, "×2", style.theme.ink, Decoration::None, "rows at one place")}});
  }
  if (plot.population->projection.rule == PlacementRule::Pull) {
    entries.push_back(
        {"Place", "Place:", {}, "each part pulls from the centre, fully at its maximum"});
  }
  return entries;
}

}  // namespace espalier
