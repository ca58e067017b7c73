#ifndef vtkSMIntervalPlotProxy_h
#define vtkSMIntervalPlotProxy_h

#include "vtkEspalierViewsModule.h"
#include "vtkSMTreeBrowserProxy.h"

/// Asks the servers for a new summary when a display property needs one. A table that the client
/// has whole is not sent again.
class VTKESPALIERVIEWS_EXPORT vtkSMIntervalPlotProxy : public vtkSMTreeBrowserProxy {
 public:
  static vtkSMIntervalPlotProxy* New();
  vtkTypeMacro(vtkSMIntervalPlotProxy, vtkSMTreeBrowserProxy);

  void MarkDirty(vtkSMProxy* modifiedProxy) override;

 protected:
  vtkSMIntervalPlotProxy() = default;
};

#endif
