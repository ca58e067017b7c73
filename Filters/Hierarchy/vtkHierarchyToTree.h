#ifndef vtkHierarchyToTree_h
#define vtkHierarchyToTree_h

#include "vtkEspalierAlgorithm.h"
#include "vtkEspalierHierarchyModule.h"

/// Gives a hierarchy table as a vtkTree. Vertex i is row i, and the columns are the vertex arrays.
class VTKESPALIERHIERARCHY_EXPORT vtkHierarchyToTree : public vtkEspalierAlgorithm {
 public:
  static vtkHierarchyToTree* New();
  vtkTypeMacro(vtkHierarchyToTree, vtkEspalierAlgorithm);

 protected:
  vtkHierarchyToTree() = default;

  int FillOutputPortInformation(int port, vtkInformation* info) override;
  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;
};

#endif
