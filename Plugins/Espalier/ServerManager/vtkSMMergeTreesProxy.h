#ifndef vtkSMMergeTreesProxy_h
#define vtkSMMergeTreesProxy_h

#include <vtkSMSourceProxy.h>

#include "vtkEspalierServerManagerModule.h"

/// Tells vtkMergeTrees which file or source each input comes from. Only the client knows that for
/// ParaView's own readers, and legends and messages name the inputs by it.
class VTKESPALIERSERVERMANAGER_EXPORT vtkSMMergeTreesProxy : public vtkSMSourceProxy {
 public:
  static vtkSMMergeTreesProxy* New();
  vtkTypeMacro(vtkSMMergeTreesProxy, vtkSMSourceProxy);

  void MarkDirty(vtkSMProxy* modified) override;

 protected:
  vtkSMMergeTreesProxy() = default;
};

#endif
