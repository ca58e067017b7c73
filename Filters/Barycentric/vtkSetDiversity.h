#ifndef vtkSetDiversity_h
#define vtkSetDiversity_h

#include "vtkCollectiveAlgorithm.h"
#include "vtkEspalierBarycentricModule.h"

/// Measures each set of the rows that vtkBarycentricProjection has placed. The column property is
/// SetColumn. The result is on rank 0.
class VTKESPALIERBARYCENTRIC_EXPORT vtkSetDiversity : public vtkCollectiveAlgorithm {
 public:
  static vtkSetDiversity* New();
  vtkTypeMacro(vtkSetDiversity, vtkCollectiveAlgorithm);

 protected:
  vtkSetDiversity() = default;

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
