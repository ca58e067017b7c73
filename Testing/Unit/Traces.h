#pragma once

#include <gmock/gmock.h>

#include "Columns.h"
#include "DataTableReader.h"
#include "Files.h"
#include "IntervalColumns.h"
#include "TraceFormat.h"

namespace espalier {

/// Reads texts as DataTableReader does, and spells out their intervals.
struct Traces : testing::Test, Files {
  /// "name start end" for each row, and then its cells in the `more` columns.
  std::string Spelt(const std::string& text, const Names& more = {}) {
    table = ReadTable(text);
    Names rows;
    for (Row row = 0; row < table.RowCount(); ++row) {
      Names cells;
      for (const Names& headers : {Names{"Name", "Start", "End"}, more}) {
        for (const auto& header : headers)
          cells.push_back(CellText(RequireColumn(table, header), row));
      }
      rows.push_back(Join(cells, " "));
    }
    return Join(rows, " | ");
  }
  std::string Refusal(const std::string& text) {
    return ErrorOf([&] { ReadTable(text); });
  }
  std::string Format(const std::string& text) {
    return NameOf(PeekTraceFormat(Write(text), reading));
  }
  std::string Note() const { return table.facts.Text(fact::Note); }
  std::string Nests() const { return table.facts.Text(fact::Nesting); }

  Table table;
};

}  // namespace espalier
