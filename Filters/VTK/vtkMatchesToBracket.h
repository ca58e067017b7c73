#ifndef vtkMatchesToBracket_h
#define vtkMatchesToBracket_h

#include "vtkEspalierAdaptersModule.h"
#include "vtkGamesAlgorithm.h"

/// Rebuilds a bracket from a list of matches in any order.
class VTKESPALIERADAPTERS_EXPORT vtkMatchesToBracket : public vtkGamesAlgorithm {
 public:
  static vtkMatchesToBracket* New();
  vtkTypeMacro(vtkMatchesToBracket, vtkGamesAlgorithm);

  void SetElimination(int kind) { this->AssignEnum(this->Format.elimination, kind); }

 protected:
  vtkMatchesToBracket() = default;

  espalier::Tables Execute(const espalier::Inputs& inputs, espalier::Context& context) override;
};

#endif
