#include "vtkEspalierAlgorithm.h"

#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkTable.h>

#include "Columns.h"
#include "InputError.h"
#include "NewColumns.h"

using namespace espalier;

namespace {

/// True where an error has been reported further up, or the rows are all on another rank.
bool HoldsNothing(vtkDataObject* input) {
  auto* table = vtkTable::SafeDownCast(input);
  return table ? table->GetNumberOfColumns() == 0
               : input->GetNumberOfElements(vtkDataObject::VERTEX) == 0;
}

}  // namespace

int vtkEspalierAlgorithm::AcceptTableOrTree(vtkInformation* info) {
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkTable");
  info->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkTree");
  return 1;
}

int vtkEspalierAlgorithm::RequestData(vtkInformation*, vtkInformationVector** inputVector,
                                      vtkInformationVector* outputVector) {
  vtkDataObject* output = vtkDataObject::GetData(outputVector, 0);
  std::vector<vtkDataObject*> inputs;
  for (int port = 0; port < this->GetNumberOfInputPorts(); ++port) {
    vtkDataObject* input = inputs.emplace_back(vtkDataObject::GetData(inputVector[port], 0));
    if (!input || !HoldsNothing(input)) continue;
    const std::string earlier = FieldText(input, field::Error);
    if (!earlier.empty()) SetFieldText(output, field::Error, earlier);
    return 1;
  }
  return this->Attempt([&](Warnings& warnings) { this->Execute(inputs, output, warnings); },
                       outputVector, true);
}

int vtkEspalierAlgorithm::Attempt(const std::function<void(Warnings&)>& work,
                                  vtkInformationVector* outputVector, bool speaks) {
  std::string failure;
  try {
    Warnings warnings;
    work(warnings);
    if (!speaks) return 1;
    for (const auto& warning : warnings) vtkWarningMacro(<< warning);
    return 1;
  } catch (const std::bad_alloc&) {
    failure = OutOfMemory;
  } catch (const std::exception& error) {
    failure = error.what();
  }
  if (speaks) vtkErrorMacro(<< failure);
  for (int port = 0; port < this->GetNumberOfOutputPorts(); ++port) {
    vtkDataObject::GetData(outputVector, port)->Initialize();
  }
  SetFieldText(vtkDataObject::GetData(outputVector, 0), field::Error, failure);
  // Returning 0 would make the executive add a second error.
  return 1;
}
