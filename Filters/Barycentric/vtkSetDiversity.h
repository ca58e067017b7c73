#ifndef vtkSetDiversity_h
#define vtkSetDiversity_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBarycentricModule.h"

/// Measures each set of the rows that vtkBarycentricProjection has placed. The column property is
/// SetColumn. The result is on rank 0.
class VTKESPALIERBARYCENTRIC_EXPORT vtkSetDiversity : public vtkColumnsAlgorithm {
 public:
  static vtkSetDiversity* New();
  vtkTypeMacro(vtkSetDiversity, vtkColumnsAlgorithm);

 protected:
  vtkSetDiversity() { this->Work = Sharing::OwnRows; }

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
