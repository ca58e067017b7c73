# trace generated using paraview version 5.11.0
#import paraview
#paraview.compatibility.major = 5
#paraview.compatibility.minor = 11

#### import the simple module from the paraview
from paraview.simple import *
#### disable automatic camera reset on 'Show'
paraview.simple._DisableFirstRenderCameraReset()

# create a new 'Data Table Reader'
dataTableReader1 = DataTableReader(registrationName='DataTableReader1', FileName='Data/tennis_match_simulated.csv')

# create a new 'Tennis Match'
tennisMatch1 = TennisMatch(registrationName='TennisMatch1', Input=dataTableReader1)
tennisMatch1.WinnerColumn = '(automatic)'
tennisMatch1.ScoreColumn = '(automatic)'
tennisMatch1.StartColumn = '(automatic)'
tennisMatch1.EndColumn = '(automatic)'
tennisMatch1.DurationColumn = '(automatic)'
tennisMatch1.FirstScoreColumn = '(automatic)'
tennisMatch1.SecondScoreColumn = '(automatic)'
tennisMatch1.ServerColumn = '(automatic)'
tennisMatch1.MatchColumn = '(automatic)'
tennisMatch1.SetColumn = '(automatic)'
tennisMatch1.GameColumn = '(automatic)'
tennisMatch1.PointColumn = '(automatic)'
tennisMatch1.PhaseColumn = '(automatic)'
tennisMatch1.EventColumn = '(automatic)'
tennisMatch1.RallyColumn = '(automatic)'

# create a new 'Filter Rows'
filterRows1 = FilterRows(registrationName='FilterRows1', Input=tennisMatch1)
filterRows1.Column = 'Set'
filterRows1.Values = ['2']

# create a new 'Intervals To Icicle'
intervalsToIcicle1 = IntervalsToIcicle(registrationName='IntervalsToIcicle1', Input=filterRows1)
intervalsToIcicle1.StartColumn = '(automatic)'
intervalsToIcicle1.EndColumn = '(automatic)'
intervalsToIcicle1.DurationColumn = '(automatic)'
intervalsToIcicle1.CategoryColumn = '(automatic)'
intervalsToIcicle1.LabelColumn = '(automatic)'

# get active view
renderView1 = GetActiveViewOrCreate('RenderView')

# destroy renderView1
Delete(renderView1)
del renderView1

# Create a new 'Diagram View'
diagramView1 = CreateView('DiagramView')

# add view to a layout so it's visible in UI
AssignViewToLayout(view=diagramView1, layout=None, hint=0)

# show data in view
intervalsToIcicle1Display = Show(intervalsToIcicle1, diagramView1, 'IntervalPlotRepresentation')

# trace defaults for the display properties.
intervalsToIcicle1Display.ColorColumn = '(automatic)'

# Properties modified on intervalsToIcicle1Display
intervalsToIcicle1Display.Scale = 'Normalized'
intervalsToIcicle1Display.Focus = '2/5/'
intervalsToIcicle1Display.TimeRange = ['0:40:00', '']
intervalsToIcicle1Display.Statistic = 'Mean'
intervalsToIcicle1Display.ShowLines = 1

# Properties modified on diagramView1
diagramView1.Title = 'Saved <intervals> & é'
diagramView1.FontSize = 11.0

# Properties modified on diagramView1
diagramView1.Zoom = 1.2
diagramView1.Pan = [0.0, -55.0]

#================================================================
# addendum: following script captures some of the application
# state to faithfully reproduce the visualization during playback
#================================================================

# get layout
layout1 = GetLayout()

#--------------------------------
# saving layout sizes for layouts

# layout/tab size in pixels
layout1.SetSize(1292, 762)

#--------------------------------------------
# uncomment the following to render all views
# RenderAllViews()
# alternatively, if you want to write images, you can use SaveScreenshot(...).