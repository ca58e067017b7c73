#pragma once

#include <array>

#include "BrowsedTree.h"
#include "ColumnColors.h"
#include "TimeAxis.h"

namespace espalier {

enum class FilterMode { Highlight, Hide };
enum class Statistic { None, Mean, Minimum, Maximum, Total };
enum class Means { None, Pauses, Categories };

/// What the categories of pauses start with.
constexpr const char* PauseWord = "pause";

/// The display properties, which IntervalPlotRepresentation.xml describes.
struct IntervalOptions {
  std::string columnLevel;
  TimeScale scale = TimeScale::Linear;
  std::string colorColumn;
  ColorMode colorMode = ColorMode::Automatic;
  std::string focus;
  Names events;
  Names categories;
  Names groups;
  std::array<std::string, 2> timeRange;
  std::string search;
  FilterMode filterMode = FilterMode::Highlight;
  Statistic statistic = Statistic::None;
  Means means = Means::None;
  bool showLines = false;
  bool cutOutliers = true;
  bool showLabels = true;
  bool showEvents = true;
  std::shared_ptr<const ColorMap> colorMap;
  // For the timeline.
  BrowserOptions browser;  ///< but for its focus and its search
  int topCount = 6;
};

/// Changes to another of the figures, by its name in the property Representation.
inline Action ShowFigure(const char* name) {
  Action action{{{"Representation", {name}}}};
  action.resetsCamera = true;
  return action;
}

}  // namespace espalier
