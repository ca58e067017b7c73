#include "vtkSMDiagramExporterProxy.h"

#include <vtkObjectFactory.h>
#include <vtkProcessModule.h>
#include <vtkSMPropertyHelper.h>

#include "FigureFile.h"
#include "vtkPVDiagramView.h"
#include "vtkSMDiagramViewProxy.h"

using namespace espalier;

vtkStandardNewMacro(vtkSMDiagramExporterProxy);

bool vtkSMDiagramExporterProxy::CanExport(vtkSMProxy* view) {
  return vtkSMDiagramViewProxy::SafeDownCast(view) != nullptr;
}

void vtkSMDiagramExporterProxy::Write() {
  auto* proxy = vtkSMDiagramViewProxy::SafeDownCast(this->View);
  if (!proxy) return;
  proxy->PrepareRepresentations();
  // With pvbatch --symmetric every rank runs the script, and only the first has the table.
  if (vtkProcessModule::GetProcessModule()->GetPartitionId() > 0) return;

  vtkPVDiagramView* view = proxy->GetDiagramView();
  const std::string path = vtkSMPropertyHelper(this, "FileName").GetAsString();
  const Size page = view->GetPageSize();
  const double magnification = this->GetProperty("Magnification")
                                   ? vtkSMPropertyHelper(this, "Magnification").GetAsDouble()
                                   : 1;
  try {
    WriteFigureFile(path, view->GetTypesetter(), view->MakeStill(page), page,
                    magnification * view->GetSize()[0] / page.width);
  } catch (const std::exception& error) {
    vtkErrorMacro(<< path << ": " << error.what());
  }
}
