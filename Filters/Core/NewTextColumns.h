#pragma once

// Making columns of text. At 32 bytes a cell they are most of the time and memory of a large tree.

#include <vtkAbstractArray.h>
#include <vtkSmartPointer.h>
#include <vtkStdString.h>

#include <string>

#include "TextList.h"

class vtkTable;

namespace espalier {

using Column = vtkSmartPointer<vtkAbstractArray>;

/// Puts the texts of the rows from `begin` to `end` into `cells`, which are those of the whole
/// column and start blank. Several threads call it at once.
using FillTexts = std::function<void(Row begin, Row end, vtkStdString* cells)>;

Column NewFilledColumn(const std::string& name, Row size, const FillTexts& fill);

/// A text column of blanks, and where its `size` values are.
std::pair<Column, vtkStdString*> NewBlankColumn(const std::string& name, Row size);

/// A text column of `textAt(row)`, which several threads call at once.
template <class TextAt>
Column NewTextColumn(const std::string& name, Row size, const TextAt& textAt) {
  return NewFilledColumn(name, size, [&](Row begin, Row end, vtkStdString* cells) {
    const auto set = [cells](Row row, std::string_view text) {
      // Unlike assign, a constructor takes no more room than the text needs.
      if (text.size() > cells[row].capacity()) {
        std::string(text).swap(cells[row]);
      } else if (!text.empty()) {
        cells[row].append(text);
      }
    };
    if constexpr (std::is_same_v<decltype(textAt(0)), std::string_view>) {
      ForEachScatteredText(begin, end, textAt, set);
    } else {
      for (Row row = begin; row < end; ++row) set(row, textAt(row));
    }
  });
}

/// Whether the rows from `begin` to `end` of a column hold the texts that are wanted.
using HoldsTexts = std::function<bool(Row begin, Row end, const vtkStdString* cells)>;

/// A column that shares the memory of one in `table` that holds these texts, or null. Only large
/// columns that were made here are looked at.
Column TwinIn(vtkTable* table, const std::string& name, Row size, const HoldsTexts& holds);

/// As NewTextColumn, for one that may well repeat a column of `table`, as "id" does "Id".
template <class TextAt>
Column NewTextColumnBeside(vtkTable* table, const std::string& name, Row size,
                           const TextAt& textAt) {
  Column twin = TwinIn(table, name, size, [&](Row begin, Row end, const vtkStdString* cells) {
    bool same = true;
    ForEachScatteredText(begin, end, textAt,
                         [&](Row row, std::string_view text) { same &= text == cells[row]; });
    return same;
  });
  return twin ? twin : NewTextColumn(name, size, textAt);
}

}  // namespace espalier
