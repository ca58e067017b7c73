#pragma once

// All that the client gets. Its size follows the glyph limit, and not the number of rows.

#include "ChannelColumns.h"
#include "InputError.h"
#include "PlotOptions.h"
#include "Regions.h"
#include "TriangleLimits.h"

namespace espalier {

/// One row.
struct Member {
  std::int64_t row = 0;  ///< in the whole table
  std::string label;
  std::string details;
  std::array<std::uint8_t, 3> mix{};
  PerChannel<Datum> values;
  std::vector<Polyline> bars;  ///< one for each part that has an error

  template <class Archive>
  void serialize(Archive& archive) {
    archive(row, label, details, mix, values, bars);
  }
};

/// The rows of a panel that have one place.
struct Spot {
  double x = 0;
  double y = 0;
  std::int64_t count = 0;
  std::vector<Member> members;  ///< the first few

  template <class Archive>
  void serialize(Archive& archive) {
    archive(x, y, count, members);
  }
};

/// A density within the limits, on their DensityGrid, bottom row first. It is empty with no rows.
struct DensityMap {
  int resolution = 0;
  std::vector<float> shares;  ///< of its peak
  /// None, or three for each pixel: that share times 1 less red, green and blue.
  std::vector<float> complements;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(resolution, shares, complements);
  }
};

/// What is drawn of one set as a whole. Whatever was not asked for is empty.
struct SetShape {
  std::string name;       ///< blank where it is all the rows
  std::int64_t used = 0;  ///< rows that have log-ratios
  std::optional<Position> centre;
  Polyline confidence;
  Polyline prediction;
  Polyline trend;
  double trendShare = 0;
  std::vector<Polyline> path;  ///< it breaks at a row with no place
  DensityMap density;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(name, used, centre, confidence, prediction, trend, trendShare, path, density);
  }
};

/// One triangle.
struct SetPanel {
  Names sets;               ///< none where it shows all the rows
  std::int64_t placed = 0;  ///< within the limits
  std::vector<Spot> spots;
  std::vector<Spot> reserve;  ///< the sample goes on with these, for a closer look
  std::vector<SetShape> shapes;
  DensityMap backdrop;      ///< its own, if there is a BackdropColumn
  bool isOverlay = false;   ///< its rows are another table's, which `sets` names
  bool keepsPiles = false;  ///< some spots were taken for their many rows, and not by chance

  template <class Archive>
  void serialize(Archive& archive) {
    archive(sets, placed, spots, reserve, shapes, backdrop, isOverlay, keepsPiles);
  }
};

struct Population {
  Corners<std::string> parts;
  Projection projection;
  Corners<std::string> cornerNames;
  TriangleLimits limits;
  std::int64_t placed = 0;  ///< within the limits
  std::int64_t outside = 0;
  std::int64_t unplaced = 0;

  std::string setColumn;
  std::int64_t setsLeftOut = 0;  ///< where Sets is empty, and there are too many to show
  std::vector<SetPanel> panels;
  PerChannel<Domain> channels;
  std::vector<Region> regions;

  std::string weightColumn;
  std::string backdropColumn;
  DensityMap density;

  std::vector<SetPanel> overlays;
  Names errorColumns;
  std::string orderColumn;
  double level = 0;  ///< of the sets' regions, in percent
  Domain surfaceValues;
  ResponseSurface surface;

  Names notes;  ///< on what the sets' shapes and the overlays leave out
  Warnings warnings;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(parts, projection.rule, projection.maxima, projection.channels, projection.mixing,
            cornerNames, limits, placed, outside, unplaced, setColumn, setsLeftOut, panels,
            channels, regions, weightColumn, backdropColumn, density, overlays, errorColumns,
            orderColumn, level, surfaceValues, surface, notes, warnings);
  }
};

/// From each rank's projected rows, and its rows of the other tables. Only rank 0 has the whole
/// result. Throws InputError. Collective.
Population GatherPopulation(const Communicator& ranks, const Table& table,
                            const std::optional<Table>& regions, const Tables& overlays,
                            const PopulationRequest& request);

}  // namespace espalier
