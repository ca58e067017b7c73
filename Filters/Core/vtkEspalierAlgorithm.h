#ifndef vtkEspalierAlgorithm_h
#define vtkEspalierAlgorithm_h

#include <vtkTableAlgorithm.h>

#include <functional>
#include <string>
#include <vector>

#include "Properties.h"
#include "vtkEspalierCoreModule.h"

/// The base of every reader and filter: the one place where exceptions become VTK errors.
///
/// Bad input gives one error and an output with no columns, which carries the message in the field
/// value `Error`. Filters further down pass that on without a word, and the view shows it.
class VTKESPALIERCORE_EXPORT vtkEspalierAlgorithm : public vtkTableAlgorithm {
 public:
  vtkTypeMacro(vtkEspalierAlgorithm, vtkTableAlgorithm);
  vtkEspalierAlgorithm(const vtkEspalierAlgorithm&) = delete;
  void operator=(const vtkEspalierAlgorithm&) = delete;

 protected:
  vtkEspalierAlgorithm() = default;
  ~vtkEspalierAlgorithm() override = default;

  /// Fills `output`, which is that of port 0, or throws espalier::InputError. There is one input
  /// for each port; an optional one may be null.
  virtual void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                       std::vector<std::string>& warnings) = 0;

#ifndef __VTK_WRAP__
  ESPALIER_PROPERTY_HELPERS

  /// Runs `work` for RequestData, and reports its warnings or its error unless `speaks` is off.
  int Attempt(const std::function<void(std::vector<std::string>&)>& work,
              vtkInformationVector* outputVector, bool speaks);
#endif

  /// For FillInputPortInformation.
  static int AcceptTableOrTree(vtkInformation* info);

  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                  vtkInformationVector* outputVector) override;
};

#endif
