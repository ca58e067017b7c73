#pragma once

// Which columns are the three parts.

#include "Communicator.h"
#include "Roles.h"
#include "Triangle.h"

namespace espalier {

/// A column, or one component of it.
struct CornerPart {
  std::string name;  ///< "clay", or "Y_CH4" for a component, as ParaView writes it
  std::string column;
  int component = 0;
};

struct PartSource {
  std::string name;
  bool numeric = false;
  Names components;           ///< one for each; blank where it has no name
  std::vector<double> first;  ///< of its values, where they are at hand
};

/// A column of text counts as numeric if it starts mostly with numbers. Collective.
std::vector<PartSource> PartSources(const Communicator& ranks, const Table& table);

/// What a corner's property can be: each source, and each component of those that have several.
Names PartNames(const std::vector<PartSource>& sources);

/// Each source of one component, and each component of the others.
std::vector<CornerPart> AllParts(const std::vector<PartSource>& sources);

/// A sentence to end an error with if the sources hold a stress tensor, or else a blank.
std::string TensorAdvice(const std::vector<PartSource>& sources);

/// The top, left and right of a well-known diagram, if those columns are all there; else blanks.
Corners<std::string> UsualParts(const Names& headers);

/// From the properties Top, Left and Right. One array of three components gives all three. Those
/// left alone come from UsualParts, or are the only numeric columns left that can be parts, or the
/// only three that add up to a whole, in their order. A sum names a column that is still to be
/// made. Throws InputError, listing the candidates.
Corners<CornerPart> ChooseParts(std::vector<PartSource> sources, const ColumnChoice& named,
                                Facts& record, Warnings& warnings);

/// A part's values as doubles, which are not copied if the column has them so.
class PartValues {
 public:
  PartValues() = default;
  /// Throws InputError at the first value that is text.
  PartValues(const Column& column, int component = 0);

  /// Makes missing the rows in which a mask is 0.
  void Hide(const std::vector<double>& mask);

  const double* Data() const { return shared_ ? shared_.Data<double>() : own_.data(); }
  double operator[](std::size_t row) const { return Data()[row]; }

 private:
  Column shared_;
  std::vector<double> own_;
};

}  // namespace espalier
