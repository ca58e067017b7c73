#pragma once

#include "CodedColumn.h"
#include "Legend.h"

namespace espalier {

enum class ColorMode { Automatic, Categories, Scale };

/// A colour for each row from a column: by category, or on a scale.
class ColumnColors {
 public:
  /// The commonest categories get the colours, in the order in which they first appear. With
  /// `byName` they are in the order of their names, and the first few that start with `quiet` are
  /// grey.
  static ColumnColors Categories(const CodedColumn& column, bool byName = false,
                                 std::string_view quiet = {});

  /// The same for a part of a column. `counts` has the number of rows of each code in the whole.
  static ColumnColors Categories(const CodedColumn& column, const Rows& counts, bool byName,
                                 std::string_view quiet);
  static Rows CountCodes(const CodedColumn& column);

  /// Throws InputError if the column holds text.
  static ColumnColors Scale(vtkAbstractArray* column);

  /// Rows with one value have one colour. NaN where there is none.
  double Value(Row row) const { return values_[row]; }
  Color Of(const Theme& theme, double value) const;
  std::optional<Color> OfCategory(const Theme& theme, std::string_view name) const;

  std::vector<LegendItem> Legend(const Style& style) const;
  static LegendItem MissingItem(const Style& style);

  /// Makes a scale reach the values of another.
  void Widen(const ColumnColors& other);
  /// Gives the same colours to other rows, and returns the values that it had.
  std::vector<double> ExchangeValues(std::vector<double> values);

  template <class Archive>
  void serialize(Archive& archive) {
    archive(values_, isScale_, categories_, strong_, others_, least_, most_);
  }

 private:
  std::vector<double> values_;  ///< a number, or a place in `categories_`
  bool isScale_ = false;
  Names categories_;
  Row strong_ = 0;  ///< the categories after so many are grey
  Row others_ = 0;
  double least_ = 0;
  double most_ = 0;
};

}  // namespace espalier
