#include "vtkBarycentricSelectionSource.h"

#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkSelection.h>
#include <vtkSelectionNode.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkTable.h>

#include "Bridge.h"
#include "Brush.h"
#include "Context.h"
#include "FollowsInputs.h"
#include "Headroom.h"
#include "LinkedElements.h"
#include "RowSelection.h"
#include "WorldRanks.h"

using namespace espalier;
using Pipeline = vtkStreamingDemandDrivenPipeline;

vtkStandardNewMacro(vtkBarycentricSelectionSource);

int vtkBarycentricSelectionSource::FillInputPortInformation(int, vtkInformation* info) {
  info->Set(INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  info->Set(INPUT_IS_OPTIONAL(), 1);
  return 1;
}

int vtkBarycentricSelectionSource::ComputePipelineMTime(vtkInformation* request,
                                                        vtkInformationVector** inputVector,
                                                        vtkInformationVector* outputVector,
                                                        int port, vtkMTimeType* time) {
  this->Superclass::ComputePipelineMTime(request, inputVector, outputVector, port, time);
  FollowInputs(inputVector, this->GetNumberOfInputPorts(), *time);
  return 1;
}

// An extent that is asked of the selected mesh means nothing to the other inputs.
int vtkBarycentricSelectionSource::RequestUpdateExtent(vtkInformation*,
                                                       vtkInformationVector** inputVector,
                                                       vtkInformationVector*) {
  for (int port = 0; port < this->GetNumberOfInputPorts(); ++port) {
    vtkInformation* const input = inputVector[port]->GetInformationObject(0);
    if (!input) continue;
    if (const int* whole = input->Get(Pipeline::WHOLE_EXTENT())) {
      input->Set(Pipeline::UPDATE_EXTENT(), whole, 6);
    } else {
      input->Remove(Pipeline::UPDATE_EXTENT());
    }
  }
  return 1;
}

void vtkBarycentricSelectionSource::Select(const Communicator& ranks,
                                           vtkInformationVector** inputVector,
                                           vtkSelection* output) const {
  vtkTable* const table = vtkTable::GetData(inputVector[0]);
  vtkDataObject* const marked = vtkDataObject::GetData(inputVector[1]);
  vtkDataObject* const origin = vtkDataObject::GetData(inputVector[2]);
  const LinkedRows linked{ranks, table ? FromVtk(table) : Table(), this->IsRowForRow};
  if (marked && origin) {
    output->ShallowCopy(linked.InOrigin(marked, origin));
  } else {
    output->ShallowCopy(NewRowSelection(
        marked ? linked.From(marked)
               : BrushedRows(ReadBrush(this->Strokes), linked.rows, this->SetColumn)));
  }
}

int vtkBarycentricSelectionSource::RequestData(vtkInformation*, vtkInformationVector** inputVector,
                                               vtkInformationVector* outputVector) {
  vtkInformation* const request = outputVector->GetInformationObject(0);
  vtkSelection* const output = vtkSelection::GetData(request);
  Communicator ranks = WorldRanks();
  if (Pipeline::GetUpdateNumberOfPieces(request) != ranks.Size()) ranks = {};
  try {
    RunStep(
        ranks, [](double) { return true; },
        [&](Context& context) { this->Select(context.ranks, inputVector, output); });
  } catch (const std::exception& error) {
    output->ShallowCopy(NewRowSelection({}));
    if (ranks.Rank() == 0) vtkErrorMacro(<< "Selection: " << WordsFor(error));
  }
  for (unsigned int at = 0; this->Layers > 0 && at < output->GetNumberOfNodes(); ++at) {
    vtkInformation* const node = output->GetNode(at)->GetProperties();
    node->Set(vtkSelectionNode::CONNECTED_LAYERS(), this->Layers);
    node->Set(vtkSelectionNode::CONNECTED_LAYERS_REMOVE_SEED(), this->RemovesSeed);
    node->Set(vtkSelectionNode::CONNECTED_LAYERS_REMOVE_INTERMEDIATE_LAYERS(), this->RemovesInner);
  }
  return 1;
}
