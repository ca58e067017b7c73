espalier_module(Espalier::BarycentricPlot
  CLASSES vtkPVBarycentricRepresentation vtkRowFinder vtkSMBarycentricProxy
  PLAIN Backdrop BarycentricBody BarycentricLegend BarycentricPlot ChannelColumns GlyphLooks
        GlyphShapes Guides LabelPlacer PanelGlyphs Population Regions Spots
  HEADERS PlotOptions)
