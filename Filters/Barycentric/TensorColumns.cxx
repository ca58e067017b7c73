#include "TensorColumns.h"

#include <algorithm>
#include <map>

#include "Columns.h"
#include "Decisions.h"

namespace espalier {
namespace {

/// Where XX, YY, ZZ, XY, YZ and XZ are among the nine.
constexpr std::array SixPlaces{0, 4, 8, 1, 5, 2};
constexpr const char* SixForm = "six columns in the order XX, YY, ZZ, XY, YZ, XZ";

struct Candidate {
  std::string name;
  TensorColumns tensor;
};

int Mirror(int place) {
  return place % 3 * 3 + place / 3;
}

TensorColumns Mirrored(TensorColumns tensor) {
  for (int place = 0; place < 9; ++place) {
    if (tensor[place].column.empty()) tensor[place] = tensor[Mirror(place)];
  }
  return tensor;
}

bool IsAbsent(const TensorEntry& entry) {
  return entry.column.empty();
}

/// The tensors whose entries have names that differ only in a pair of xyz, uvw or 123. They have
/// the diagonal and at least one shear stress.
std::vector<TensorColumns> Families(const Names& names, const std::vector<TensorEntry>& entries) {
  std::map<std::string, TensorColumns> byStem;
  for (std::size_t k = 0; k < names.size(); ++k) {
    std::string name = Lower(names[k]);
    name.erase(std::remove(name.begin(), name.end(), '\''), name.end());
    for (std::size_t at = 0; at + 1 < name.size(); ++at) {
      for (const std::string_view axes : {"xyz", "uvw", "123"}) {
        const std::size_t row = axes.find(name[at]);
        const std::size_t column = axes.find(name[at + 1]);
        if (row == std::string_view::npos || column == std::string_view::npos) continue;
        byStem[Concat(name.substr(0, at), '\n', axes, name.substr(at + 2))][3 * row + column] =
            entries[k];
      }
    }
  }
  std::vector<TensorColumns> families;
  for (const auto& [stem, found] : byStem) {
    if (IsAbsent(found[0]) || IsAbsent(found[4]) || IsAbsent(found[8])) continue;
    if (std::count_if(found.begin(), found.end(), IsAbsent) < 6)
      families.push_back(Mirrored(found));
  }
  return families;
}

std::vector<TensorColumns> FamiliesOfColumns(const Names& headers) {
  std::vector<TensorEntry> entries;
  for (const std::string& header : headers) entries.push_back({header});
  return Families(headers, entries);
}

/// In ParaView's order.
TensorColumns InOrder(const std::vector<TensorEntry>& entries) {
  TensorColumns tensor;
  for (int k = 0; k < Count(entries); ++k)
    tensor[entries.size() == 6 ? SixPlaces[k] : k] = entries[k];
  return Mirrored(tensor);
}

/// ParaView writes an array to a table as R:0, R:1 and so on, or as R_0, R_1.
std::vector<Candidate> SplitArrays(const Names& headers) {
  std::vector<Candidate> found;
  for (const std::string& header : headers) {
    if (!EndsWith(header, ":0") && !EndsWith(header, "_0")) continue;
    const std::string stem = header.substr(0, header.size() - 1);
    std::vector<TensorEntry> entries;
    while (entries.size() < 10 && IsOneOf(Concat(stem, entries.size()), headers))
      entries.push_back({Concat(stem, entries.size())});
    if (entries.size() == 6 || entries.size() == 9)
      found.push_back({stem.substr(0, stem.size() - 1), InOrder(entries)});
  }
  return found;
}

bool SaysReynoldsStress(const Candidate& candidate) {
  const std::string name = Simplified(candidate.name);
  return IsOneOf(name, {"r", "rij", "rxx", "r11", "uu", "uprime2mean", "turbulencepropertiesr"}) ||
         name.find("reynolds") != std::string::npos;
}

TensorColumns Guess(const Table& table, Warnings& warnings) {
  std::vector<Candidate> candidates;
  Names singles;
  for (const std::string& header : table.Headers()) {
    const Column column = table.Find(header);
    if (IsTensor(column)) candidates.push_back({header, ComponentsOfTensor(header, column)});
    if (column.ComponentCount() == 1) singles.push_back(header);
  }
  for (const TensorColumns& family : FamiliesOfColumns(singles))
    candidates.push_back({family[0].column, family});
  for (Candidate& split : SplitArrays(singles)) candidates.push_back(std::move(split));
  if (candidates.empty()) {
    throw InputError("there is no tensor among ", QuotedList(table.Headers(), 30),
                     ". Set Tensor to an array of six or nine components, or to ", SixForm, ".");
  }

  Names names;
  for (const Candidate& candidate : candidates) names.push_back(candidate.name);
  auto chosen = candidates.begin();
  if (candidates.size() > 1) {
    if (std::count_if(candidates.begin(), candidates.end(), SaysReynoldsStress) != 1) {
      throw InputError("there are several tensors: ", QuotedList(names),
                       ". Set Tensor to one array, or to ", SixForm, ".");
    }
    chosen = std::find_if(candidates.begin(), candidates.end(), SaysReynoldsStress);
    names.erase(names.begin() + (chosen - candidates.begin()));
    warnings.push_back(Concat("the tensor is taken to be that of ", Quoted(chosen->name),
                              ", and not ", QuotedList(names),
                              ". Set Tensor to confirm or change that."));
  }
  if (std::any_of(chosen->tensor.begin(), chosen->tensor.end(), IsAbsent)) {
    warnings.push_back(Concat("the tensor has only ", QuotedList(ColumnsOfTensor(chosen->tensor)),
                              ", so the other shear stresses are taken as 0. To confirm that, set "
                              "Tensor to ",
                              SixForm, ", with \"0\" for those."));
  }
  return chosen->tensor;
}

/// One component of an array, named as R:3.
std::optional<TensorEntry> NumberedComponent(const Table& table, const std::string& name) {
  const std::string header = name.substr(0, name.rfind(':'));
  const Column column = table.Find(name) ? Column() : table.Find(header);
  for (int k = 0; column && column.IsNumeric() && k < column.ComponentCount(); ++k) {
    if (name == Concat(header, ':', k)) return TensorEntry{header, k};
  }
  return std::nullopt;
}

TensorColumns Obey(const Table& table, const Names& named) {
  const auto headerOf = [&](const std::string& name) {
    return ResolveColumn(table.Headers(), "Tensor", name);
  };
  if (named.size() == 1) {
    for (const Candidate& split : SplitArrays(table.Headers())) {
      if (split.name == named[0] && !table.Find(named[0])) return split.tensor;
    }
    const std::string header = headerOf(named[0]);
    const Column column = table.Find(header);
    if (column && IsTensor(column)) return ComponentsOfTensor(header, column);
    throw InputError("Tensor is ", Quoted(named[0]),
                     ", which does not have six or nine components. Give such an array, or ",
                     SixForm, ".");
  }
  if (named.size() != 6) {
    throw InputError("Tensor has ", Count(named), " names. Give one array, or ", SixForm, ".");
  }
  TensorColumns tensor;
  for (int k = 0; k < 6; ++k) {
    if (named[k] == "0" && !table.Find("0")) continue;
    if (const auto component = NumberedComponent(table, named[k])) {
      tensor[SixPlaces[k]] = *component;
      continue;
    }
    const std::string header = headerOf(named[k]);
    const Column column = table.Find(header);
    if (!column || column.ComponentCount() > 1)
      throw InputError("Tensor has ", Quoted(named[k]), ", which is not one number for each row.");
    tensor[SixPlaces[k]] = {header};
  }
  if (ColumnsOfTensor(tensor).empty()) throw InputError("Tensor names no column.");
  return Mirrored(tensor);
}

}  // namespace

bool IsTensor(const Column& column) {
  return column.IsNumeric() && (column.ComponentCount() == 6 || column.ComponentCount() == 9);
}

TensorColumns ComponentsOfTensor(const std::string& header, const Column& column) {
  std::vector<TensorEntry> entries;
  entries.reserve(9);
  for (int k = 0; k < column.ComponentCount(); ++k) entries.push_back({header, k});
  for (const TensorColumns& named : Families(column.Components(), entries)) {
    if (std::none_of(named.begin(), named.end(), IsAbsent)) return named;
  }
  return InOrder(entries);
}

TensorColumns ChooseTensor(const Table& table, const Names& named, Facts& record,
                           Warnings& warnings) {
  const auto asksForGuess = [&](const std::string& name) {
    return IsAutomatic(name) || (name == "Automatic" && !table.Find(name));
  };
  const bool isGuess = named.empty() || (named.size() == 1 && asksForGuess(named[0]));
  TensorColumns tensor = isGuess ? Guess(table, warnings) : Obey(table, named);
  Record({{"Tensor", QuotedList(ColumnsOfTensor(tensor)), isGuess}}, record);
  return tensor;
}

Names ColumnsOfTensor(const TensorColumns& tensor) {
  Names names;
  for (const int place : {0, 4, 8, 1, 5, 2, 3, 7, 6}) {
    const std::string& name = tensor[place].column;
    if (!name.empty() && !IsOneOf(name, names)) names.push_back(name);
  }
  return names;
}

bool HasTensorFamily(const Names& headers) {
  return !FamiliesOfColumns(headers).empty() || !SplitArrays(headers).empty();
}

}  // namespace espalier
