#ifndef vtkDrawToBracket_h
#define vtkDrawToBracket_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBracketsModule.h"

/// Makes an unplayed bracket from a draw or a list of seeds.
class VTKESPALIERBRACKETS_EXPORT vtkDrawToBracket : public vtkColumnsAlgorithm {
 public:
  static vtkDrawToBracket* New();
  vtkTypeMacro(vtkDrawToBracket, vtkColumnsAlgorithm);

 protected:
  vtkDrawToBracket() = default;

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
