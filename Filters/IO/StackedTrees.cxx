#include "StackedTrees.h"

#include <vtkFieldData.h>
#include <vtkVariant.h>

#include <algorithm>
#include <cmath>

#include "NewColumns.h"

namespace espalier {
namespace {

/// `starts` holds the first row of each tree, and then the number of rows.
Column StackColumn(const std::string& name, const std::vector<NamedTree>& trees,
                   const Rows& starts) {
  std::vector<vtkAbstractArray*> parts;
  bool numeric = true;
  bool whole = true;
  for (const NamedTree& tree : trees) {
    vtkAbstractArray* const part = parts.emplace_back(FindColumn(tree.table, name));
    numeric = numeric && (!part || IsNumeric(part));
    whole = whole && part && part->GetDataType() == VTK_INT;
  }
  if (whole) {
    Rows values;
    for (vtkAbstractArray* part : parts) {
      const auto* const own = static_cast<const int*>(part->GetVoidPointer(0));
      values.insert(values.end(), own, own + part->GetNumberOfTuples());
    }
    return NewColumn(name, values);
  }
  if (numeric) {
    std::vector<double> values(starts.back(), NAN);
    for (Row tree = 0; tree < Count(parts); ++tree) {
      if (!parts[tree]) continue;
      const std::vector<double> own = ReadNumbers(parts[tree]);
      std::copy(own.begin(), own.end(), values.begin() + starts[tree]);
    }
    return NewColumn(name, values);
  }
  const auto [column, texts] = NewBlankColumn(name, starts.back());
  for (Row tree = 0; tree < Count(parts); ++tree) {
    const TextColumn own = parts[tree] ? TextColumn(parts[tree]) : TextColumn();
    for (Row row = 0; row < own.Size(); ++row) texts[starts[tree] + row].assign(own[row]);
  }
  return column;
}

void KeepSharedFields(const std::vector<NamedTree>& trees, vtkTable* stack) {
  vtkFieldData* const first = trees.front().table->GetFieldData();
  for (int i = 0; i < first->GetNumberOfArrays(); ++i) {
    vtkAbstractArray* const field = first->GetAbstractArray(i);
    const bool shared = std::all_of(trees.begin(), trees.end(), [&](const NamedTree& tree) {
      vtkAbstractArray* const own = tree.table->GetFieldData()->GetAbstractArray(field->GetName());
      return own && own->GetVariantValue(0) == field->GetVariantValue(0);
    });
    if (shared) stack->GetFieldData()->AddArray(field);
  }
}

}  // namespace

vtkSmartPointer<vtkTable> StackTrees(const std::vector<NamedTree>& trees) {
  Names names;
  Rows starts{0};
  Rows treeOf;
  for (const NamedTree& tree : trees) {
    for (std::string& name : ColumnNames(tree.table)) {
      if (!HasAll(names, {name})) names.push_back(std::move(name));
    }
    const vtkIdType rows = starts.back() + tree.table->GetNumberOfRows();
    if (rows > MaxRows) {
      throw InputError("the trees together pass the limit of ", Grouped(MaxRows), " nodes.");
    }
    treeOf.resize(rows, Count(starts) - 1);
    starts.push_back(static_cast<Row>(rows));
  }
  auto stack = vtkSmartPointer<vtkTable>::New();
  for (const std::string& name : names) stack->AddColumn(StackColumn(name, trees, starts));
  AddOwnColumn(stack, NewColumn("Tree", treeOf));
  AddOwnColumn(stack, NewTextColumn("TreeName", Count(treeOf), [&](Row row) {
                 return std::string_view(trees[treeOf[row]].name);
               }));
  KeepSharedFields(trees, stack);
  return stack;
}

}  // namespace espalier
