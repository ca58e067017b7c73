#ifndef vtkRoundChances_h
#define vtkRoundChances_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierBracketsModule.h"

/// Adds to the bracket on port 0 each competitor's chance to win each round, from the table on
/// port 1. An optional table on port 2 pairs the spellings of names.
class VTKESPALIERBRACKETS_EXPORT vtkRoundChances : public vtkColumnsAlgorithm {
 public:
  static vtkRoundChances* New();
  vtkTypeMacro(vtkRoundChances, vtkColumnsAlgorithm);

  void AddChanceColumn(const char* name) { this->Append(this->ChanceColumns, name); }
  void ClearChanceColumns() { this->Clear(this->ChanceColumns); }

 protected:
  vtkRoundChances();

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;

 private:
  std::vector<std::string> ChanceColumns;
};

#endif
