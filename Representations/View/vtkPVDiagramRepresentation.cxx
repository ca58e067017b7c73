#include "vtkPVDiagramRepresentation.h"

#include <vtkMultiBlockDataSet.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include "Columns.h"
#include "InputError.h"

using namespace espalier;

vtkStandardNewMacro(vtkPVDiagramRepresentation);

vtkPVDiagramRepresentation::vtkPVDiagramRepresentation() {
  this->SetFlattenTable(0);
}

vtkPVDiagramRepresentation::~vtkPVDiagramRepresentation() = default;

void vtkPVDiagramRepresentation::ReadTable(vtkTable*) {}

std::shared_ptr<const Diagram> vtkPVDiagramRepresentation::MakeDiagram() {
  return nullptr;
}

vtkSmartPointer<vtkDataObject> vtkPVDiagramRepresentation::ReduceDataToRoot(vtkDataObject* data) {
  // The stock reduction copies cell by cell, and drops the field data. It is needed only where a
  // rank other than the first has rows.
  vtkDataObject* block = vtkMultiBlockDataSet::SafeDownCast(data)->GetBlock(0);
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  const int own = controller->GetLocalProcessId() > 0 && block &&
                  block->GetNumberOfElements(vtkDataObject::ROW) > 0;
  int spread = own;
  if (controller->GetNumberOfProcesses() > 1) {
    controller->AllReduce(&own, &spread, 1, vtkCommunicator::MAX_OP);
  }
  if (spread) return this->Superclass::ReduceDataToRoot(data);

  // The copy keeps this table's columns alive when the filter above runs again.
  auto blocks = vtkSmartPointer<vtkMultiBlockDataSet>::New();
  vtkNew<vtkTable> copy;
  if (vtkTable::SafeDownCast(block)) copy->ShallowCopy(block);
  blocks->SetBlock(0, copy);
  return blocks;
}

void vtkPVDiagramRepresentation::PrepareForRendering() {
  vtkTable* table = this->GetLocalOutput();
  const bool isNew = table != this->Table || (table && table->GetMTime() != this->TableTime);
  if (!isNew && !this->TableIsRead && !this->Message.empty()) return;
  this->Current.reset();
  try {
    if (isNew || !table) {
      this->TableIsRead = false;
      this->ReadTable(nullptr);
      this->Table = table;
      this->TableTime = table ? table->GetMTime() : 0;
      if (const std::string error = FieldText(table, field::Error); !error.empty()) {
        this->Message = Concat("The input has an error\n", error);
        return;
      }
      if (!table || table->GetNumberOfRows() == 0) {
        this->Message =
            "The table has no rows\nCheck the file and the filters above it, and press Apply.";
        return;
      }
      this->ReadTable(table);
      this->TableIsRead = true;
    }
    this->Current = this->MakeDiagram();
    this->Message =
        "This table is not a hierarchy yet\nApply TableToHierarchy to browse it, or MergeTrees to "
        "compare it with another. Both are under Filters > Espalier.";
  } catch (const std::exception& error) {
    const std::string message = Concat("This cannot be drawn\n", error.what());
    if (isNew || message != this->Message)
      vtkErrorMacro(<< InputName("Input", table) << ": " << error.what());
    this->Message = message;
  }
}
