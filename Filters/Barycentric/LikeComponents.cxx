#include "LikeComponents.h"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "NewColumns.h"
#include "TensorColumns.h"

namespace espalier {
namespace {

/// For each component of the model, that of `own`.
std::vector<int> Sources(const Column& model, const Column& own) {
  const Names& wanted = model.Components();
  const Names& names = own.Components();
  std::vector<int> sources(wanted.size());
  const auto isOnce = [&](const std::string& name) {
    return std::count(names.begin(), names.end(), name) == 1;
  };
  if (std::is_permutation(names.begin(), names.end(), wanted.begin(), wanted.end()) &&
      std::all_of(names.begin(), names.end(), isOnce)) {
    for (int k = 0; k < Count(wanted); ++k)
      sources[k] =
          static_cast<int>(std::find(names.begin(), names.end(), wanted[k]) - names.begin());
  } else if (IsTensor(model) && IsTensor(own) && names.size() <= wanted.size()) {
    const TensorColumns to = ComponentsOfTensor("tensor", model);
    const TensorColumns from = ComponentsOfTensor("tensor", own);
    for (int place = 0; place < 9; ++place) sources[to[place].component] = from[place].component;
  } else if (names.size() == wanted.size()) {
    std::iota(sources.begin(), sources.end(), 0);
  } else {
    return {};
  }
  return sources;
}

}  // namespace

Column WithComponentsOf(const Column& model, const Column& own) {
  if (own.Components() == model.Components()) return own;
  const std::vector<int> sources = Sources(model, own);
  if (sources.empty()) return {};
  if (!own.IsNumeric()) return own;
  const auto made = NewUnsetColumn(own.Name(), own.Type(), own.Size(), model.Components());
  const std::size_t rowBytes = own.RowBytes();
  const std::size_t bytes = rowBytes / own.ComponentCount();
  ForEachRow(own.Size(), [&](Row row) {
    for (std::size_t k = 0; k < sources.size(); ++k) {
      std::memcpy(static_cast<char*>(made.second) + (row * sources.size() + k) * bytes,
                  own.Data<char>() + row * rowBytes + sources[k] * bytes, bytes);
    }
  });
  return made.first;
}

}  // namespace espalier
