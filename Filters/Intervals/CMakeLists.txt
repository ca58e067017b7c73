espalier_module(Espalier::Intervals
  CLASSES vtkIntervalsToIcicle vtkTennisMatch
  PLAIN Clocks IntervalColumns IntervalGroups IntervalSummary IntervalTable IntervalsToIcicle
        TennisMatch TennisPlayers TennisPoints TennisRules TennisScores TennisTimes Timeline Times)
