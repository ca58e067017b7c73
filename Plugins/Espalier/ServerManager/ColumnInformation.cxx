#include "ColumnInformation.h"

#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>

#include <algorithm>
#include <sstream>

#include "HierarchyColumns.h"
#include "Text.h"

namespace espalier {
namespace {

/// The stock CSV reader gives no name to a column with a blank header. Those are left out.
std::vector<vtkPVArrayInformation*> NamedArrays(
    std::initializer_list<vtkPVDataSetAttributesInformation*> lists) {
  std::vector<vtkPVArrayInformation*> arrays;
  for (auto* list : lists) {
    for (int i = 0; i < list->GetNumberOfArrays(); ++i) {
      if (list->GetArrayInformation(i)->GetName()) arrays.push_back(list->GetArrayInformation(i));
    }
  }
  return arrays;
}

/// The stock CSV reader makes text of a column of numbers that has one NA.
bool MayHoldNumbers(vtkPVArrayInformation* array) {
  for (int i = 0; i < array->GetNumberOfStringValues(); ++i) {
    const std::string_view text = Trimmed(array->GetStringValue(i));
    if (ParseNumber(text) || IsMissingMark(text)) return true;
  }
  return array->GetDataType() != VTK_STRING;
}

}  // namespace

Names ColumnsIn(vtkPVDataInformation* data, bool numeric) {
  Names names;
  for (auto* array :
       NamedArrays({data->GetRowDataInformation(), data->GetVertexDataInformation()})) {
    if (!numeric || (array->GetDataType() != VTK_STRING && !IsStructureColumn(array->GetName())))
      names.emplace_back(array->GetName());
  }
  return names;
}

std::vector<PartSource> PartSourcesIn(vtkPVDataInformation* data) {
  std::vector<PartSource> sources;
  for (auto* array : NamedArrays({data->GetRowDataInformation(), data->GetPointDataInformation(),
                                  data->GetCellDataInformation()})) {
    const auto isSame = [&](const PartSource& source) { return source.name == array->GetName(); };
    if (std::any_of(sources.begin(), sources.end(), isSame)) continue;
    PartSource& source = sources.emplace_back(PartSource{array->GetName(), MayHoldNumbers(array)});
    for (int k = 0; k < array->GetNumberOfComponents(); ++k) {
      source.components.emplace_back(array->GetComponentName(k));
    }
  }
  return sources;
}

Names PartsBetween(std::string_view text, char separator) {
  Names parts;
  std::istringstream stream{std::string(text)};
  for (std::string part; std::getline(stream, part, separator);) {
    if (!Trimmed(part).empty()) parts.emplace_back(Trimmed(part));
  }
  return parts;
}

}  // namespace espalier
