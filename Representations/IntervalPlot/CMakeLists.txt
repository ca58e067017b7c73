espalier_module(Espalier::IntervalPlot
  CLASSES vtkPVIntervalPlotRepresentation vtkSMIntervalPlotProxy
  PLAIN EventMarks IntervalBands IntervalBody IntervalColumn IntervalFilter IntervalPiece
        IntervalPlot IntervalStacks PlotContent PlotSummary RunShares ShownIntervals StackBlocks TimeAxis
  HEADERS IntervalOptions)
