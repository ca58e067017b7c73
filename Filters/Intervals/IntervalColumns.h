#pragma once

// Which columns IntervalsToIcicle reads.

#include "SpanColumns.h"

namespace espalier {

struct IntervalRoles {
  Roles columns;
  Names levels;  ///< top first
  SpanClues clues;
  std::string rivalLane;  ///< a free column that could give the lanes too
};

/// Checks the columns that the user named, and guesses the rest. Throws InputError where one is
/// missing or a guess is ambiguous. No levels are guessed where `levels` is the one entry "(none)".
/// Lanes that the user names are the top level, unless the levels are named too. So are those of a
/// run, which is a table from the reader of a trace.
IntervalRoles ChooseIntervalColumns(const Evidence& evidence, ColumnChoice given = {},
                                    Names levels = {}, bool isRun = false);

constexpr std::string_view RootLabel = "All";

/// With more labels than this, totals are by category: every rank would have to hold them all.
constexpr Row MostNames = 1'000'000;

/// True for a level such as "subject", "thread" or "case_id", whose groups run side by side.
bool HasOwnClocks(std::string_view level);

namespace fact {
constexpr const char* TimeUnit = "TimeUnit";
constexpr const char* TimeKind = "TimeKind";      ///< "clock" or "date", unless plain numbers
constexpr const char* LevelNames = "LevelNames";  ///< one on each line
constexpr const char* TimeZone = "TimeZone";      ///< "UTC", where the dates said their zones
constexpr const char* CategoryName = "CategoryName";
/// The column of the lanes. If it is also the top level, the top groups are the lanes.
constexpr const char* LaneName = "LaneName";
constexpr const char* Note = "Note";  ///< what the figure must say of how the times came about
/// "By Containment" or "None", from a reader whose format says whether its intervals nest.
constexpr const char* Nesting = "Nesting";
}  // namespace fact

}  // namespace espalier
