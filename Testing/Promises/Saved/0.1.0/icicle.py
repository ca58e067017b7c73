# trace generated using paraview version 5.11.0
#import paraview
#paraview.compatibility.major = 5
#paraview.compatibility.minor = 11

#### import the simple module from the paraview
from paraview.simple import *
#### disable automatic camera reset on 'Show'
paraview.simple._DisableFirstRenderCameraReset()

# create a new 'Hierarchy Reader'
hierarchyReader1 = HierarchyReader(registrationName='HierarchyReader1', FileName='Data/birds_2024.csv')
hierarchyReader1.IdColumn = '(automatic: id)'
hierarchyReader1.ParentColumn = '(automatic: parent)'
hierarchyReader1.LabelColumn = '(automatic: name)'
hierarchyReader1.PathColumn = '(automatic)'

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
hierarchyReader1Display = Show(hierarchyReader1, diagramView1, 'IcicleRepresentation')

# trace defaults for the display properties.
hierarchyReader1Display.SizeColumn = '(none)'
hierarchyReader1Display.ColorColumn = '(none)'
hierarchyReader1Display.ShareColumn = '(none)'

# Properties modified on hierarchyReader1Display
hierarchyReader1Display.BranchLimit = 4
hierarchyReader1Display.ColorColumn = 'rank'

# Properties modified on hierarchyReader1Display
hierarchyReader1Display.Focus = 'Anseriformes'
hierarchyReader1Display.History = ['Anseriformes']

# Properties modified on hierarchyReader1Display
hierarchyReader1Display.Focus = 'Aves'

# Properties modified on hierarchyReader1Display
hierarchyReader1Display.Focus = 'Passeriformes'
hierarchyReader1Display.History = ['Anseriformes', 'Passeriformes']

# Properties modified on hierarchyReader1Display
hierarchyReader1Display.Focus = 'Parulidae'
hierarchyReader1Display.History = ['Anseriformes', 'Parulidae']

# Properties modified on diagramView1
diagramView1.Title = 'Saved <icicle> & é'
diagramView1.FontSize = 11.0

# Properties modified on diagramView1
diagramView1.Zoom = 1.2
diagramView1.Pan = [0.0, -46.0]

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