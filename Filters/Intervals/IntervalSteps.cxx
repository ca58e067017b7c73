#include "IntervalSteps.h"

#include "GatherRows.h"
#include "IntervalTable.h"
#include "NameTotals.h"
#include "ThreadShare.h"

namespace espalier {

Tables IntervalsToIcicle(const Table& table, const IcicleOptions& options, Context& context) {
  if (!std::isfinite(options.timeline.epochLength) || options.timeline.epochLength < 0)
    throw InputError("EpochLength must be above 0, or 0 where there are no epochs.");
  return Within(InputName("Input", table), context.warnings, [&](Warnings& own) {
    Progress progress;
    progress.Next(0.3);
    IntervalInput input = ReadIntervals(
        context.ranks, table,
        ChooseIntervalColumns(FirstRows(context.ranks, table, Evidence::UsualRows), options.named,
                              options.levels, !table.facts.Text(fact::Nesting).empty()),
        options.timeline, options.unit, own);
    progress.Next(0.5);
    Timeline line = MakeTimeline(input.rows, input.options, own);
    if (line.isNested && !input.chosen.rivalLane.empty()) {
      own.push_back(Concat(
          "intervals are nested in each ", Quoted(input.chosen.columns["LaneColumn"]),
          ", whatever their ", Quoted(input.chosen.rivalLane),
          ". If that parts them too, make it a level. Set LaneColumn to confirm the lanes."));
    }
    progress.Next(0.6);
    Tables outputs(4);
    StackedIntervals stacked;
    const Names& names = (line.hasNames ? input.rows.name : input.rows.category).names;
    SideBySide(
        context.ranks, [&] { stacked = IntervalsToIcicle(line); },
        [&] { outputs[3] = TotalsByCallPath(line, names, input.unit); });
    progress.Next(1);
    SideBySide(
        context.ranks, [&] { WriteIntervals(input, line, stacked, outputs[0]); },
        [&] {
          WriteSummary(input, line, stacked, outputs[1]);
          outputs[2] = TotalsByName(line, names, input.unit);
        });
    return outputs;
  });
}

}  // namespace espalier
