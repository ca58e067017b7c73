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

#include "HierarchyColumns.h"
#include "InputError.h"

using namespace espalier;

namespace {

std::string Guess(const Names& headers, std::string_view property) {
  try {
    if (HasHierarchyColumns(headers)) return {};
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

}  // namespace

vtkStandardNewMacro(vtkSMColumnDomain);

int vtkSMColumnDomain::ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element) {
  this->Guessed = element->GetAttribute("guessed") != nullptr;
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
  for (auto* arrays : {data->GetRowDataInformation(), data->GetVertexDataInformation()}) {
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
      names.emplace_back(arrays->GetArrayInformation(i)->GetName());
  }
  return names;
}

void vtkSMColumnDomain::Update(vtkSMProperty*) {
  vtkSMProperty* property = this->GetProperty();
  Names entries = this->Headers();
  entries.insert(entries.begin(), this->Guessed
                                      ? AutomaticEntry(Guess(entries, property->GetXMLName()))
                                      : std::string(NoColumnEntry));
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
  helper.Set(this->GetString(0));
  return 1;
}
