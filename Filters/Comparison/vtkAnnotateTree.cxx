#include "vtkAnnotateTree.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>

#include "CladeNames.h"
#include "InputTrees.h"
#include "NewColumns.h"
#include "Progress.h"
#include "TableToHierarchy.h"

using namespace espalier;

vtkStandardNewMacro(vtkAnnotateTree);

vtkAnnotateTree::vtkAnnotateTree() {
  this->SetNumberOfInputPorts(3);
}

int vtkAnnotateTree::FillInputPortInformation(int port, vtkInformation* info) {
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port == 2);
  info->Set(vtkAlgorithm::INPUT_IS_REPEATABLE(), port == 1);
  return AcceptTableOrTree(info);
}

void vtkAnnotateTree::Execute(const std::vector<vtkDataObject*>& inputs, vtkDataObject* output,
                              Warnings& warnings) {
  Stages stages;
  stages.Next(0.15);
  std::vector<InputTree> trees = ReadInputTrees(this, 1, "Ensemble", this->BurnIn, warnings).trees;
  const Row count = Count(trees);
  if (count == 0) throw InputError("the Ensemble has no tree.");
  const InputTree& reference = trees.emplace_back(InputHierarchy(inputs[0], "Reference", warnings),
                                                  InputName("Reference", inputs[0]));
  const Ensemble ensemble(trees, this->Options, warnings, vtkTable::SafeDownCast(inputs[2]));
  stages.Next(0.95);
  const EnsembleSummary summary = ensemble.Summarize(count, warnings);

  stages.Next(1);
  const Texts given = RealNames(reference.tree, reference.labels.Values());
  const CladeNames made(reference.tree, reference.labels.Values());
  auto* table = vtkTable::SafeDownCast(output);
  table->ShallowCopy(reference.table);
  AddOwnColumn(table, NewTextColumn("CladeName", Count(given), [&](Row node) {
                 return given[node].empty() ? made(node) : std::string(given[node]);
               }));
  AddOwnColumn(table, NewColumn("MeanUncertainty", summary.meanUncertainty));
  AddOwnColumn(table, NewColumn("CladeFrequency", summary.cladeFrequency));
  DescribeEnsemble(ensemble, count, output);
}
