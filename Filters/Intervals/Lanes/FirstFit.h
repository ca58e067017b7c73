#pragma once

#include <cmath>

#include "Row.h"

namespace espalier {

/// Packs spans of time into rows in which none overlap. Given in the order of their starts, they
/// take the fewest rows possible. Each costs the logarithm of the number of rows.
class FirstFit {
 public:
  /// The first row that is free from `start` on, which is then taken until `end`.
  Row Place(double start, double end) {
    if (freeFrom_.empty() || freeFrom_[1] > start) Grow();
    const std::size_t rows = freeFrom_.size() / 2;
    std::size_t at = 1;
    while (at < rows) at = 2 * at + (freeFrom_[2 * at] > start ? 1 : 0);
    freeFrom_[at] = end;
    for (std::size_t above = at / 2; above > 0; above /= 2) Renew(above);
    return static_cast<Row>(at - rows);
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(freeFrom_);
  }

 private:
  void Renew(std::size_t at) { freeFrom_[at] = std::min(freeFrom_[2 * at], freeFrom_[2 * at + 1]); }

  void Grow() {
    const std::size_t rows = freeFrom_.size() / 2;
    std::vector<double> wider(std::max<std::size_t>(4 * rows, 2), -HUGE_VAL);
    std::copy_n(freeFrom_.data() + rows, rows, wider.data() + 2 * rows);
    freeFrom_ = std::move(wider);
    for (std::size_t at = 2 * rows; at-- > 1;) Renew(at);
  }

  /// A binary tree with its root at 1. The rows are its leaves, and a node has the least below it.
  std::vector<double> freeFrom_;
};

}  // namespace espalier
