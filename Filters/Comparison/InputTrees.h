#pragma once

#include "Ensemble.h"

class vtkAlgorithm;

namespace espalier {

/// Many trees, and what tables call each.
struct InputTrees {
  std::vector<InputTree> trees;
  Names names;
  Rows numbers;  ///< from 0, counting those that were left out
};

/// The trees of every connection to a port. A table may hold many, stacked as HierarchyReader does
/// it. A reader that is alone on the port gives all the trees of its file, whichever it has chosen.
/// The first `burnIn` of each file of many are left out. Throws InputError.
InputTrees ReadInputTrees(vtkAlgorithm* filter, int port, std::string_view role, int burnIn,
                          Warnings& warnings);

/// Sets the field values EnsembleSize, MatchedBy and Rooted.
void DescribeEnsemble(const Ensemble& ensemble, Row size, vtkDataObject* output);

/// ", tree 3" for an input straight from a reader of a file of many trees; otherwise a blank.
std::string WhichTree(vtkAlgorithm* filter, int port, int connection);

}  // namespace espalier
