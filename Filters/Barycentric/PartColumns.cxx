#include "PartColumns.h"

#include <algorithm>

#include <utility>

#include "Collectives.h"
#include "Columns.h"
#include "InputError.h"
#include "LabValues.h"
#include "PartGuess.h"
#include "PartSums.h"
#include "TensorColumns.h"

namespace espalier {
namespace {

std::vector<CornerPart> ComponentParts(const PartSource& source) {
  // ParaView takes six components for a symmetric tensor, and its panels name them so.
  constexpr std::array Tensor{"XX", "YY", "ZZ", "XY", "YZ", "XZ"};
  const int count = Count(source.components);
  if (count == 1) return {{source.name, source.name}};
  std::vector<CornerPart> parts;
  for (int k = 0; k < count; ++k) {
    const std::string unnamed = count <= 3   ? std::string(1, "XYZ"[k])
                                : count == 6 ? Tensor[k]
                                             : std::to_string(k);
    const std::string& own = source.components[k];
    parts.push_back({Concat(source.name, '_', own.empty() ? unnamed : own), source.name, k});
  }
  return parts;
}

/// Row numbers and the like are never a part, unless the user says so.
bool IsCandidate(const PartSource& source) {
  const std::string simple = Simplified(source.name);
  for (const char* other : {"id", "index", "cellid", "pointid", "block", "normals", "unnamed0"}) {
    if (simple == other) return false;
  }
  return source.numeric && !StartsWith(source.name, "vtk");
}

/// One cell such as "n.d." makes text of a measurement. Another column must not take its place.
bool StartsMostlyWithNumbers(const Column& column, const std::string& name) {
  constexpr Row Sample = 200;
  if (IsIdHeader(name) || Simplified(name) == "sample") return false;
  Row lead = 0;
  bool any = false;
  for (Row row = 0; row < std::min(column.Size(), Sample); ++row) {
    const std::string cell = CellText(column, row);
    const std::string_view text = Trimmed(cell);
    if (IsMissingMark(text)) continue;
    if (text.size() > 1 && text[0] == '0' && IsDigit(text[1])) return false;
    const bool isNumber = ParseEitherNumber(text) || ParseLabValue(text);
    lead += isNumber ? 1 : -1;
    any = any || isNumber;
  }
  return any && lead >= 0;
}

using FirstValues = std::vector<std::pair<std::string, std::vector<double>>>;

/// The first values of the first columns of numbers, from all the ranks. Collective.
FirstValues SampleValues(const Communicator& ranks, const Table& table) {
  constexpr Row Sample = 200;
  const Evidence evidence(table, Sample);
  FirstValues own;
  for (const std::string& name : FirstHeaders(table.Headers()))
    own.emplace_back(name, evidence.Numbers(name));
  return AllReduce(ranks, own, [](FirstValues& all, const FirstValues& more) {
    for (std::size_t at = 0; at < std::min(all.size(), more.size()); ++at) {
      std::vector<double>& values = all[at].second;
      values.insert(values.end(), more[at].second.begin(), more[at].second.end());
      values.resize(std::min(Count(values), Row{Sample}));
    }
  });
}

Corners<CornerPart> Split(const PartSource& source) {
  const std::vector<CornerPart> parts = ComponentParts(source);
  return {parts[0], parts[1], parts[2]};
}

}  // namespace

std::vector<PartSource> PartSources(const Communicator& ranks, const Table& table) {
  std::vector<PartSource> sources;
  Names spoilt;
  for (const std::string& name : table.Headers()) {
    const Column column = table.Columns()[Count(sources)];
    if (!column.IsNumeric() && StartsMostlyWithNumbers(column, name)) spoilt.push_back(name);
    sources.push_back({name, column.IsNumeric(), column.Components()});
  }
  FirstValues values = SampleValues(ranks, table);
  for (std::size_t at = 0; at < std::min(values.size(), sources.size()); ++at) {
    if (values[at].first == sources[at].name) sources[at].first = std::move(values[at].second);
  }
  spoilt = AllGatherLists(ranks, std::move(spoilt));
  for (PartSource& source : sources) source.numeric |= IsOneOf(source.name, spoilt);
  return sources;
}

Names PartNames(const std::vector<PartSource>& sources) {
  Names names;
  for (const PartSource& source : sources) {
    if (source.components.size() > 1) names.push_back(source.name);
    for (const CornerPart& part : ComponentParts(source)) names.push_back(part.name);
  }
  return names;
}

std::vector<CornerPart> AllParts(const std::vector<PartSource>& sources) {
  std::vector<CornerPart> parts;
  for (const PartSource& source : sources) {
    for (CornerPart& part : ComponentParts(source)) parts.push_back(std::move(part));
  }
  return parts;
}

std::string TensorAdvice(const std::vector<PartSource>& sources) {
  Names names;
  bool hasArray = false;
  for (const PartSource& source : sources) {
    names.push_back(source.name);
    hasArray = hasArray || source.components.size() == 6 || source.components.size() == 9;
  }
  return hasArray || HasTensorFamily(names)
             ? " For the anisotropy map of a stress tensor, apply StressAnisotropy first."
             : "";
}

Corners<std::string> UsualParts(const Names& headers) {
  constexpr std::array<Corners<std::string_view>, 11> Usual = {
      {{"top", "left", "right"},
       {"c3c", "c2c", "c1c"},
       {"clay", "sand", "silt"},
       {"f", "a", "m"},
       {"q", "f", "l"},
       {"q", "a", "p"},
       {"quartz", "feldspar", "lithics"},
       {"quartz", "kfeldspar", "plagioclase"},
       {"quartz", "alkalifeldspar", "plagioclase"},
       {"or", "ab", "an"},
       {"green", "blue", "red"}}};
  for (const auto& usual : Usual) {
    Corners<std::string> found;
    int count = 0;
    for (const std::string& header : headers) {
      const auto corner = std::find(usual.begin(), usual.end(), Simplified(header));
      if (corner == usual.end()) continue;
      found[corner - usual.begin()] = header;
      ++count;
    }
    if (count == 3 && !IsOneOf("", found)) return found;
  }
  return {};
}

namespace {

Corners<CornerPart> CompleteParts(const std::vector<PartSource>& sources, Roles& roles) {
  const Names names = PartNames(sources);
  Corners<std::string> chosen{roles["Top"], roles["Left"], roles["Right"]};
  const auto times = [&](const std::string& name) {
    return std::count(chosen.begin(), chosen.end(), name);
  };
  if (times("") == 3) {
    chosen = UsualParts(names);
    DoubtOtherParts(sources, chosen, roles);
  }

  std::vector<const PartSource*> singles;
  std::vector<const PartSource*> triples;
  for (const PartSource& source : sources) {
    const std::size_t components = source.components.size();
    if (components > 1 && times(source.name) > 0) {
      if (components == 3 && times(source.name) + times("") == 3) return Split(source);
      throw InputError("column ", Quoted(source.name), " has ", components,
                       " components. Give each corner one, such as ",
                       Quoted(ComponentParts(source).front().name), ".");
    }
    if (!IsCandidate(source) || times(source.name) > 0) continue;
    if (components == 1) singles.push_back(&source);
    if (components == 3) triples.push_back(&source);
  }
  if (times("") == 3 && triples.size() == 1 && singles.size() < 3) return Split(*triples.front());
  const Names free =
      times("") > 0 ? GuessParts(singles, static_cast<Row>(times("")), roles) : Names();
  if (times("") > 0 && (times("") != Count(free) || (times("") == 3 && !triples.empty()))) {
    throw InputError(
        "the three parts are not plain from the columns. Set Top, Left and Right to "
        "three of ",
        QuotedList(names, 30), ".", TensorAdvice(sources));
  }

  Corners<CornerPart> parts;
  auto next = free.begin();
  for (int corner = 0; corner < 3; ++corner) {
    if (chosen[corner].empty()) chosen[corner] = *next++;
    if (times(chosen[corner]) > 1) {
      throw InputError("two corners have ", Quoted(chosen[corner]),
                       ". Top, Left and Right must differ.");
    }
    for (const PartSource& source : sources) {
      for (const CornerPart& part : ComponentParts(source)) {
        if (part.name == chosen[corner] && parts[corner].name.empty()) parts[corner] = part;
      }
    }
  }
  return parts;
}

}  // namespace

Corners<CornerPart> ChooseParts(std::vector<PartSource> sources, const ColumnChoice& named,
                                Facts& record, Warnings& warnings) {
  const std::vector<CornerPart> known = AllParts(sources);
  for (const auto& [property, value] : named) {
    const std::vector<SumTerm> terms = ParseSum(property, value, known);
    // What is in a sum is not guessed for another corner.
    for (const SumTerm& term : terms) {
      for (PartSource& source : sources) source.numeric &= source.name != term.part.column;
    }
    if (!terms.empty()) sources.push_back({value, true, {""}});
  }
  Roles roles(PartNames(sources), named);
  Corners<CornerPart> parts = CompleteParts(sources, roles);
  if (!roles.Has("Top") || !roles.Has("Left") || !roles.Has("Right"))
    DoubtUnlikeParts(sources, {parts[0].name, parts[1].name, parts[2].name}, record, roles);
  for (int corner = 0; corner < 3; ++corner) {
    if (!roles.Has(CornerNames[corner])) roles.Take(CornerNames[corner], parts[corner].name);
  }
  roles.Record(record);
  roles.ReportDoubts(warnings);
  return parts;
}

void PartValues::Hide(const std::vector<double>& mask) {
  if (shared_) own_ = ReadNumbers(std::exchange(shared_, {}));
  for (std::size_t row = 0; row < std::min(mask.size(), own_.size()); ++row) {
    if (mask[row] == 0) own_[row] = std::nan("");
  }
}

PartValues::PartValues(const Column& column, int component) {
  const std::ptrdiff_t components = column.ComponentCount();
  if (column.Holds<double>()) {
    shared_ = column;
  } else if (components == 1) {
    try {
      own_ = ReadNumbers(column);
    } catch (const InputError& error) {
      throw InputError(error.what(),
                       " Write a number there, leave it blank, or set MissingValues to it.");
    }
  } else if (!column.IsNumeric()) {
    throw InputError("column ", Quoted(column.Name()), " does not hold numbers.");
  } else {
    own_.resize(column.Size());
    column.Visit([&](const auto* values) {
      for (Row row = 0; row < Count(own_); ++row) own_[row] = values[row * components + component];
    });
  }
}

}  // namespace espalier
