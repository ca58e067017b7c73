#ifndef vtkMatchesToBracket_h
#define vtkMatchesToBracket_h

#include "vtkBracketAlgorithm.h"

/// Rebuilds a bracket from a list of matches in any order.
class VTKESPALIERBRACKETS_EXPORT vtkMatchesToBracket : public vtkBracketAlgorithm {
 public:
  static vtkMatchesToBracket* New();
  vtkTypeMacro(vtkMatchesToBracket, vtkBracketAlgorithm);

 protected:
  vtkMatchesToBracket() = default;

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
