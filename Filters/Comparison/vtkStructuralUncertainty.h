#ifndef vtkStructuralUncertainty_h
#define vtkStructuralUncertainty_h

#include "vtkEspalierAlgorithm.h"
#include "vtkEspalierComparisonModule.h"

/// Adds Uncertainty, SharedLinks and UnionLinks to the output of vtkMergeTrees.
/// StructuralUncertainty.h defines them.
class VTKESPALIERCOMPARISON_EXPORT vtkStructuralUncertainty : public vtkEspalierAlgorithm {
 public:
  static vtkStructuralUncertainty* New();
  vtkTypeMacro(vtkStructuralUncertainty, vtkEspalierAlgorithm);

  /// Weights the links by this column, and adds SharedWeight and UnionWeight.
  void SetSupportColumn(const char* name) { this->Assign(this->SupportColumn, name); }

 protected:
  vtkStructuralUncertainty() = default;

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;

 private:
  std::string SupportColumn;
};

#endif
