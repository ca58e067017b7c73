# trace generated using paraview version 5.11.0
#import paraview
#paraview.compatibility.major = 5
#paraview.compatibility.minor = 11

#### import the simple module from the paraview
from paraview.simple import *
#### disable automatic camera reset on 'Show'
paraview.simple._DisableFirstRenderCameraReset()

# create a new 'Data Table Reader'
dataTableReader1 = DataTableReader(registrationName='DataTableReader1', FileName='Data/world_cup_2022.csv')

# create a new 'Matches To Bracket'
matchesToBracket1 = MatchesToBracket(registrationName='MatchesToBracket1', Input=dataTableReader1)
matchesToBracket1.WinnerColumn = '(automatic)'
matchesToBracket1.LoserColumn = '(automatic)'
matchesToBracket1.FirstColumn = '(automatic)'
matchesToBracket1.SecondColumn = '(automatic)'
matchesToBracket1.RoundColumn = '(automatic)'
matchesToBracket1.FirstScoreColumn = '(automatic)'
matchesToBracket1.SecondScoreColumn = '(automatic)'
matchesToBracket1.ScoreColumn = '(automatic)'
matchesToBracket1.FirstShootOutColumn = '(automatic)'
matchesToBracket1.SecondShootOutColumn = '(automatic)'
matchesToBracket1.FirstSeedColumn = '(automatic)'
matchesToBracket1.SecondSeedColumn = '(automatic)'
matchesToBracket1.OrderColumn = '(automatic)'

# create a new 'AdaptiviTree'
adaptiviTree1 = AdaptiviTree(registrationName='AdaptiviTree1', Input=matchesToBracket1)
adaptiviTree1.Stage = 'Games Played'
adaptiviTree1.GamesPlayed = 4.0
adaptiviTree1.MarkColumn = '(automatic)'

# create a new 'Data Table Reader'
dataTableReader2 = DataTableReader(registrationName='DataTableReader2', FileName='Data/world_cup_2022_picks_simulated.csv')

# create a new 'Score Picks'
scorePicks1 = ScorePicks(registrationName='ScorePicks1', Bracket=adaptiviTree1,
    Picks=dataTableReader2)
scorePicks1.PlayerColumn = '(automatic)'
scorePicks1.RoundColumn = '(automatic)'
scorePicks1.CompetitorColumn = '(automatic)'
scorePicks1.RoundPoints = [1.0, 2.0, 4.0, 8.0]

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
scorePicks1Display = Show(scorePicks1, diagramView1, 'BracketRepresentation')

# Properties modified on scorePicks1Display
scorePicks1Display.Picks = ['Japan', 'Round of 16']

# Properties modified on scorePicks1Display
scorePicks1Display.Picks = ['Japan', 'Quarter-finals']

# Properties modified on scorePicks1Display
scorePicks1Display.Picks = ['Japan', 'Quarter-finals', 'Morocco', 'Round of 16']

# Properties modified on scorePicks1Display
scorePicks1Display.Sides = 'One Sided'
scorePicks1Display.Players = ['Favourites']
scorePicks1Display.PickerName = 'Zoë'

# Properties modified on diagramView1
diagramView1.Title = 'Saved <bracket> & é'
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