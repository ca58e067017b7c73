#ifndef vtkDrawToBracket_h
#define vtkDrawToBracket_h

#include "vtkBracketAlgorithm.h"

/// Makes an unplayed bracket from a draw or a list of seeds.
class VTKESPALIERBRACKETS_EXPORT vtkDrawToBracket : public vtkBracketAlgorithm {
 public:
  static vtkDrawToBracket* New();
  vtkTypeMacro(vtkDrawToBracket, vtkBracketAlgorithm);

 protected:
  vtkDrawToBracket() = default;

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
