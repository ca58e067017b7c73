#include "InputTrees.h"

#include <vtkFieldData.h>

#include <numeric>

#include "HierarchyReader.h"
#include "MergedTable.h"
#include "vtkHierarchyReader.h"

namespace espalier {
namespace {

/// ParaView puts a filter of its own after every source.
vtkHierarchyReader* ReaderOf(vtkAlgorithm* filter, int port, int connection) {
  vtkAlgorithm* source = filter->GetInputAlgorithm(port, connection);
  while (source && source->IsA("vtkPVPostFilter")) source = source->GetInputAlgorithm(0, 0);
  return vtkHierarchyReader::SafeDownCast(source);
}

bool IsFromFileOfMany(vtkDataObject* input) {
  return ParseNumber(FieldText(input, "TreeCount")).value_or(1) > 1;
}

bool IsStack(vtkTable* table) {
  return table && HasHierarchyColumns(ColumnNames(table)) && FindColumn(table, "Tree") &&
         FindColumn(table, "TreeName");
}

Row NextNumber(const InputTrees& trees) {
  return trees.numbers.empty() ? 0 : trees.numbers.back() + 1;
}

/// Each tree gets only the columns that matching looks at.
void Unstack(vtkTable* stack, const std::string& input, const std::string& prefix, int burnIn,
             InputTrees& result, Warnings& warnings) {
  const Row size = CheckedRowCount(stack);
  const Rows parents = ReadRows(RequireColumn(stack, "ParentRow"));
  const TextColumn names(RequireColumn(stack, "TreeName"));
  const Row earlier = NextNumber(result);
  int number = 0;
  for (Row begin = 0, end = 1; begin < size; begin = end++, ++number) {
    while (end < size && parents[end] != NoRow) ++end;
    if (number < burnIn) continue;
    Rows rows(end - begin);
    std::iota(rows.begin(), rows.end(), begin);
    auto table = vtkSmartPointer<vtkTable>::New();
    for (const char* name : {"Id", "Label", "ParentRow", "Depth", "BranchLength"}) {
      if (vtkAbstractArray* column = FindColumn(stack, name))
        table->AddColumn(GatherColumn(name, {{column, rows}}));
    }
    table->GetFieldData()->ShallowCopy(stack->GetFieldData());
    const std::string name = Concat(input, ", ", Quoted(names[begin]));
    result.trees.emplace_back(
        Within(name, warnings, [&](Warnings&) { return ViewHierarchyTable(table); }), name);
    result.names.push_back(Concat(prefix, names[begin]));
    result.numbers.push_back(earlier + number);
  }
  if (burnIn > 0 && burnIn >= number) {
    throw InputError(input, ": BurnIn is ", burnIn, ", which leaves none of its ",
                     Counted(number, "tree"), ".");
  }
}

}  // namespace

InputTrees ReadInputTrees(vtkAlgorithm* filter, int port, std::string_view role, int burnIn,
                          Warnings& warnings) {
  InputTrees result;
  const int count = filter->GetNumberOfInputConnections(port);
  for (int connection = 0; connection < count; ++connection) {
    vtkDataObject* const input = filter->GetInputDataObject(port, connection);
    const std::string own = count == 1 ? std::string(role) : Concat(role, ' ', connection);
    const std::string name = InputName(own, input);
    std::string file(BaseName(FieldText(input, field::SourceFile)));
    if (file.empty()) file = own;

    vtkSmartPointer<vtkTable> table = vtkTable::SafeDownCast(input);
    if (count == 1 && IsFromFileOfMany(input) && !IsStack(table)) {
      vtkHierarchyReader* const reader = ReaderOf(filter, port, 0);
      if (!reader) {
        throw InputError(name, ": this is one of the ", FieldText(input, "TreeCount"),
                         " trees of its file. Set the reader's TreeIndex to -1 to give them all.");
      }
      // The reader has given its warnings already.
      Warnings unheard;
      table = Within(name, unheard, [&](Warnings& its) { return reader->ReadTree(AllTrees, its); });
    }
    if (IsStack(table)) {
      Unstack(table, name, count == 1 ? "" : file + ", ", burnIn, result, warnings);
    } else {
      result.trees.emplace_back(InputHierarchy(input, own, warnings), name);
      result.names.push_back(file + WhichTree(filter, port, connection));
      result.numbers.push_back(NextNumber(result));
    }
  }
  return result;
}

void DescribeEnsemble(const Ensemble& ensemble, Row size, vtkDataObject* output) {
  output->GetFieldData()->AddArray(NewColumn("EnsembleSize", Rows{size}));
  output->GetFieldData()->AddArray(NewColumn(field::Rooted, Rows{ensemble.IsRooted()}));
  SetFieldText(output, field::MatchedBy,
               ensemble.By() == MatchBy::Automatic ? "id or label" : MatchName(ensemble.By()));
}

std::string WhichTree(vtkAlgorithm* filter, int port, int connection) {
  vtkHierarchyReader* const reader = ReaderOf(filter, port, connection);
  return reader && IsFromFileOfMany(filter->GetInputDataObject(port, connection))
             ? Concat(", tree ", reader->GetTreeIndex())
             : "";
}

}  // namespace espalier
