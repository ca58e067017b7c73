#ifndef vtkRowFinder_h
#define vtkRowFinder_h

#include <vtkIdTypeArray.h>

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBarycentricPlotModule.h"

/// Tells the client about rows that it does not have. With an outline, it lists the number in the
/// whole table of each projected row inside it. With none, it lists the block, the rank and the
/// value of IdColumn of every row.
class VTKESPALIERBARYCENTRICPLOT_EXPORT vtkRowFinder : public vtkColumnsAlgorithm {
 public:
  static vtkRowFinder* New();
  vtkTypeMacro(vtkRowFinder, vtkColumnsAlgorithm);

  void AddPoint(double x, double y) { this->Outline.push_back({x, y}); }
  /// Keeps to these values of SetColumn.
  void AddSet(const char* name) { this->Append(this->Sets, name); }

  /// On rank 0, after an update.
  vtkIdTypeArray* GetFound() { return this->Found; }

 protected:
  vtkRowFinder() { this->Work = Sharing::OwnRows; }

  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;

 private:
  std::vector<vtkIdType> Inside(vtkTable* table);
  std::vector<vtkIdType> Origins(vtkTable* table);

  std::vector<std::pair<double, double>> Outline;
  std::vector<std::string> Sets;
  vtkNew<vtkIdTypeArray> Found;
};

#endif
