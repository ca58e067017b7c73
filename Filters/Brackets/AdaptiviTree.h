#pragma once

#include "Bracket.h"

namespace espalier {

enum class State : std::uint8_t { Alive, Out, Decided, Pending, Future };

/// For each node of a bracket.
struct Deformed {
  std::vector<double> y;  ///< the competitors stand at 0, 1, 2 and so on
  Rows wins;  ///< of a competitor; or of a contest's winner, up to and with that contest
  std::vector<State> states;
};

/// The contest that is on its way to its winner's line.
struct Slide {
  Row contest = NoRow;
  Row winner = NoRow;
  double progress = 0;
};

/// Forgets the results of all but the first `games`. The fraction of one more becomes a slide.
Slide RewindTo(Bracket& bracket, double games);

/// The layout of Tan, Smith, Lee and Robertson, "AdaptiviTree: Adaptive Tree Visualization for
/// Tournament-Style Brackets", section 3.1. A decided contest lies on its winner's line, and any
/// other midway between its first and last side. Takes linear time.
Deformed AdaptiviTree(const Bracket& bracket, const Slide& slide = {});

/// Any hierarchy as a bracket, in which the marked child of each parent has won. Blank, 0, no and
/// false are not marks. The choices count as games, from the deepest up.
/// Throws InputError if two siblings are marked.
Bracket BracketFromMarks(Hierarchy tree, const Texts& labels, const Texts& marks);

}  // namespace espalier
