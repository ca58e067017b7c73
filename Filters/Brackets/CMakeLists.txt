espalier_module(Espalier::Brackets
  CLASSES vtkAdaptiviTree vtkApplyResults vtkDrawToBracket vtkMatchesToBracket
          vtkRoundChances vtkScorePicks
  PLAIN AdaptiviTree ApplyResults Bracket BracketColumns BracketTable ChanceColumns DrawToBracket
        Games MatchesToBracket Misspelling OrderOfPlay Pool PoolTable RoundChances RoundNames
        RoundOrder ScorePicks ScoreText ThirdPlaceGame)
