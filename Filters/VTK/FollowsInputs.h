#pragma once

#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>

#include <algorithm>

namespace espalier {

/// For `ComputePipelineMTime` of a filter whose output names rows, points or cells by their
/// numbers. A mesh is made anew when a view asks it for more layers of ghosts, and may then be
/// numbered or shared among the ranks in another way. VTK does not run the filters below it again,
/// as no property has changed. This raises `time` to that of the newest input, so that they do.
inline void FollowInputs(vtkInformationVector** inputs, int ports, vtkMTimeType& time) {
  for (int port = 0; port < ports; ++port) {
    if (vtkDataObject* const input = vtkDataObject::GetData(inputs[port]))
      time = std::max(time, input->GetUpdateTime());
  }
}

}  // namespace espalier
