#ifndef vtkGamesAlgorithm_h
#define vtkGamesAlgorithm_h

#include <vtkNew.h>
#include <vtkStringArray.h>

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierAdaptersModule.h"

#ifndef __VTK_WRAP__
#include "GameFormat.h"
#endif

/// The base of the filters whose last input is a list of matches.
class VTKESPALIERADAPTERS_EXPORT vtkGamesAlgorithm : public vtkColumnsAlgorithm {
 public:
  vtkTypeMacro(vtkGamesAlgorithm, vtkColumnsAlgorithm);

  void SetTournament(const char* name) { this->Assign(this->Format.tournament, name); }
  void SetTies(int rule) { this->AssignEnum(this->Format.ties, rule); }
  void SetAwayGoals(int rule) { this->AssignEnum(this->Format.awayGoals, rule); }
  void SetBestOf(int games) { this->Assign(this->Format.bestOf, games); }

  /// The tournaments in the input as it stands, for the drop-down.
  vtkStringArray* GetTournaments();

 protected:
  vtkGamesAlgorithm() = default;

#ifndef __VTK_WRAP__
  espalier::GameFormat Format;
#endif

 private:
  vtkNew<vtkStringArray> Tournaments;
};

#endif
