#ifndef vtkSMDiagramExporterProxy_h
#define vtkSMDiagramExporterProxy_h

#include <vtkSMExporterProxy.h>

#include "vtkEspalierViewModule.h"

/// Writes a Diagram View as SVG, PDF, HTML or PNG, for ExportView and File > Export Scene.
class VTKESPALIERVIEW_EXPORT vtkSMDiagramExporterProxy : public vtkSMExporterProxy {
 public:
  static vtkSMDiagramExporterProxy* New();
  vtkTypeMacro(vtkSMDiagramExporterProxy, vtkSMExporterProxy);

  bool CanExport(vtkSMProxy* view) override;
  void Write() override;

 protected:
  vtkSMDiagramExporterProxy() = default;
};

#endif
