espalier_module(Espalier::IntervalPlot
  CLASSES vtkPVIntervalPlotRepresentation
  PLAIN EventMarks IntervalBands IntervalBody IntervalColumn IntervalFilter IntervalPlot
        IntervalStacks ShownIntervals TimeAxis
  HEADERS IntervalOptions)
