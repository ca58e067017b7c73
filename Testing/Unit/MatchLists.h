#pragma once

#include <gtest/gtest.h>

#include "PlayedFormats.h"
#include "RandomTrees.h"

namespace espalier {

struct MatchLists : testing::Test {
  /// The winner and the score of the last contest. A "|" is a new line.
  std::string Final(std::string text, const ColumnChoice& named = {}) {
    std::replace(text.begin(), text.end(), '|', '\n');
    Context context;
    table = MatchesToBracket(Csv(text + "\n"), named, context, format);
    said = Join(context.warnings, " | ");
    return Concat(Cell("Winner", 0), ' ', Cell("Score", 0));
  }
  std::string Refusal(const std::string& text) {
    return ErrorOf([&] { Final(text); });
  }
  std::string Cell(const char* name, Row row) const { return CellText(table.Find(name), row); }

  GameFormat format;
  Table table;
  std::string said;
};

}  // namespace espalier
