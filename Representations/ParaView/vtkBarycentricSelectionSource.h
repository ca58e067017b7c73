#ifndef vtkBarycentricSelectionSource_h
#define vtkBarycentricSelectionSource_h

#include <vtkSelectionAlgorithm.h>

#include <string>
#include <vector>

#include "vtkEspalierViewsModule.h"

#ifndef __VTK_WRAP__
#include "Communicator.h"
#include "Properties.h"
#endif

/// A selection that is worked out on the servers from projected rows, and so follows time and every
/// change of the pipeline. The inputs are those rows, marked data and an origin, as in
/// LinkedElements.h. With the first alone it gives the rows under the brush; with two, the rows of
/// a marked origin; and with three, the origin's elements for marked rows.
class VTKESPALIERVIEWS_EXPORT vtkBarycentricSelectionSource : public vtkSelectionAlgorithm {
 public:
  static vtkBarycentricSelectionSource* New();
  vtkTypeMacro(vtkBarycentricSelectionSource, vtkSelectionAlgorithm);

  void AddStroke(const char* text) { this->Append(this->Strokes, text); }
  void ClearStrokes() { this->Clear(this->Strokes); }
  void SetSetColumn(const char* name) { this->Assign(this->SetColumn, name); }
  void SetRowForRow(bool is) { this->Assign(this->IsRowForRow, is); }

  // ParaView's Grow Selection sets these.
  void SetNumberOfLayers(int layers) { this->Assign(this->Layers, layers); }
  void SetRemoveSeed(bool remove) { this->Assign(this->RemovesSeed, remove); }
  void SetRemoveIntermediateLayers(bool remove) { this->Assign(this->RemovesInner, remove); }

  int ComputePipelineMTime(vtkInformation* request, vtkInformationVector** inputVector,
                           vtkInformationVector* outputVector, int port,
                           vtkMTimeType* time) override;

 protected:
  vtkBarycentricSelectionSource() { this->SetNumberOfInputPorts(3); }

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

#ifndef __VTK_WRAP__
 private:
  ESPALIER_PROPERTY_HELPERS

  void Select(const espalier::Communicator& ranks, vtkInformationVector** inputVector,
              vtkSelection* output) const;

  std::vector<std::string> Strokes;
  std::string SetColumn;
  bool IsRowForRow = false;
  int Layers = 0;
  bool RemovesSeed = false;
  bool RemovesInner = false;
#endif
};

#endif
