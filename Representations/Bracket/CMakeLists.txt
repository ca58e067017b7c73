espalier_module(Espalier::Bracket
  CLASSES vtkPVBracketRepresentation vtkSMPicksExporterProxy
  PLAIN BracketBody BracketDiagram BracketFrame BracketLegend BracketLines BracketLook BracketNames
        BracketOverlays BracketTips ClassicNames OwnPicks ShownBracket)
