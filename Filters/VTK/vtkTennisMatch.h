#ifndef vtkTennisMatch_h
#define vtkTennisMatch_h

#include <vtkNew.h>
#include <vtkStringArray.h>

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierAdaptersModule.h"

#ifndef __VTK_WRAP__
#include <algorithm>

#include "TennisMatch.h"
#endif

/// Turns one match of a point-by-point table into intervals for vtkIntervalsToIcicle.
class VTKESPALIERADAPTERS_EXPORT vtkTennisMatch : public vtkColumnsAlgorithm {
 public:
  static vtkTennisMatch* New();
  vtkTypeMacro(vtkTennisMatch, vtkColumnsAlgorithm);

  void SetMatch(const char* id) { this->Assign(this->Options.match, id); }
  void SetFirstPlayer(const char* name) { this->Assign(this->Options.players[0], name); }
  void SetSecondPlayer(const char* name) { this->Assign(this->Options.players[1], name); }
  void SetSport(int sport) { this->AssignEnum(this->Options.rules.sport, std::clamp(sport, 0, 5)); }
  void SetPointsPerSet(int points) { this->Assign(this->Options.rules.pointsPerSet, points); }
  void SetBestOf(int sets) { this->Assign(this->Options.rules.format.bestOf, sets); }
  void SetFinalSet(int rule) { this->AssignEnum(this->Options.rules.format.finalSet, rule); }
  void SetSets(int rule) { this->AssignEnum(this->Options.rules.format.sets, rule); }
  void SetNoAdvantage(bool none) { this->Assign(this->Options.rules.format.noAdvantage, none); }
  void SetScoreOrder(int order) { this->AssignEnum(this->Options.rules.scoreOrder, order); }
  void SetEstimatePlay(bool wanted) { this->Assign(this->Options.estimate.wanted, wanted); }
  void SetSecondsPerShot(double time) { this->Assign(this->Options.estimate.secondsPerShot, time); }
  void SetGaps(int use) { this->AssignEnum(this->Options.gaps, use); }
  void SetVideo(const char* address) { this->Assign(this->Options.video, address); }
  void SetVideoOffset(const char* time) { this->Assign(this->Options.videoOffset, time); }

  /// The matches in the input as it stands, for the drop-down.
  vtkStringArray* GetMatches();

 protected:
  vtkTennisMatch() = default;

  espalier::Tables Execute(const espalier::Inputs& inputs, espalier::Context& context) override;

 private:
  espalier::TennisOptions Options;
  vtkNew<vtkStringArray> Matches;
};

#endif
