#include "vtkHierarchyToTree.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkMutableDirectedGraph.h>
#include <vtkObjectFactory.h>
#include <vtkTree.h>

#include "Progress.h"
#include "TableToHierarchy.h"

using namespace espalier;

vtkStandardNewMacro(vtkHierarchyToTree);

int vtkHierarchyToTree::FillOutputPortInformation(int, vtkInformation* info) {
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkTree");
  return 1;
}

void vtkHierarchyToTree::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                                 Warnings& warnings) {
  Stages stages;
  stages.Next(0.05);
  const HierarchyTable hierarchy = InputHierarchy(inputs[0], "Input", warnings);
  stages.Next(0.7);
  vtkNew<vtkMutableDirectedGraph> graph;
  graph->SetNumberOfVertices(hierarchy.tree.Size());
  for (Row node = 1; node < hierarchy.tree.Size(); ++node) {
    Progressed(node, hierarchy.tree.Size());
    graph->AddEdge(hierarchy.tree.parent[node], node);
  }
  stages.Next(1);
  graph->GetVertexData()->ShallowCopy(hierarchy.table->GetRowData());
  graph->GetFieldData()->ShallowCopy(hierarchy.table->GetFieldData());
  output->ShallowCopy(graph);
}
