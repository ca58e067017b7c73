#ifndef vtkCollectiveAlgorithm_h
#define vtkCollectiveAlgorithm_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierParallelModule.h"

/// The base of the filters in which every rank works on its own rows.
///
/// Execute runs on all ranks, and may make the collective calls of Ranks.h. An input table has its
/// columns even on a rank with no rows. An error on one rank empties the output on all. Only rank 0
/// speaks, so warnings must count the rows of all.
class VTKESPALIERPARALLEL_EXPORT vtkCollectiveAlgorithm : public vtkColumnsAlgorithm {
 public:
  vtkTypeMacro(vtkCollectiveAlgorithm, vtkColumnsAlgorithm);

 protected:
  vtkCollectiveAlgorithm() = default;

  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                  vtkInformationVector* outputVector) override;
};

#endif
