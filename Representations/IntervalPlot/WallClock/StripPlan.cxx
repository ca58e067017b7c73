#include "StripPlan.h"

#include "FirstFit.h"
#include "IntervalColumns.h"
#include "Relay.h"
#include "SharedCodes.h"

namespace espalier {
namespace {

/// About a strip for each pixel of a figure's height.
constexpr Row MostStrips = 400;
/// Nests are cut at the depth that keeps them to so many, of which some can then bear labels.
constexpr Row NestedStrips = 130;
/// More lanes than this have no room for their names, and share strips if that saves much.
constexpr Row NamedLanes = 32;

}  // namespace

StripPlan::StripPlan(const TimeWindow& window, const Table& own, WallClockContent& content)
    : window_(window) {
  ReadLanes(own);
  tracks_.resize(lanes_.names.size() + 1);
  const auto measure = [&] {
    window.ForEach([&](Row row) {
      if (!window.IsInterval(row)) return;
      std::vector<Track>& lane = tracks_[lanes_.Code(row) + 1];
      if (SubLaneOf(row) >= Count(lane)) lane.resize(SubLaneOf(row) + 1);
      Track& track = lane[SubLaneOf(row)];
      ++track.count;
      track.from = std::min(track.from, window.From(row));
      track.to = std::max(track.to, window.To(row));
      track.depths = std::max(track.depths, window.depth[row] - window.topDepth + 1);
    });
  };
  InTurn(window.shown.ranks, measure, tracks_);

  AddLevels(content);
  std::vector<Shelf> shelves = Shelve(content);
  content.isNested = std::any_of(shelves.begin(), shelves.end(),
                                 [](const Shelf& shelf) { return shelf.depths > 1; });
  Fit(shelves, content.notices);
  for (const Shelf& shelf : shelves) {
    for (Track* track : shelf.tracks)
      std::tie(track->firstStrip, track->depths) = std::tie(stripCount_, shelf.depths);
    for (Row depth = 0; depth < shelf.depths; ++depth, ++stripCount_)
      content.lanes[shelf.lane].strips.push_back({depth});
  }
}

void StripPlan::ReadLanes(const Table& own) {
  const ShownIntervals& shown = window_.shown;
  if (!own.Find("SubLane"))
    throw InputError(
        "the timeline needs the column SubLane. Apply IntervalsToIcicle to the table again.");
  const Row rows = AllReduceSum(shown.ranks, shown.ownEnd - shown.ownFirst);
  shown.ranks.ThrowFirst([&] {
    subLanes_ = ReadRows(RequireColumn(own, "SubLane"));
    if (std::any_of(subLanes_.begin(), subLanes_.end(),
                    [&](Row at) { return at < 0 || at >= rows; }))
      throw InputError("SubLane must be from 0 up to the number of rows.");
  });
  const std::string name = own.facts.Text(fact::LaneName);
  if (!name.empty() && name == shown.LevelName(1)) {
    Rows groups;
    lanes_.codes.assign(shown.tree.Size(), NoRow);
    shown.tree.ForEachChild(0, [&](Row top) {
      if (shown.levels[top] > Count(shown.levelNames)) return;
      std::fill(lanes_.codes.begin() + top, lanes_.codes.begin() + shown.tree.end[top],
                Count(groups));
      lanes_.names.emplace_back(shown.labels[top]);
      groups.push_back(top);
    });
    ShareCodes(shown.ranks, lanes_);
    groupOfLane_.assign(lanes_.names.size(), NoRow);
    const auto note = [&] {
      for (const Row top : groups) groupOfLane_[lanes_.codes[top]] = shown.SourceRow(top);
    };
    InTurn(shown.ranks, note, groupOfLane_);
  } else if (!name.empty()) {
    lanes_ = CodeColumn(RequireColumn(own, name));
    ShareCodes(shown.ranks, lanes_);
    lanes_.codes.insert(lanes_.codes.begin(), shown.ownFirst, NoRow);
    groupOfLane_.assign(lanes_.names.size(), NoRow);
  }
}

void StripPlan::AddLevels(WallClockContent& content) {
  const ShownIntervals& shown = window_.shown;
  const Row levels = Count(shown.levelNames) + 1;
  std::vector<double> reached(levels, -HUGE_VAL);
  // Above 0 where they overlap by more than slips of the pen would make them.
  std::vector<double> overlaps(levels, 0);
  const auto follow = [&] {
    window_.ForEach([&](Row row) {
      if (window_.IsInterval(row)) return;
      double& last = reached[shown.levels[row]];
      overlaps[shown.levels[row]] +=
          std::max(last - window_.From(row), 0.0) - 0.01 * (window_.To(row) - window_.From(row));
      last = window_.To(row);
    });
  };
  InTurn(shown.ranks, follow, reached, overlaps);
  stripOfLevel_.assign(levels, NoRow);
  const bool areLanes = shown.table.facts.Text(fact::LaneName) == shown.LevelName(1);
  for (Row level = std::max(window_.topLevel, areLanes ? 1 : 0) + 1; level < levels; ++level) {
    if (overlaps[level] > 0 || std::isinf(reached[level])) continue;
    stripOfLevel_[level] = stripCount_++;
    content.lanes.push_back({shown.LevelName(level), NoRow, true, {Strip()}});
  }
}

std::vector<StripPlan::Shelf> StripPlan::Packed(const Rows& codes, Row lane) {
  std::vector<Track*> used;
  for (const Row code : codes) {
    for (Track& track : tracks_[code + 1]) {
      if (track.depths > 0) used.push_back(&track);
    }
  }
  std::stable_sort(used.begin(), used.end(),
                   [](const Track* a, const Track* b) { return a->from < b->from; });
  std::vector<Shelf> shelves;
  FirstFit packer;
  for (Track* track : used) {
    const Row at = packer.Place(track->from, track->to);
    if (at == Count(shelves)) shelves.push_back({lane});
    shelves[at].depths = std::max(shelves[at].depths, track->depths);
    shelves[at].tracks.push_back(track);
  }
  return shelves;
}

/// Where nests would leave no room for a label, takes out the lanes in which little happens.
Rows StripPlan::TakeQuiet(Rows& codes) const {
  constexpr Row QuieterBy = 30;
  const auto sum = [&](Row code, Row Track::*part) {
    Row all = 0;
    for (const Track& track : tracks_[code + 1]) all += track.*part;
    return all;
  };
  Row strips = 0;
  Row most = 0;
  for (const Row code : codes) {
    strips += sum(code, &Track::depths);
    most = std::max(most, sum(code, &Track::count));
  }
  const auto isLively = [&](Row code) { return sum(code, &Track::count) > most / QuieterBy; };
  if (strips <= NestedStrips ||
      std::count_if(codes.begin(), codes.end(), isLively) + 2 >= Count(codes))
    return {};
  const auto first = std::stable_partition(codes.begin(), codes.end(), isLively);
  Rows quiet(first, codes.end());
  codes.erase(first, codes.end());
  return quiet;
}

std::vector<StripPlan::Shelf> StripPlan::Shelve(WallClockContent& content) {
  Rows codes;
  for (Row code = NoRow; code + 1 < Count(tracks_); ++code) {
    if (!tracks_[code + 1].empty()) codes.push_back(code);
  }
  if (Count(codes) > NamedLanes) {
    std::vector<Shelf> shared = Packed(codes, Count(content.lanes));
    if (2 * shared.size() <= codes.size()) {
      content.lanes.emplace_back();
      content.notices.push_back(Concat("The ", Grouped(Count(codes)), " lanes of ",
                                       Quoted(window_.shown.table.facts.Text(fact::LaneName)),
                                       " share rows where they do not overlap."));
      return shared;
    }
  }
  const Rows quiet = TakeQuiet(codes);
  std::sort(codes.begin(), codes.end(),
            [&](Row a, Row b) { return NaturallyBefore(lanes_.Name(a), lanes_.Name(b)); });
  std::vector<Shelf> shelves;
  for (const Row code : codes) {
    for (Track& track : tracks_[code + 1]) {
      if (track.depths > 0) shelves.push_back({Count(content.lanes), track.depths, {&track}});
    }
    content.lanes.push_back(
        {std::string(lanes_.Name(code)), code == NoRow ? NoRow : groupOfLane_[code]});
  }
  if (quiet.empty()) return shelves;
  for (Shelf& shelf : Packed(quiet, Count(content.lanes))) {
    shelf.depths = 1;
    shelves.push_back(std::move(shelf));
  }
  content.lanes.push_back({Concat(Grouped(Count(quiet)), " quieter lanes")});
  content.lanes.back().isQuiet = true;
  content.notices.emplace_back(
      "The quieter lanes share rows, and show only their outermost intervals.");
  return shelves;
}

void StripPlan::Fit(std::vector<Shelf>& shelves, Names& notices) {
  if (const Row all = Count(shelves); all > MostStrips) {
    const Row stride = (all - 1) / MostStrips + 1;
    std::vector<Shelf> some;
    for (Row at = 0; at < all; at += stride) some.push_back(std::move(shelves[at]));
    shelves = std::move(some);
    notices.push_back(Concat("Of ", Grouped(all), " rows side by side, one in ", stride,
                             " is drawn. The band and the list count all."));
  }
  const auto stripsUpTo = [&](Row depths) {
    Row strips = 0;
    for (const Shelf& shelf : shelves) strips += std::min(shelf.depths, depths);
    return strips;
  };
  Row depths = 1;
  while (stripsUpTo(depths + 1) > stripsUpTo(depths) &&
         stripsUpTo(depths + 1) <= (depths < 3 ? MostStrips : NestedStrips))
    ++depths;
  if (stripsUpTo(depths + 1) == stripsUpTo(depths)) return;
  for (Shelf& shelf : shelves) shelf.depths = std::min(shelf.depths, depths);
  notices.push_back(Concat("Intervals more than ", depths, " deep are not drawn."));
}

}  // namespace espalier
