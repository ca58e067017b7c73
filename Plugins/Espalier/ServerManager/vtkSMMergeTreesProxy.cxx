#include "vtkSMMergeTreesProxy.h"

#include <vtkClientServerStream.h>
#include <vtkObjectFactory.h>
#include <vtkSMCoreUtilities.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>

namespace {

const char* SourceOf(vtkSMProxy* proxy) {
  while (proxy && proxy->GetProperty("Input"))
    proxy = vtkSMPropertyHelper(proxy, "Input").GetAsProxy();
  if (!proxy) return "";
  const char* property = vtkSMCoreUtilities::GetFileNameProperty(proxy);
  const bool hasFile = property && vtkSMPropertyHelper(proxy, property).GetNumberOfElements() > 0;
  const char* name = hasFile ? vtkSMPropertyHelper(proxy, property).GetAsString()
                             : proxy->GetSessionProxyManager()->GetProxyName("sources", proxy);
  return name ? name : "";
}

}  // namespace

vtkStandardNewMacro(vtkSMMergeTreesProxy);

void vtkSMMergeTreesProxy::MarkDirty(vtkSMProxy* modified) {
  this->Superclass::MarkDirty(modified);
  if (!this->ObjectsCreated || this->Location == 0) return;
  vtkClientServerStream stream;
  for (const auto& [input, method] :
       {std::pair{"First", "SetFirstSource"}, {"Second", "SetSecondSource"}}) {
    stream << vtkClientServerStream::Invoke << VTKOBJECT(this) << method
           << SourceOf(vtkSMPropertyHelper(this, input).GetAsProxy()) << vtkClientServerStream::End;
  }
  this->ExecuteStream(stream);
}
