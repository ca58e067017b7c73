#ifndef vtkApplyResults_h
#define vtkApplyResults_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBracketsModule.h"

/// Fills the bracket on port 0 with the matches on port 1.
class VTKESPALIERBRACKETS_EXPORT vtkApplyResults : public vtkColumnsAlgorithm {
 public:
  static vtkApplyResults* New();
  vtkTypeMacro(vtkApplyResults, vtkColumnsAlgorithm);

 protected:
  vtkApplyResults();

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
