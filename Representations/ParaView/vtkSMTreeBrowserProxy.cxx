#include "vtkSMTreeBrowserProxy.h"

#include <vtkObjectFactory.h>
#include <vtkSMStringVectorProperty.h>

#include <utility>

#include "vtkPVDiagramRepresentation.h"
#include "vtkSMDiagramViewProxy.h"

vtkStandardNewMacro(vtkSMTreeBrowserProxy);

vtkSMTreeBrowserProxy::vtkSMTreeBrowserProxy() {
  this->AddObserver(vtkSMDiagramViewProxy::RenderedEvent, this,
                    &vtkSMTreeBrowserProxy::UpdateHistory);
}

void vtkSMTreeBrowserProxy::SetPropertyModifiedFlag(const char* name, int flag) {
  const std::string_view property = name ? name : "";
  if (property == "Focus" || property == "BranchLimit" || property == "Pinned")
    this->Visited = true;
  this->Superclass::SetPropertyModifiedFlag(name, flag);
}

void vtkSMTreeBrowserProxy::UpdateVTKObjects() {
  this->Superclass::UpdateVTKObjects();
  if (this->InUpdateVTKObjects || !std::exchange(this->Visited, false)) return;
  // A script may visit several nodes before the first render, so the tree is fetched now.
  if (vtkSMDiagramViewProxy* view = this->GetView()) {
    view->PrepareRepresentations();
    this->UpdateHistory();
  }
}

void vtkSMTreeBrowserProxy::UpdateHistory() {
  auto* browser = vtkPVDiagramRepresentation::SafeDownCast(this->GetClientSideObject());
  const auto history = browser->UpdatedHistory();
  auto* property = vtkSMStringVectorProperty::SafeDownCast(this->GetProperty("History"));
  if (!history || *history == property->GetElements()) return;
  property->SetElements(*history);
  this->Superclass::UpdateVTKObjects();
}
