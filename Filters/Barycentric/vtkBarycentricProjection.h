#ifndef vtkBarycentricProjection_h
#define vtkBarycentricProjection_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBarycentricModule.h"

#ifndef __VTK_WRAP__
#include "BarycentricProjection.h"
#include "MeshRows.h"
#endif

/// Places the rows of a table, or the points or cells of a mesh, on a triangle. The column
/// properties are Top, Left and Right. BarycentricProjection.xml describes the rest.
class VTKESPALIERBARYCENTRIC_EXPORT vtkBarycentricProjection : public vtkColumnsAlgorithm {
 public:
  static vtkBarycentricProjection* New();
  vtkTypeMacro(vtkBarycentricProjection, vtkColumnsAlgorithm);

  void SetPlacement(int rule) { this->AssignEnum(this->Options.rule, rule); }
  void SetMaxima(double top, double left, double right);
  void SetCornerColors(int order);
  void SetAssociation(int association) { this->AssignEnum(this->Data, association); }

 protected:
  vtkBarycentricProjection() { this->Work = Sharing::OwnRows; }

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;

 private:
  espalier::Projection Options;
  espalier::Association Data = espalier::Association::Automatic;
};

#endif
