#include "vtkMeshAlgorithm.h"

#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkSmartPointer.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include "FlatAmr.h"
#include "FollowsInputs.h"

using namespace espalier;
using Pipeline = vtkStreamingDemandDrivenPipeline;

int vtkMeshAlgorithm::FillInputPortInformation(int, vtkInformation* info) {
  return Accept(info, {"vtkTable", "vtkDataSet", "vtkCompositeDataSet"});
}

int vtkMeshAlgorithm::FillOutputPortInformation(int port, vtkInformation* info) {
  info->Set(vtkDataObject::DATA_TYPE_NAME(),
            port == this->MeshPort() ? "vtkDataObject" : "vtkTable");
  return 1;
}

vtkTypeBool vtkMeshAlgorithm::ProcessRequest(vtkInformation* request,
                                             vtkInformationVector** inputVector,
                                             vtkInformationVector* outputVector) {
  if (!request->Has(Pipeline::REQUEST_DATA_OBJECT()))
    return this->Superclass::ProcessRequest(request, inputVector, outputVector);
  vtkDataObject* const input = vtkDataObject::GetData(inputVector[0], 0);
  vtkInformation* const port = outputVector->GetInformationObject(this->MeshPort());
  vtkDataObject* const output = vtkDataObject::GetData(port);
  if (!input) return 0;
  auto wanted = vtkSmartPointer<vtkDataObject>::Take(input->NewInstance());
  if (this->FlattensAmr && IsAmr(input)) wanted = vtkSmartPointer<vtkMultiBlockDataSet>::New();
  if (!output || output->GetDataObjectType() != wanted->GetDataObjectType())
    port->Set(vtkDataObject::DATA_OBJECT(), wanted);
  return 1;
}

int vtkMeshAlgorithm::ComputePipelineMTime(vtkInformation* request,
                                           vtkInformationVector** inputVector,
                                           vtkInformationVector* outputVector, int port,
                                           vtkMTimeType* time) {
  this->Superclass::ComputePipelineMTime(request, inputVector, outputVector, port, time);
  FollowInputs(inputVector, this->GetNumberOfInputPorts(), *time);
  return 1;
}

// The extent of a structured mesh means nothing to a table, nor that of a density to the mesh.
int vtkMeshAlgorithm::RequestInformation(vtkInformation*, vtkInformationVector**,
                                         vtkInformationVector* outputVector) {
  for (int port = 0; port < this->MeshPort(); ++port)
    outputVector->GetInformationObject(port)->Remove(Pipeline::WHOLE_EXTENT());
  return 1;
}

int vtkMeshAlgorithm::RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputVector,
                                          vtkInformationVector*) {
  vtkInformation* input = inputVector[0]->GetInformationObject(0);
  if (const int* whole = input->Get(Pipeline::WHOLE_EXTENT())) {
    input->Set(Pipeline::UPDATE_EXTENT(), whole, 6);
  } else {
    input->Remove(Pipeline::UPDATE_EXTENT());
  }
  return 1;
}

int vtkMeshAlgorithm::RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                                  vtkInformationVector* outputVector) {
  this->Superclass::RequestData(request, inputVector, outputVector);
  this->Mesh.reset();
  this->LeftOut = {};
  // A piece that does not cover what was asked for would be made again at each update.
  vtkInformation* const port = outputVector->GetInformationObject(this->MeshPort());
  if (const int* whole = port->Get(Pipeline::WHOLE_EXTENT())) {
    vtkDataObject::GetData(port)->GetInformation()->Set(vtkDataObject::ALL_PIECES_EXTENT(), whole,
                                                        6);
  }
  return 1;
}

void vtkMeshAlgorithm::Build(const Table& table, vtkDataObject* output) {
  if (this->Mesh) this->Mesh->Fill(output, table, this->LeftOut);
}

Table vtkMeshAlgorithm::Only(const Table& table, const Names& columns) {
  Table some;
  for (const std::string& name : columns) some.Set(table.Find(name));
  return some;
}
