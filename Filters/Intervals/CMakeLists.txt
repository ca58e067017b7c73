espalier_module(Espalier::Intervals
  CLASSES vtkIntervalsToIcicle vtkTennisMatch
  PLAIN Clocks IntervalColumns IntervalGroups IntervalSummary IntervalTable IntervalsToIcicle
        OwnRows Sequencer TennisMatch TennisPlayers TennisPoints TennisRules TennisScores
        TennisTimes TimeOrder Timeline Times)
