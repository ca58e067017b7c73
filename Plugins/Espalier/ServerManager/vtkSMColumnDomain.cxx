#include "vtkSMColumnDomain.h"

#include <vtkObjectFactory.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>
#include <vtkPVXMLElement.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMStringVectorProperty.h>

#include <algorithm>

#include "BracketColumns.h"
#include "HierarchyColumns.h"
#include "InputError.h"
#include "IntervalColumns.h"
#include "PartColumns.h"
#include "SetDiversity.h"

using namespace espalier;

namespace {

std::string Guess(std::string_view kind, const Names& headers, const std::string& property) {
  try {
    if (kind == "games") return ChooseGameColumns(headers, {})[property];
    if (kind == "draw") return ChooseDrawColumns(headers, {})[property];
    if (kind == "picks") return ChoosePickColumns(headers, {})[property];
    if (kind == "chances") return ChooseChanceColumns(headers, {})[property];
    if (kind == "marks") return ChooseMarkColumns(headers, {})[property];
    if (kind == "intervals") return ChooseIntervalColumns(headers, {}).columns[property];
    if (kind == "tennis") return ChooseTennisColumns(headers, {})[property];
    if (kind == "sets") return GuessSetColumn(headers);
    if (kind == "parts")
      return UsualParts(headers)[property == "Top" ? 0 : property == "Left" ? 1 : 2];
    if (kind != "hierarchy" || HasHierarchyColumns(headers)) return {};
    const HierarchyColumns columns = ChooseHierarchyColumns(headers, {});
    if (property == "IdColumn") return columns.id;
    if (property == "ParentColumn") return columns.parent;
    if (property == "LabelColumn") return columns.label;
    return columns.levels.empty() ? columns.path : "levels " + Join(columns.levels, ", ");
  } catch (const InputError&) {
    // The filter says why when it runs.
    return {};
  }
}

/// The arrays of a table or a mesh, and their components.
Names PartsIn(vtkPVDataInformation* data) {
  std::vector<PartSource> sources;
  for (auto* arrays : {data->GetRowDataInformation(), data->GetPointDataInformation(),
                       data->GetCellDataInformation()}) {
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i) {
      vtkPVArrayInformation* array = arrays->GetArrayInformation(i);
      const auto isSame = [&](const PartSource& source) { return source.name == array->GetName(); };
      if (!array->GetName() || std::any_of(sources.begin(), sources.end(), isSame)) continue;
      PartSource& source = sources.emplace_back(PartSource{array->GetName()});
      for (int k = 0; k < array->GetNumberOfComponents(); ++k) {
        source.components.emplace_back(array->GetComponentName(k));
      }
    }
  }
  return PartNames(sources);
}

}  // namespace

vtkStandardNewMacro(vtkSMColumnDomain);

int vtkSMColumnDomain::ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element) {
  this->Numeric = element->GetAttribute("numeric") != nullptr;
  this->Kind = element->GetAttributeOrEmpty("guess");
  this->Preferred = element->GetAttributeOrEmpty("prefer");
  return this->Superclass::ReadXMLAttributes(property, element);
}

Names vtkSMColumnDomain::Headers() {
  if (auto* headers =
          vtkSMStringVectorProperty::SafeDownCast(this->GetRequiredProperty("Headers"))) {
    return headers->GetElements();
  }
  Names names;
  vtkPVDataInformation* data = this->GetInputDataInformation("Input");
  if (!data) return names;
  if (this->Kind == "parts") return PartsIn(data);
  for (auto* arrays : {data->GetRowDataInformation(), data->GetVertexDataInformation()}) {
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i) {
      vtkPVArrayInformation* array = arrays->GetArrayInformation(i);
      // The stock CSV reader gives no name to a column with a blank header.
      if (!array->GetName() || (this->Numeric && array->GetDataType() == VTK_STRING)) continue;
      if (!this->Numeric || !IsStructureColumn(array->GetName()))
        names.emplace_back(array->GetName());
    }
  }
  return names;
}

void vtkSMColumnDomain::Update(vtkSMProperty*) {
  vtkSMProperty* property = this->GetProperty();
  Names entries = this->Headers();
  const std::string guess = Guess(this->Kind, entries, property->GetXMLName());
  if (this->Kind != "hierarchy" && this->Kind != "other" && this->Kind != "parts")
    entries.emplace(entries.begin(), NoColumnEntry);
  if (!this->Kind.empty()) entries.insert(entries.begin(), AutomaticEntry(guess));
  // The panel resets a value that its list lacks, which would lose the user's choice in silence.
  const char* value = vtkSMPropertyHelper(property).GetAsString();
  if (value && !IsAutomatic(value) && std::count(entries.begin(), entries.end(), value) == 0) {
    entries.emplace_back(value);
  }
  this->SetStrings(entries);
}

int vtkSMColumnDomain::SetDefaultValues(vtkSMProperty* property, bool unchecked) {
  if (this->GetNumberOfStrings() == 0) return 0;
  vtkSMPropertyHelper helper(property);
  helper.SetUseUnchecked(unchecked);
  const Names& entries = this->GetStrings();
  const auto preferred = std::find(entries.begin(), entries.end(), this->Preferred);
  const bool prefers = !this->Preferred.empty() && preferred != entries.end();
  helper.Set((prefers ? *preferred : entries[0]).c_str());
  return 1;
}
