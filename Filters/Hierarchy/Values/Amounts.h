#pragma once

// The hierarchy table that CompareAmounts gives, in which each node has two amounts.

#include <array>

#include "Hierarchy.h"
#include "Table.h"

namespace espalier {

namespace fact {
/// What both inputs of a merge count, and then what was compared.
constexpr const char* AmountColumn = "AmountColumn";
/// The headers that only one input of a merge has, a line each.
inline constexpr std::array OneSidedColumns = {"FirstOnlyColumns", "SecondOnlyColumns"};
constexpr const char* AmountUnit = "AmountUnit";        ///< such as "bytes" or "s", or a blank
constexpr const char* AmountMeasure = "AmountMeasure";  ///< "difference" or "ratio"
constexpr const char* AmountBasis = "AmountBasis";      ///< "values" or "shares"
/// How many moved nodes count at their new place in both amounts.
constexpr const char* MovesFollowed = "MovesFollowed";
}  // namespace fact

/// Of a node with all that is below it, and of the node alone.
inline constexpr std::array WholeColumns = {"FirstAmount", "SecondAmount"};
inline constexpr std::array OwnColumns = {"FirstOwn", "SecondOwn"};
inline constexpr std::array ShareColumns = {"FirstShare", "SecondShare"};

/// The first and the second.
using AmountPair = std::array<double, 2>;

bool HasAmounts(const Table& table);

/// One of those that CompareAmounts adds.
bool IsAmountColumn(std::string_view name);

/// "1,204", "3.5 MB" or "12 ms".
std::string AmountText(double amount, std::string_view unit);

struct Amounts {
  /// Throws InputError unless the table HasAmounts.
  explicit Amounts(const Table& table);

  /// In the column's own unit.
  AmountPair Raw(Row row, bool isOwn = false) const;
  /// As they are compared: raw, or in percent of each total.
  AmountPair Compared(Row row, bool isOwn = false) const;
  /// The difference, or the ratio's logarithm to base 2, which is infinite where one is 0.
  double Change(AmountPair compared) const;

  std::string RawText(double amount) const { return AmountText(amount, unit); }
  /// That, or "12.5%".
  std::string ComparedText(double amount) const;
  /// "+120", "−3.1 points", "×2.5", "÷4", "new" or "gone".
  std::string ChangeText(double change) const;
  /// "12% → 30%"
  std::string PairText(AmountPair compared) const;
  /// "difference in share of reads"
  std::string Subject() const;

  std::string column;
  std::array<std::string, 2> names;
  std::string unit;
  bool isRatio;
  bool areShares;
  Row movesFollowed;
  std::array<std::vector<double>, 2> whole;
  std::array<std::vector<double>, 2> own;
};

/// The second less the first, or 0 where they differ only by the rounding of their sums.
double Difference(AmountPair pair);

struct RankedChange {
  Row row;
  bool isOwn;  ///< it is of an inner node alone, without what is below
  double weight;
};

/// The `most` largest changes at and below `focus`, the largest first. A branch whose change is
/// mostly that of one child is passed over, so a lineage is listed where it changed and not once
/// for each level. A branch that is new or gone is one entry. Ratios are damped by a thousandth of
/// the total, or 1 against 0 would come first.
std::vector<RankedChange> RankChanges(const Hierarchy& tree, const Amounts& amounts, Row focus,
                                      Row most);

}  // namespace espalier
