#include "PointsOrCells.h"

#include <algorithm>

#include "PartColumns.h"
#include "TensorColumns.h"

namespace espalier {
namespace {

constexpr std::array Both{Association::Points, Association::Cells};

/// What a step would take from the points, and from the cells. It is empty where that fails.
using Choices = std::array<Names, 2>;

/// Of two that fit.
Association OneOfBoth(const Choices& choices, Warnings& warnings) {
  if (choices[0] != choices[1]) {
    throw InputError("the points have ", QuotedList(choices[0]), ", and the cells have ",
                     QuotedList(choices[1]), ". Set Association to choose.");
  }
  warnings.push_back(Concat("both the points and the cells have ", QuotedList(choices[1]),
                            ", and the cells are taken. Set Association to confirm or change "
                            "that."));
  return Association::Cells;
}

}  // namespace

Association AssociationOfParts(const Communicator& ranks, vtkDataObject* input,
                               const ColumnChoice& named, Warnings& warnings) {
  const std::vector<MeshBlock> blocks = BlocksOf(input);
  Names names;
  Names simplified;
  std::string advice;
  Choices choices;
  std::array<bool, 2> areUsual{};
  for (const int k : {0, 1}) {
    const std::vector<PartSource> sources = PartSources(ranks, AllArrays(ranks, blocks, Both[k]));
    const Names own = PartNames(sources);
    if (advice.empty()) advice = TensorAdvice(sources);
    names.push_back(own.empty() ? "nothing" : QuotedList(own, 30));
    std::transform(own.begin(), own.end(), std::back_inserter(simplified), Simplified);
    try {
      Facts unrecorded;
      Warnings unheard;
      for (const CornerPart& part : ChooseParts(sources, named, unrecorded, unheard))
        choices[k].push_back(part.name);
      areUsual[k] = choices[k][0] == UsualParts(own)[0];
    } catch (const InputError&) {
      // The other may fit.
    }
  }
  if (AreTables(ranks, blocks) || names[1] == "nothing") return Association::Points;
  if (names[0] == "nothing") return Association::Cells;
  if (choices[0].empty() != choices[1].empty()) return Both[choices[0].empty() ? 1 : 0];
  if (areUsual[0] != areUsual[1]) return Both[areUsual[1] ? 1 : 0];
  if (!choices[0].empty()) return OneOfBoth(choices, warnings);
  for (const auto& [property, value] : named) {
    if (IsAutomatic(value) || IsOneOf(Simplified(value), simplified)) continue;
    throw InputError(property, " is ", Quoted(value), ", which is no array. The points have ",
                     names[0], ", and the cells have ", names[1], ".");
  }
  throw InputError("Top, Left and Right must be three arrays of the points, which have ", names[0],
                   ", or of the cells, which have ", names[1], ".", advice);
}

Association AssociationOfTensor(const Communicator& ranks, vtkDataObject* input, const Names& named,
                                Warnings& warnings) {
  const std::vector<MeshBlock> blocks = BlocksOf(input);
  if (AreTables(ranks, blocks)) return Association::Points;
  Choices choices;
  std::array<std::string, 2> failures;
  for (const int k : {0, 1}) {
    const Table arrays = AllArrays(ranks, blocks, Both[k]);
    try {
      Facts unrecorded;
      Warnings unheard;
      if (arrays) choices[k] = ColumnsOfTensor(ChooseTensor(arrays, named, unrecorded, unheard));
    } catch (const InputError& error) {
      failures[k] = error.what();
    }
  }
  if (choices[0].empty() != choices[1].empty()) return Both[choices[0].empty() ? 1 : 0];
  if (!choices[0].empty()) return OneOfBoth(choices, warnings);
  if (failures[0].empty() && failures[1].empty()) throw InputError("the mesh has no arrays.");
  if (failures[0].empty() || failures[0] == failures[1]) throw InputError(failures[1]);
  if (failures[1].empty()) throw InputError(failures[0]);
  throw InputError("for the cells, ", failures[1], " For the points, ", failures[0]);
}

}  // namespace espalier
