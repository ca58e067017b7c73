#pragma once

#include "TimeWindow.h"

namespace espalier {

/// Which strip each row in view is drawn in. First come the levels whose groups follow one another
/// in time, and then the lanes, each with its sub-lanes and their depths.
class StripPlan {
 public:
  /// Gives `content` its lanes, with empty strips. Throws InputError. Collective.
  StripPlan(const TimeWindow& window, const Table& own, WallClockContent& content);

  /// It counts through the strips of all the lanes. NoRow for a row that is not drawn.
  Row StripOf(Row row) const {
    if (!window_.IsInterval(row)) return stripOfLevel_[window_.shown.levels[row]];
    const Track& track = tracks_[lanes_.Code(row) + 1][SubLaneOf(row)];
    const Row depth = window_.depth[row] - window_.topDepth;
    return track.firstStrip == NoRow || depth >= track.depths ? NoRow : track.firstStrip + depth;
  }
  Row StripCount() const { return stripCount_; }

 private:
  /// A sub-lane of a lane.
  struct Track {
    double from = HUGE_VAL;
    double to = -HUGE_VAL;
    Row depths = 0;  ///< in the end, those that are drawn
    Row count = 0;
    Row firstStrip = NoRow;

    template <class Archive>
    void serialize(Archive& archive) {
      archive(from, to, depths, count);
    }
  };
  /// The tracks that are drawn in the same strips.
  struct Shelf {
    Row lane = 0;
    Row depths = 0;
    std::vector<Track*> tracks;
  };

  Row SubLaneOf(Row row) const { return subLanes_[row - window_.shown.ownFirst]; }
  void ReadLanes(const Table& own);
  void AddLevels(WallClockContent& content);
  std::vector<Shelf> Shelve(WallClockContent& content);
  std::vector<Shelf> Packed(const Rows& codes, Row lane);
  Rows TakeQuiet(Rows& codes) const;
  static void Fit(std::vector<Shelf>& shelves, Names& notices);

  const TimeWindow& window_;
  CodedColumn lanes_;  ///< by row
  Rows groupOfLane_;
  Rows subLanes_;  ///< by own row
  std::vector<std::vector<Track>> tracks_;
  Rows stripOfLevel_;
  Row stripCount_ = 0;
};

}  // namespace espalier
