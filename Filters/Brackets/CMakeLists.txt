espalier_module(Espalier::Brackets
  CLASSES vtkAdaptiviTree vtkApplyResults vtkDrawToBracket vtkMatchesToBracket
          vtkRoundChances vtkScorePicks
  PLAIN AdaptiviTree ApplyResults Bracket BracketColumns BracketTable DrawToBracket Games
        MatchesToBracket Pool PoolTable RoundChances RoundNames RoundOrder ScorePicks)
