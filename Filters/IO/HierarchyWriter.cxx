#include "HierarchyWriter.h"

#include <vtkDataArray.h>
#include <vtkFieldData.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <random>

#include "TreeText.h"

namespace espalier {
namespace {

template <class Write>
void ReplaceFile(const std::string& path, const Write& write) {
  namespace fs = std::filesystem;
  std::error_code error;
  // Renaming onto a link would replace the link, and not its target.
  fs::path target = fs::weakly_canonical(path, error);
  if (error) target = path;
  if (fs::exists(target, error) && !fs::is_regular_file(target, error)) {
    throw InputError("this is not a file, so it cannot be replaced.");
  }
  const fs::path draft = Concat(target.string(), '.', std::random_device()(), ".part");
  std::ofstream out(draft, std::ios::binary);
  if (out) write(out);
  out.close();
  error.assign(out ? 0 : std::max(errno, 1), std::generic_category());
  if (!error) fs::rename(draft, target, error);
  if (!error) return;
  const std::string reason = error.message();
  fs::remove(draft, error);
  throw InputError("the file cannot be written: ", reason, ".");
}

}  // namespace

void WriteHierarchy(const HierarchyTable& hierarchy, WrittenFormat format,
                    const std::string& path) {
  vtkTable* const table = hierarchy.table;
  WrittenTree written{hierarchy.tree, hierarchy.labels.Values()};
  if (hierarchy.idKind != IdKind::Generated) written.ids = hierarchy.ids.Values();
  if (vtkDataArray* rooted = table->GetFieldData()->GetArray("Rooted")) {
    written.rooted = rooted->GetTuple1(0) != 0;
  }
  std::deque<TextColumn> texts;
  const Names names = ColumnNames(table);
  for (Row i = 0; i < Count(names); ++i) {
    if (IsStructureColumn(names[i]) && names[i] != "Implied") continue;
    vtkAbstractArray* const column = table->GetColumn(i);
    Texts cells = texts.emplace_back(column).Values();
    if (names[i] == "Implied") {
      if (std::count(cells.begin(), cells.end(), "1") == 0) continue;
      std::replace(cells.begin(), cells.end(), std::string_view("0"), std::string_view(""));
    }
    written.columns.push_back(
        {names[i], std::move(cells), IsNumeric(column) && column->GetNumberOfComponents() == 1});
  }
  ReplaceFile(path, [&](std::ostream& out) {
    if (format == WrittenFormat::Json) return WriteJson(written, out);
    WriteNewick(written, format == WrittenFormat::Newick, out);
  });
}

}  // namespace espalier
