#pragma once

// The columns that set how glyphs look.

#include <array>
#include <cmath>

#include "ColumnChooser.h"

namespace espalier {

namespace channel {
enum Channel { Width, Height, Size, Opacity, Color, Shape, Count };
}  // namespace channel

template <class Value>
using PerChannel = std::array<Value, channel::Count>;

/// So many values can each have a colour.
constexpr std::size_t FewValues = 10;

struct ChannelValue {
  std::string text;  ///< blank where it is missing
  double number = std::nan("");

  template <class Archive>
  void serialize(Archive& archive) {
    archive(text, number);
  }
};

/// What a column holds in the whole population, so that all sets are on one scale.
struct ChannelScale {
  std::string column;  ///< blank where the channel is not used
  bool numeric = false;
  double least = std::nan("");
  double most = std::nan("");
  Names values;  ///< in their natural order; none if there are more than a few

  template <class Archive>
  void serialize(Archive& archive) {
    archive(column, numeric, least, most, values);
  }
};

class ChannelColumns {
 public:
  /// From the properties WidthColumn, HeightColumn and so on. Throws InputError.
  ChannelColumns(vtkTable* table, ColumnChoice named);

  /// Collective.
  PerChannel<ChannelScale> Scales() const;
  PerChannel<ChannelValue> Of(int row) const;

 private:
  PerChannel<vtkAbstractArray*> columns_{};
};

}  // namespace espalier
