#ifndef vtkApplyResults_h
#define vtkApplyResults_h

#include "vtkEspalierAdaptersModule.h"
#include "vtkGamesAlgorithm.h"

/// Fills the bracket on port 0 with the matches on port 1.
class VTKESPALIERADAPTERS_EXPORT vtkApplyResults : public vtkGamesAlgorithm {
 public:
  static vtkApplyResults* New();
  vtkTypeMacro(vtkApplyResults, vtkGamesAlgorithm);

 protected:
  vtkApplyResults();

  espalier::Tables Execute(const espalier::Inputs& inputs, espalier::Context& context) override;
};

#endif
