# trace generated using paraview version 5.11.0
#import paraview
#paraview.compatibility.major = 5
#paraview.compatibility.minor = 11

#### import the simple module from the paraview
from paraview.simple import *
#### disable automatic camera reset on 'Show'
paraview.simple._DisableFirstRenderCameraReset()

# create a new 'Hierarchy Reader'
hierarchyReader1 = HierarchyReader(registrationName='HierarchyReader1', FileName='Data/birds_1998.csv')
hierarchyReader1.IdColumn = '(automatic: id)'
hierarchyReader1.ParentColumn = '(automatic: parent)'
hierarchyReader1.LabelColumn = '(automatic: name)'
hierarchyReader1.PathColumn = '(automatic)'

# create a new 'Hierarchy Reader'
hierarchyReader2 = HierarchyReader(registrationName='HierarchyReader2', FileName='Data/birds_2024.csv')
hierarchyReader2.IdColumn = '(automatic: id)'
hierarchyReader2.ParentColumn = '(automatic: parent)'
hierarchyReader2.LabelColumn = '(automatic: name)'
hierarchyReader2.PathColumn = '(automatic)'

# create a new 'Merge Trees'
mergeTrees1 = MergeTrees(registrationName='MergeTrees1', First=hierarchyReader1,
    Second=hierarchyReader2,
    Aliases=None)
mergeTrees1.MatchBy = 'Id'
mergeTrees1.FirstName = 'Old list'

# create a new 'Structural Uncertainty'
structuralUncertainty1 = StructuralUncertainty(registrationName='StructuralUncertainty1', Input=mergeTrees1)
structuralUncertainty1.SupportColumn = '(none)'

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
structuralUncertainty1Display = Show(structuralUncertainty1, diagramView1, 'CandidTreeRepresentation')

# Properties modified on structuralUncertainty1Display
structuralUncertainty1Display.Focus = 'Sulidae'
structuralUncertainty1Display.History = ['Sulidae']
structuralUncertainty1Display.FocusTree = 'First'

# Properties modified on structuralUncertainty1Display
structuralUncertainty1Display.Focus = 'Pelecanidae'
structuralUncertainty1Display.History = ['Sulidae', 'Pelecanidae']
structuralUncertainty1Display.FocusTree = 'Second'

# Properties modified on structuralUncertainty1Display
structuralUncertainty1Display.Focus = 'Pelecanus'
structuralUncertainty1Display.History = ['Sulidae', 'Pelecanus']

# Properties modified on structuralUncertainty1Display
structuralUncertainty1Display.Focus = 'Pelecanidae'

# Properties modified on structuralUncertainty1Display
structuralUncertainty1Display.Focus = 'Ardeidae'
structuralUncertainty1Display.History = ['Sulidae', 'Pelecanus', 'Ardeidae']

# Properties modified on structuralUncertainty1Display
structuralUncertainty1Display.UncertaintyRange = [0.1, 1.0]
structuralUncertainty1Display.Palette = 'Color Blind Safe'

# Properties modified on diagramView1
diagramView1.Title = 'Saved <compare> & é'
diagramView1.FontSize = 11.0

# Properties modified on diagramView1
diagramView1.Pan = [20.0, 15.0]

# Properties modified on diagramView1
diagramView1.Zoom = 1.2
diagramView1.Pan = [148.0, 30.0]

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