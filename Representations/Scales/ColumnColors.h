#pragma once

#include "CodedColumn.h"
#include "ColorScale.h"

namespace espalier {

enum class ColorMode { Automatic, Categories, Scale };

/// A colour for each row of an area figure.
struct ColumnColors {
  ColorScale scale;
  std::vector<double> values;  ///< rows with one value have one colour; NaN where there is none
  Warnings warnings;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(scale, values, warnings);
  }
};

/// The commonest categories get the colours, in the order in which they first appear.
struct CategoryOrder {
  bool byName = false;     ///< in the order of their names instead
  std::string_view quiet;  ///< the first few that start with this are grey
  /// By row. With them the heaviest get the colours, and the others pale hues in place of grey.
  const std::vector<double>* weights = nullptr;
};

// For this rank's rows, on one scale with the others'. Collective.

ColumnColors ColorCategories(const Communicator& ranks, CodedColumn column, CategoryOrder order);

/// Throws InputError if a scale is asked of text.
ColumnColors ColorRows(const Communicator& ranks, const Column& column, ColorMode mode,
                       CategoryOrder order = {});

}  // namespace espalier
