#ifndef vtkMergeTrees_h
#define vtkMergeTrees_h

#include "vtkEspalierAlgorithm.h"
#include "vtkEspalierComparisonModule.h"

/// Merges the trees on ports 0 and 1 into one row for each distinct node, with its Location.
/// Each input is a hierarchy table, or anything that TableToHierarchy takes with no settings.
/// Documentation/Examples/compare_trees.py shows it in use.
class VTKESPALIERCOMPARISON_EXPORT vtkMergeTrees : public vtkEspalierAlgorithm {
 public:
  static vtkMergeTrees* New();
  vtkTypeMacro(vtkMergeTrees, vtkEspalierAlgorithm);

  enum Matchings { AUTOMATIC, ID, LABEL };
  vtkSetClampMacro(MatchBy, int, AUTOMATIC, LABEL);

  /// What legends call the inputs. Left blank, they are named after their files.
  void SetFirstName(const char* name) { this->Assign(this->FirstName, name); }
  void SetSecondName(const char* name) { this->Assign(this->SecondName, name); }

  /// The file or source of an input that does not carry its own, such as the stock CSV reader's.
  void SetFirstSource(const char* source) { this->Assign(this->FirstSource, source); }
  void SetSecondSource(const char* source) { this->Assign(this->SecondSource, source); }

 protected:
  vtkMergeTrees();

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
               std::vector<std::string>& warnings) override;

 private:
  int MatchBy = AUTOMATIC;
  std::string FirstName;
  std::string SecondName;
  std::string FirstSource;
  std::string SecondSource;
};

#endif
