#include "vtkCollectiveAlgorithm.h"

#include <vtkTable.h>

#include "Columns.h"
#include "InputError.h"
#include "NewColumns.h"
#include "Ranks.h"
#include "SharedColumns.h"

using namespace espalier;

int vtkCollectiveAlgorithm::RequestData(vtkInformation*, vtkInformationVector** inputVector,
                                        vtkInformationVector* outputVector) {
  vtkDataObject* output = vtkDataObject::GetData(outputVector, 0);
  const auto work = [&](Warnings& warnings) {
    std::vector<vtkSmartPointer<vtkDataObject>> inputs;
    for (int port = 0; port < this->GetNumberOfInputPorts(); ++port) {
      auto& input = inputs.emplace_back(vtkDataObject::GetData(inputVector[port], 0));
      if (const std::string earlier = EarlierError(input); !earlier.empty()) {
        return SetFieldText(output, field::Error, earlier);
      }
      if (auto* table = vtkTable::SafeDownCast(input)) {
        input = WithSharedColumns(table);
        if (vtkTable::SafeDownCast(input)->GetNumberOfColumns() == 0) return;
      }
    }
    this->Execute({inputs.begin(), inputs.end()}, output, warnings);
  };
  return this->Attempt([&](Warnings& warnings) { Collectively([&] { work(warnings); }); },
                       outputVector, ThisRank() == 0);
}
