#include "Amounts.h"

#include <charconv>

#include "Columns.h"
#include "Text.h"
#include "Time.h"

namespace espalier {
namespace {

/// A child with this much of its parent's change stands for it.
constexpr double Dominant = 2.0 / 3;
/// What is added to both sides of a ratio for ranking, as a share of the mean total.
constexpr double Damping = 1e-3;

std::string ThreeDigits(double number) {
  if (number >= 99.95) return Rounded(std::round(number));
  if (number > 0 && number < 1e-4) return "<0.0001";
  std::array<char, 32> text{};
  char* const end = text.data() + text.size();
  return {text.data(), std::to_chars(text.data(), end, number, std::chars_format::general, 3).ptr};
}

std::string NameOr(const Table& table, const char* fact, const char* fallback) {
  const std::string name = table.facts.Text(fact);
  return name.empty() ? fallback : name;
}

}  // namespace

bool HasAmounts(const Table& table) {
  return !table.facts.Text(fact::AmountMeasure).empty() &&
         HasAll(table.Headers(), {WholeColumns[0], WholeColumns[1], OwnColumns[0], OwnColumns[1]});
}

bool IsAmountColumn(std::string_view name) {
  return IsOneOf(name, WholeColumns) || IsOneOf(name, OwnColumns) || IsOneOf(name, ShareColumns) ||
         IsOneOf(name, {"MeanAmount", "Difference", "Ratio"});
}

double Difference(AmountPair pair) {
  const double difference = pair[1] - pair[0];
  return std::abs(difference) > 1e-12 * std::max(pair[0], pair[1]) ? difference : 0;
}

Amounts::Amounts(const Table& table)
    : column(table.facts.Text(fact::AmountColumn)),
      names{NameOr(table, "FirstName", "first"), NameOr(table, "SecondName", "second")},
      unit(table.facts.Text(fact::AmountUnit)),
      isRatio(table.facts.Text(fact::AmountMeasure) == "ratio"),
      areShares(table.facts.Text(fact::AmountBasis) == "shares"),
      movesFollowed(table.facts.Count(fact::MovesFollowed)) {
  for (const int side : {0, 1}) {
    whole.at(side) = ReadNumbers(RequireColumn(table, WholeColumns.at(side)));
    own.at(side) = ReadNumbers(RequireColumn(table, OwnColumns.at(side)));
  }
}

AmountPair Amounts::Raw(Row row, bool isOwn) const {
  const auto& values = isOwn ? own : whole;
  return {values[0][row], values[1][row]};
}

AmountPair Amounts::Compared(Row row, bool isOwn) const {
  const AmountPair raw = Raw(row, isOwn);
  return areShares ? AmountPair{100 * raw[0] / whole[0][0], 100 * raw[1] / whole[1][0]} : raw;
}

double Amounts::Change(AmountPair compared) const {
  const double difference = Difference(compared);
  return isRatio && difference != 0 ? std::log2(compared[1]) - std::log2(compared[0]) : difference;
}

std::string AmountText(double amount, std::string_view unit) {
  if (unit != "bytes") return DurationText(amount, unit);
  static constexpr std::array Units = {" B", " kB", " MB", " GB", " TB", " PB"};
  std::size_t step = 0;
  for (; amount >= 999.5 && step + 1 < Units.size(); ++step) amount /= 1000;
  return ThreeDigits(amount) + Units.at(step);
}

std::string Amounts::ComparedText(double amount) const {
  return areShares ? ThreeDigits(amount) + '%' : RawText(amount);
}

std::string Amounts::ChangeText(double change) const {
  if (change == 0) return "no change";
  const double size = std::abs(change);
  if (isRatio && std::isinf(change)) return change > 0 ? "new" : "gone";
  if (isRatio) return (change > 0 ? "×" : "÷") + ThreeDigits(std::exp2(size));
  return (change > 0 ? "+" : "−") + (areShares ? ThreeDigits(size) + " points" : RawText(size));
}

std::string Amounts::PairText(AmountPair compared) const {
  return Concat(ComparedText(compared[0]), " → ", ComparedText(compared[1]));
}

std::string Amounts::Subject() const {
  return Concat(isRatio ? "ratio of " : "difference in ",
                !areShares ? ""
                : isRatio  ? "shares of "
                           : "share of ",
                column);
}

std::vector<RankedChange> RankChanges(const Hierarchy& tree, const Amounts& amounts, Row focus,
                                      Row most) {
  const AmountPair totals = amounts.Compared(0);
  const double damping = amounts.isRatio ? Damping * (totals[0] + totals[1]) / 2 : 0;
  const auto weightOf = [&](Row row, bool isOwn) {
    const AmountPair pair = amounts.Compared(row, isOwn);
    return std::abs(amounts.Change({pair[0] + damping, pair[1] + damping}));
  };
  std::vector<RankedChange> changes;
  for (Row row = focus; row < tree.end[focus]; ++row) {
    const double difference = Difference(amounts.Compared(row));
    bool isPassed = difference == 0 || row == focus;
    const AmountPair raw = amounts.Raw(row);
    const bool isNewOrGone = raw[0] == 0 || raw[1] == 0;
    tree.ForEachChild(row, [&](Row child) {
      const double share = Difference(amounts.Compared(child)) / difference;
      isPassed = isPassed || share >= (isNewOrGone ? 1 : Dominant);
    });
    const double whole = isPassed ? 0 : weightOf(row, false);
    const double own = tree.IsLeaf(row) ? 0 : weightOf(row, true);
    if (whole > 0 || own > 0) changes.push_back({row, own > whole, std::max(own, whole)});
    if (whole > 0 && isNewOrGone) row = tree.end[row] - 1;
  }
  const auto end = changes.begin() + std::min(most, Count(changes));
  std::partial_sort(changes.begin(), end, changes.end(), [](const auto& a, const auto& b) {
    return a.weight != b.weight ? a.weight > b.weight : a.row < b.row;
  });
  changes.erase(end, changes.end());
  return changes;
}

}  // namespace espalier
