#pragma once

namespace espalier {

/// How the rest of a tournament is played out. ScorePicks.xml describes each.
struct Simulation {
  int count = 10000;
  int seed = 1;
};

}  // namespace espalier
