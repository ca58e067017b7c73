// Prints how many nodes of two trees have each Location.
#include <espalier/vtkHierarchyReader.h>
#include <espalier/vtkMergeTrees.h>
#include <vtkNew.h>
#include <vtkTable.h>
#include <vtkVariant.h>

#include <iostream>
#include <map>
#include <string>

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: CountChanges OLD NEW\n";
    return 2;
  }
  vtkNew<vtkHierarchyReader> first;
  vtkNew<vtkHierarchyReader> second;
  first->SetFileName(argv[1]);
  second->SetFileName(argv[2]);

  vtkNew<vtkMergeTrees> merge;
  merge->SetInputConnection(0, first->GetOutputPort());
  merge->SetInputConnection(1, second->GetOutputPort());
  merge->Update();

  vtkTable* table = merge->GetOutput();
  if (table->GetNumberOfColumns() == 0) return 1;  // the error has been printed

  std::map<std::string, int> counts;
  for (vtkIdType row = 0; row < table->GetNumberOfRows(); ++row) {
    ++counts[table->GetValueByName(row, "Location").ToString()];
  }
  for (const auto& [location, count] : counts) std::cout << location << ": " << count << '\n';
}
