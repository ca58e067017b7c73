#include "ProjectedTable.h"

#include <vtkFieldData.h>
#include <vtkTable.h>
#include <vtkUnsignedCharArray.h>

#include <cmath>

#include "Columns.h"
#include "Fault.h"
#include "NewColumns.h"
#include "Packed.h"
#include "Progress.h"

namespace espalier {
namespace {

std::string WhyUnplaced(const Corners<CornerPart>& parts, const Corners<PartValues>& values,
                        Row row) {
  for (int corner = 0; corner < 3; ++corner) {
    const double value = values[corner][row];
    if (value >= 0 && std::isfinite(value)) continue;
    return Concat(", where ", Quoted(parts[corner].name), " is ",
                  std::isnan(value) ? "missing" : NumberText(value));
  }
  return values[0][row] + values[1][row] + values[2][row] == 0 ? ", where all three parts are 0"
                                                               : ", whose sum is too large";
}

void WriteFields(const Corners<CornerPart>& parts, const Projection& projection, vtkTable* output) {
  vtkFieldData* fields = output->GetFieldData();
  fields->AddArray(NewTextColumn("Parts", 3, [&](Row k) { return parts[k].name; }));
  fields->AddArray(NewTextColumn("PartColumns", 3, [&](Row k) { return parts[k].column; }));
  fields->AddArray(NewNumberColumn("PartComponents", 3, [&](Row k) { return parts[k].component; }));
  fields->AddArray(NewNumberColumn("Maxima", 3, [&](Row k) { return projection.maxima[k]; }));
  fields->AddArray(NewNumberColumn("Channels", 3, [&](Row k) { return projection.channels[k]; }));
  SetFieldText(output, "Placement", projection.rule == PlacementRule::Pull ? "Pull" : "Shares");
}

}  // namespace

void WriteProjection(vtkTable* input, const ColumnChoice& named, Projection projection,
                     vtkTable* output, Warnings& warnings) {
  const Row size = CheckedRowCount(input);
  Stages stages;
  stages.Next(0.3);
  Corners<CornerPart> parts = ChooseParts(PartSources(input), named);
  Corners<PartValues> values;
  for (int corner = 0; corner < 3; ++corner) {
    values[corner] = {FindColumn(input, parts[corner].column), parts[corner].component};
    const double most = Maximum(values[corner].Data(), size);
    double& maximum = projection.maxima[corner];
    if (!(maximum >= 0 && std::isfinite(maximum))) {
      throw InputError("each of Maxima must be above 0, or 0 to take it from the data.");
    }
    if (maximum == 0) maximum = most;
    if (most > maximum) {
      warnings.push_back(Concat(Quoted(parts[corner].name), " reaches ", NumberText(most),
                                ", above its fixed maximum of ", NumberText(maximum),
                                ". Its colour is full from there on."));
    }
  }

  stages.Next(0.9);
  const std::array columns{NewUnsetColumn("X", VTK_DOUBLE, size),
                           NewUnsetColumn("Y", VTK_DOUBLE, size),
                           NewUnsetColumn("Total", VTK_DOUBLE, size)};
  const Column colors = NewUnsetColumn("Color", VTK_UNSIGNED_CHAR, size, 3);
  const auto numbers = [&](int k) { return static_cast<double*>(columns[k]->GetVoidPointer(0)); };
  const ProjectedRows rows{numbers(0), numbers(1), numbers(2),
                           static_cast<std::uint8_t*>(colors->GetVoidPointer(0))};
  const bool anyUnplaced =
      Project({values[0].Data(), values[1].Data(), values[2].Data()}, size, projection, rows) > 0;
  const Fault unplaced = Fault::Find(
      size, anyUnplaced, [&](Row row) { return std::isnan(rows.x[row]); },
      [&](Row row) { return WhyUnplaced(parts, values, row); });
  unplaced.Report(warnings, "row has no place", "rows have no place",
                  "Such a row is kept, with NaN for X and Y.");

  stages.Next(1);
  output->ShallowCopy(input);
  for (const Column& column : {columns[0], columns[1], columns[2], colors}) {
    for (CornerPart& part : parts) {
      if (part.column == column->GetName()) part.column = RidingName(output, part.column);
    }
    AddOwnColumn(output, column);
  }
  WriteFields(parts, projection, output);
  output->GetFieldData()->AddArray(NewColumn("Unplaced", std::vector{unplaced.OfAllRanks().count}));
}

ProjectedTable::ProjectedTable(vtkTable* projected)
    : table(projected), size(CheckedRowCount(projected)) {
  if (!HasAll(ColumnNames(table), {"X", "Y"})) {
    throw InputError("there are no columns X and Y. Apply BarycentricProjection first.");
  }
  x = RequireColumn(table, "X");
  y = RequireColumn(table, "Y");
  auto* bytes = vtkUnsignedCharArray::SafeDownCast(FindColumn(table, "Color"));
  if (bytes && bytes->GetNumberOfComponents() == 3) colors = bytes->GetPointer(0);

  if (FieldText(table, "Placement") == "Pull") projection.rule = PlacementRule::Pull;
  for (int corner = 0; corner < 3; ++corner) {
    const auto text = [&](const char* name, const std::string& otherwise) {
      vtkAbstractArray* array = table->GetFieldData()->GetAbstractArray(name);
      return array && array->GetNumberOfValues() == 3 ? CellText(array, corner) : otherwise;
    };
    const auto number = [&](const char* name, double otherwise) {
      return ParseNumber(text(name, "")).value_or(otherwise);
    };
    parts[corner] = {text("Parts", CornerNames[corner]), text("PartColumns", ""),
                     static_cast<int>(number("PartComponents", 0))};
    projection.maxima[corner] = number("Maxima", 0);
    projection.channels[corner] = static_cast<int>(number("Channels", projection.channels[corner]));
  }
}

PartValues ProjectedTable::Values(int corner) const {
  const CornerPart& part = parts[corner];
  vtkAbstractArray* column = FindColumn(table, part.column);
  if (!column || part.component < 0 || part.component >= column->GetNumberOfComponents()) {
    throw InputError("the part at ", CornerNames[corner],
                     " is not among the columns. Apply BarycentricProjection just before this.");
  }
  return {column, part.component};
}

DensityRows ProjectedTable::Weighted(vtkAbstractArray* column, PartValues& weights,
                                     Warnings& warnings) const {
  DensityRows rows{size, x.Data(), y.Data(), colors};
  if (!column) return rows;
  weights = column;
  const std::string name = Quoted(column->GetName() ? column->GetName() : "");
  const Fault own = Fault::Find(
      size, true, [&](Row row) { return weights[row] < 0 || std::isinf(weights[row]); },
      [&](Row row) { return Concat(" of column ", name, " is ", NumberText(weights[row])); });
  if (const Fault bad = own.OfAllRanks(); bad.count > 0)
    throw InputError("row ", bad.first, bad.detail, ". A weight must be finite, and 0 or more.");
  const Fault missing = Fault::Find(
      size, true, [&](Row row) { return std::isnan(weights[row]) && IsPlaced(x[row], y[row]); },
      [](Row) { return ""; });
  const std::string lack = Concat(" no ", name, " and no weight");
  missing.Report(warnings, "row has" + lack, "rows have" + lack);
  // A rank with no rows must still take part in finding the sum of the weights.
  static const double none = 0;
  rows.weights = size > 0 ? weights.Data() : &none;
  return rows;
}

}  // namespace espalier
