#include "TableToHierarchy.h"

#include <vtkAbstractArray.h>
#include <vtkTree.h>

#include <algorithm>

#include "NodesFromLineages.h"
#include "NodesFromParents.h"
#include "TreeToHierarchy.h"

namespace espalier {
namespace {

TextColumn OptionalTexts(vtkTable* table, const std::string& name) {
  return name.empty() ? TextColumn() : TextColumn(RequireColumn(table, name));
}

void WarnOfRoundedIds(vtkTable* table, const std::string& name, const Texts& ids,
                      Warnings& warnings) {
  if (table->GetColumnByName(name.c_str())->GetDataType() != VTK_DOUBLE) return;
  const auto lossy = std::find_if(ids.begin(), ids.end(), [](std::string_view id) {
    return id.size() > 15 || id.find('.') != std::string_view::npos;
  });
  if (lossy == ids.end()) return;
  warnings.push_back(
      Concat("the ids in column ", Quoted(name), " were read as numbers, such as ", *lossy,
             ", so they may not be as typed. Open the file with "
             "HierarchyReader, or list the column in DataTableReader's TextColumns."));
}

vtkSmartPointer<vtkTable> FromTable(vtkTable* table, const HierarchyOptions& options,
                                    const PlaceOfRow& place, Warnings& warnings) {
  if (CheckedRowCount(table) == 0) throw InputError("there are no rows, so there is no hierarchy.");
  const HierarchyColumns columns = ChooseHierarchyColumns(ColumnNames(table), options.columns);
  const TextColumn labels = OptionalTexts(table, columns.label);
  const auto finish = [&](NodeList nodes) {
    nodes.Relabel(labels.Values());
    return MakeHierarchyTable(std::move(nodes), table, place);
  };

  if (!columns.levels.empty()) {
    std::deque<TextColumn> texts;
    std::vector<Level> levels;
    for (const auto& name : columns.levels) {
      levels.push_back({name, &texts.emplace_back(RequireColumn(table, name)).Values()});
    }
    return finish(NodesFromLevels(levels, place, warnings));
  }

  if (!columns.path.empty()) {
    const TextColumn paths(RequireColumn(table, columns.path));
    const std::string separator =
        options.separator.empty() ? GuessSeparator(paths.Values()) : options.separator;
    if (separator.empty()) {
      throw InputError("no column looks like the parents, and column ", Quoted(columns.path),
                       " does not hold paths. The columns are ", QuotedList(ColumnNames(table)),
                       ". Set ParentColumn, or LevelColumns, or PathColumn and Separator.");
    }
    return finish(NodesFromPaths(paths.Values(), separator, place, warnings));
  }

  const TextColumn ids(RequireColumn(table, columns.id));
  const TextColumn parents(RequireColumn(table, columns.parent));
  WarnOfRoundedIds(table, columns.id, ids.Values(), warnings);
  MissingParents missing = MissingParents::Refuse;
  if (IsChildHeader(columns.id)) missing = MissingParents::AddOnlyRoot;
  if (options.addMissingParents) missing = MissingParents::Add;
  return finish(NodesFromParents(ids.Values(), parents.Values(), missing, place));
}

}  // namespace

vtkSmartPointer<vtkTable> TableToHierarchy(vtkDataObject* input, const HierarchyOptions& options,
                                           const PlaceOfRow& place, Warnings& warnings) {
  if (auto* tree = vtkTree::SafeDownCast(input)) return TreeToHierarchy(tree, options.columns);
  auto* table = vtkTable::SafeDownCast(input);
  if (IsReadyHierarchy(ColumnNames(table), options.columns)) {
    ViewHierarchyTable(table);
    return table;
  }
  return FromTable(table, options, place, warnings);
}

HierarchyTable InputHierarchy(vtkDataObject* input, std::string_view role, Warnings& warnings) {
  return Within(InputName(role, input), warnings, [&](Warnings& own) {
    auto* table = vtkTable::SafeDownCast(input);
    if (table && HasHierarchyColumns(ColumnNames(table))) return ViewHierarchyTable(table);
    try {
      return ViewHierarchyTable(TableToHierarchy(input, {}, TableRow, own));
    } catch (const InputError& error) {
      throw InputError(error.what(), " (TableToHierarchy chooses how a table is read.)");
    }
  });
}

}  // namespace espalier
