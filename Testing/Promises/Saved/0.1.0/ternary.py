# trace generated using paraview version 5.11.0
#import paraview
#paraview.compatibility.major = 5
#paraview.compatibility.minor = 11

#### import the simple module from the paraview
from paraview.simple import *
#### disable automatic camera reset on 'Show'
paraview.simple._DisableFirstRenderCameraReset()

# create a new 'Data Table Reader'
dataTableReader1 = DataTableReader(registrationName='DataTableReader1', FileName='Data/football_simulated.csv')

# create a new 'Barycentric Projection'
barycentricProjection1 = BarycentricProjection(registrationName='BarycentricProjection1', Input=dataTableReader1)
barycentricProjection1.Top = 'Passing'
barycentricProjection1.Left = 'Receiving'
barycentricProjection1.Right = 'Rushing'
barycentricProjection1.Placement = 'Pull'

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
barycentricProjection1Display = Show(barycentricProjection1, diagramView1, 'BarycentricRepresentation')

# trace defaults for the display properties.
barycentricProjection1Display.SetColumn = '(none)'
barycentricProjection1Display.WeightColumn = '(none)'
barycentricProjection1Display.ShapeColumn = '(none)'
barycentricProjection1Display.ColorColumn = '(automatic)'
barycentricProjection1Display.SizeColumn = '(none)'
barycentricProjection1Display.WidthColumn = '(none)'
barycentricProjection1Display.HeightColumn = '(none)'
barycentricProjection1Display.OpacityColumn = '(none)'
barycentricProjection1Display.LabelColumn = '(automatic)'

# Properties modified on barycentricProjection1Display
barycentricProjection1Display.SetColumn = 'Position'
barycentricProjection1Display.Sets = ['QB', 'RB']
barycentricProjection1Display.Backdrop = 'Color'
barycentricProjection1Display.Shape = 'Person'
barycentricProjection1Display.HeightColumn = 'Height'
barycentricProjection1Display.OpacityColumn = 'Age'

# Properties modified on diagramView1
diagramView1.Title = 'Saved <ternary> & é'
diagramView1.FontSize = 11.0

# Properties modified on diagramView1
diagramView1.Pan = [20.0, 15.0]

# Properties modified on diagramView1
diagramView1.Zoom = 1.2
diagramView1.Pan = [148.0, 27.0]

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