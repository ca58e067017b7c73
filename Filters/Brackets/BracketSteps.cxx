#include "BracketSteps.h"

#include "AnyFormat.h"
#include "BracketColumns.h"
#include "BracketTable.h"
#include "DrawToBracket.h"
#include "PoolTable.h"
#include "ReadPicks.h"
#include "RoundChances.h"
#include "Season.h"
#include "TableToHierarchy.h"

namespace espalier {
namespace {

BracketTable ReadInput(const Table& input, const ColumnChoice& named, Warnings& warnings) {
  if (input.HasColumnsOf(TableKind::Bracket)) return InputBracket(input, "Input");
  HierarchyTable source = InputHierarchy(input, "Input", warnings);
  Bracket bracket = Within(InputName("Input", input), warnings, [&](Warnings&) {
    const Roles columns = ChooseMarkColumns(source.table.Headers(), named);
    columns.Record(source.table.facts);
    return BracketFromMarks(std::move(source.tree), source.labels.Values(),
                            columns.TextsIn(source.table, "MarkColumn").Values());
  });
  return {std::move(source), std::move(bracket)};
}

}  // namespace

Table MatchesToBracket(const Table& matches, const ColumnChoice& named, Context& context,
                       const GameFormat& format) {
  return Within(InputName("Input", matches), context.warnings, [&](Warnings& own) {
    Progress progress;
    progress.Next(0.7);
    Table input = matches;
    BuiltBracket built{Bracket(), {}};
    GameList kept;  // It owns some of the names.
    WithKnockout(matches, named, format, input.facts, own, [&](GameList& games, Warnings& said) {
      built = RebuildAnyFormat(games, format, said);
      kept.texts = games.texts;
    });
    progress.Next(1);
    return MakeBracketTable(built.bracket, input, built.sourceRows);
  });
}

Table DrawToBracket(const Table& draw, const ColumnChoice& named, Context& context) {
  return Within(InputName("Input", draw), context.warnings, [&](Warnings& own) {
    CheckedRowCount(draw);
    const Roles columns = ChooseDrawColumns(draw.Headers(), named);
    Progress progress;
    progress.Next(0.6);
    const TextColumn names = columns.TextsIn(draw, "CompetitorColumn");
    const BuiltBracket built =
        DrawToBracket(names.Values(), columns.TextsIn(draw, "PositionColumn").Values(),
                      columns.TextsIn(draw, "SeedColumn").Values(), own,
                      columns.TextsIn(draw, "Regions").Values());
    progress.Next(1);
    Table table = MakeBracketTable(built.bracket, draw, built.sourceRows);
    columns.Record(table.facts);
    return table;
  });
}

Table ApplyResults(const Table& bracket, const Table& results, const ColumnChoice& named,
                   Context& context, const GameFormat& format) {
  Progress progress;
  progress.Next(0.3);
  BracketTable input = InputBracket(bracket, "Bracket");
  RequireSingleElimination(input.bracket, "ApplyResults");
  progress.Next(0.8);
  Rows sourceRows;
  Within(InputName("Results", results), context.warnings, [&](Warnings& own) {
    GameFormat drawn = format;
    drawn.hasDraw = true;
    WithKnockout(results, named, drawn, input.source.table.facts, own,
                 [&](GameList& games, Warnings& said) {
                   Bracket filled = input.bracket;
                   sourceRows = ApplyAnyFormat(filled, games, format, said);
                   input.bracket = std::move(filled);
                 });
  });
  progress.Next(1);
  Table table = input.source.table;
  UpdateResults(input.bracket, table);
  AddRidingColumns(table, results, sourceRows);
  return table;
}

Table AdaptiviTree(const Table& input, const ColumnChoice& named, std::optional<double> games,
                   Context& context) {
  Progress progress;
  progress.Next(0.4);
  auto [source, bracket] = ReadInput(input, named, context.warnings);
  const double played = games.value_or(bracket.gameCount);
  if (std::isnan(played)) throw InputError("the number of games played is not a number.");
  const bool rewound = played < bracket.gameCount;
  progress.Next(0.6);
  const Slide slide = RewindTo(bracket, played);
  Table table = source.table;
  if (!table.HasColumnsOf(TableKind::Bracket)) {
    AddBracketColumns(bracket, table);
  } else if (rewound) {
    UpdateResults(bracket, table);
  }
  progress.Next(1);
  SetLayoutColumns(bracket, AdaptiviTree(bracket, slide), table);
  return table;
}

Row CountGames(const Table& input, const ColumnChoice& named) {
  try {
    Warnings unheard;
    const Row stated = StatedGameCount(input);
    return stated > 0 ? stated : ReadInput(input, named, unheard).bracket.gameCount;
  } catch (const InputError&) {
    return 0;
  }
}

Table RoundChances(const Table& bracket, const Table& chances, const Table& aliases,
                   const ColumnChoice& named, const Names& chanceColumns, Context& context) {
  Progress progress;
  progress.Next(0.3);
  BracketTable input = InputBracket(bracket, "Bracket");
  RequireSingleElimination(input.bracket, "RoundChances");
  progress.Next(1);
  return Within(InputName("Chances", chances), context.warnings, [&](Warnings& own) {
    CheckedRowCount(chances);
    const Roles roles = ChooseChanceColumns(chances.Headers(), named);
    roles.Record(input.source.table.facts);
    const TextColumn names = roles.TextsIn(chances, "CompetitorColumn");
    const std::vector<RoundColumn> columns =
        ChooseRoundColumns(input.bracket, chances, chanceColumns);
    const auto values = ReadChances(input.bracket, chances, columns,
                                    MatchCompetitors(input.bracket, names.Values(), aliases, own));
    Table table = input.source.table;
    for (Row at = 0; at < Count(values); ++at) {
      const std::string& round = input.bracket.roundNames[columns[at].round - 1];
      table.Set(NewColumn(Concat(ChancePrefix, round), values[at]));
    }
    return table;
  });
}

Tables ScorePicks(const Table& bracket, const Table& picks, const ColumnChoice& named,
                  const std::vector<double>& roundPoints, Context& context,
                  const Simulation& simulation) {
  Progress progress;
  progress.Next(0.05);
  BracketTable input = InputBracket(bracket, "Bracket");
  RequireSingleElimination(input.bracket, "ScorePicks");
  const PickJudge judge(input.bracket, roundPoints);
  progress.Next(0.7);
  const Pool pool = Within(InputName("Picks", picks), context.warnings, [&](Warnings& own) {
    CheckedRowCount(picks);
    const Roles columns = ChoosePickColumns(picks.Headers(), named);
    columns.Record(input.source.table.facts);
    if (!columns.Has("RoundColumn")) return ReadForm(input.bracket, picks, columns, own);
    return ReadPool(input.bracket, columns.TextsIn(picks, "PlayerColumn"),
                    columns.TextsIn(picks, "RoundColumn"),
                    columns.TextsIn(picks, "CompetitorColumn"), own);
  });
  progress.Next(0.85);
  const std::vector<Standing> standings = ScorePicks(judge, pool);
  const Rows ranking = RankPlayers(pool, standings);
  progress.Next(0.95);
  const WinChances chances =
      ChancesToWin(input.bracket, ReadPerRound(bracket, input.bracket, ChancePrefix), judge, pool,
                   standings, simulation, context.warnings);
  progress.Next(1);
  Tables outputs{input.source.table, {}};
  WriteOverlay(input.bracket, pool, ranking, judge, chances, outputs[0]);
  WriteStandings(input.bracket, pool, standings, ranking, chances, outputs[1]);
  return outputs;
}

}  // namespace espalier
