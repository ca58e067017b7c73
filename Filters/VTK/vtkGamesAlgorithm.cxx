#include "vtkGamesAlgorithm.h"

#include <vtkTable.h>

#include "Bridge.h"
#include "Season.h"

using namespace espalier;

vtkStringArray* vtkGamesAlgorithm::GetTournaments() {
  this->Tournaments->Initialize();
  this->Tournaments->InsertNextValue(AutomaticEntry(""));
  const int port = this->GetNumberOfInputPorts() - 1;
  if (this->GetNumberOfInputConnections(port) == 0) return this->Tournaments;
  auto* table = vtkTable::SafeDownCast(this->GetInputDataObject(port, 0));
  if (!table) return this->Tournaments;
  for (const std::string& name : ListTournaments(FromVtk(table), this->Columns))
    this->Tournaments->InsertNextValue(name);
  return this->Tournaments;
}
