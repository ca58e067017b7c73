#ifndef vtkMatchesToBracket_h
#define vtkMatchesToBracket_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBracketsModule.h"

/// Rebuilds a bracket from a list of matches in any order.
class VTKESPALIERBRACKETS_EXPORT vtkMatchesToBracket : public vtkColumnsAlgorithm {
 public:
  static vtkMatchesToBracket* New();
  vtkTypeMacro(vtkMatchesToBracket, vtkColumnsAlgorithm);

 protected:
  vtkMatchesToBracket() = default;

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
