#include "vtkMergeTrees.h"

#include <vtkFieldData.h>
#include <vtkObjectFactory.h>

#include "MergedTable.h"
#include "NewColumns.h"
#include "TableToHierarchy.h"

using namespace espalier;

namespace {

/// A copy of an input that knows where it came from, if anything does.
vtkSmartPointer<vtkDataObject> WithSource(vtkDataObject* input, const std::string& source) {
  auto copy = vtk::TakeSmartPointer(input->NewInstance());
  copy->ShallowCopy(input);
  if (FieldText(input, field::SourceFile).empty()) SetFieldText(copy, field::SourceFile, source);
  return copy;
}

/// The file's name, with as many of its folders as it takes to tell it from the other file.
std::string DistinctName(std::string_view path, std::string_view other) {
  std::size_t start = path.size() - BaseName(path).size();
  while (start > 1 && path != other && EndsWith(other, path.substr(start - 1))) {
    start = path.find_last_of('/', start - 2) + 1;
  }
  return std::string(path.substr(start));
}

}  // namespace

vtkStandardNewMacro(vtkMergeTrees);

vtkMergeTrees::vtkMergeTrees() {
  this->SetNumberOfInputPorts(2);
}

int vtkMergeTrees::FillInputPortInformation(int, vtkInformation* info) {
  return AcceptTableOrTree(info);
}

void vtkMergeTrees::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                            Warnings& warnings) {
  const auto firstInput = WithSource(inputs[0], this->FirstSource);
  const auto secondInput = WithSource(inputs[1], this->SecondSource);
  HierarchyTable first = InputHierarchy(firstInput, "First", warnings);
  HierarchyTable second = InputHierarchy(secondInput, "Second", warnings);

  const auto keys = [](const char* role, const HierarchyTable& input) {
    return MatchKeys{InputName(role, input.table), input.ids.Values(), input.labels.Values(),
                     input.idKind == IdKind::Given};
  };
  const Matching matching = MatchNodes(keys("First", first), keys("Second", second),
                                       static_cast<espalier::MatchBy>(this->MatchBy), warnings);
  const MergedTrees merged =
      MergeTrees(std::move(first.tree), std::move(second.tree), matching.matches);
  WriteMergedTable(merged, first, second, matching.by, vtkTable::SafeDownCast(output));

  const std::string firstFile = FieldText(firstInput, field::SourceFile);
  const std::string secondFile = FieldText(secondInput, field::SourceFile);
  output->GetFieldData()->RemoveArray(field::SourceFile);
  SetFieldText(output, field::FirstName,
               this->FirstName.empty() ? DistinctName(firstFile, secondFile) : this->FirstName);
  SetFieldText(output, field::SecondName,
               this->SecondName.empty() ? DistinctName(secondFile, firstFile) : this->SecondName);
}
