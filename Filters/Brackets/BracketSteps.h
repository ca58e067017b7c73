#pragma once

// The steps that make and change brackets.

#include "Context.h"
#include "GameFormat.h"
#include "Roles.h"
#include "Simulation.h"

namespace espalier {

/// Rebuilds a bracket from a list of matches in any order.
Table MatchesToBracket(const Table& matches, const ColumnChoice& named, Context& context,
                       const GameFormat& format = {});

/// Makes an unplayed bracket from a draw or a list of seeds.
Table DrawToBracket(const Table& draw, const ColumnChoice& named, Context& context);

/// Fills a bracket with a list of matches.
Table ApplyResults(const Table& bracket, const Table& results, const ColumnChoice& named,
                   Context& context, const GameFormat& format = {});

/// Lays out a bracket, or a hierarchy with marked children, after so many games or after all.
Table AdaptiviTree(const Table& input, const ColumnChoice& named, std::optional<double> games,
                   Context& context);

/// How many games that input has, or 0 if it is faulty.
Row CountGames(const Table& input, const ColumnChoice& named);

/// Adds each competitor's chance to win each round. `aliases` may be empty.
Table RoundChances(const Table& bracket, const Table& chances, const Table& aliases,
                   const ColumnChoice& named, const Names& chanceColumns, Context& context);

/// Gives the bracket with its overlay of picks, and then the standings.
Tables ScorePicks(const Table& bracket, const Table& picks, const ColumnChoice& named,
                  const std::vector<double>& roundPoints, Context& context,
                  const Simulation& simulation = {});

}  // namespace espalier
