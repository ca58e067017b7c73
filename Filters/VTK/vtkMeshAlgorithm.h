#ifndef vtkMeshAlgorithm_h
#define vtkMeshAlgorithm_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierAdaptersModule.h"

#ifndef __VTK_WRAP__
#include "MeshElements.h"
#endif

/// The base of the filters that take a table, or the points or cells of a mesh, as rows. The last
/// output has the type of the input: for a mesh it is that mesh, with the columns that Execute
/// gives for that port.
class VTKESPALIERADAPTERS_EXPORT vtkMeshAlgorithm : public vtkColumnsAlgorithm {
 public:
  vtkTypeMacro(vtkMeshAlgorithm, vtkColumnsAlgorithm);

  vtkTypeBool ProcessRequest(vtkInformation* request, vtkInformationVector** inputVector,
                             vtkInformationVector* outputVector) override;
  int ComputePipelineMTime(vtkInformation* request, vtkInformationVector** inputVector,
                           vtkInformationVector* outputVector, int port,
                           vtkMTimeType* time) override;

 protected:
  vtkMeshAlgorithm() { this->Work = Sharing::Distributed; }

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

#ifndef __VTK_WRAP__
  void Build(const espalier::Table& table, vtkDataObject* output) override;

  /// Those columns, with no facts.
  static espalier::Table Only(const espalier::Table& table, const espalier::Names& columns);

  espalier::Association Data = espalier::Association::Automatic;
  bool FlattensAmr = false;  ///< so that a selection shows on the output: see FlatAmr.h

  // These last for one run. Convert sets the first, and Execute the second.
  std::optional<espalier::MeshElements> Mesh;
  espalier::Table LeftOut;  ///< the results for ghosts, so that no seam shows between pieces
#endif

 private:
  int MeshPort() {
    return this->GetNumberOfOutputPorts() - 1;
  }
};

#endif
