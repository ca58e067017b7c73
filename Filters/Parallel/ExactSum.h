#pragma once

#include <cmath>
#include <cstdint>

namespace espalier {

/// A sum that is the same in any order, and so for any number of threads and ranks. Each term is
/// cut to a multiple of 2^-62, and the sum must stay under 2^63.
class ExactSum {
 public:
  void Add(double term) {
    const double whole = std::floor(term);
    Carry(static_cast<std::int64_t>(whole), static_cast<std::int64_t>((term - whole) * 0x1p62));
  }
  void Add(const ExactSum& other) { Carry(other.whole_, other.fraction_); }
  double Value() const {
    return static_cast<double>(whole_) + static_cast<double>(fraction_) * 0x1p-62;
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(whole_, fraction_);
  }

 private:
  void Carry(std::int64_t whole, std::int64_t fraction) {
    constexpr std::int64_t One = std::int64_t{1} << 62;
    fraction_ += fraction;
    whole_ += whole + fraction_ / One;
    fraction_ %= One;
  }

  std::int64_t whole_ = 0;
  std::int64_t fraction_ = 0;
};

}  // namespace espalier
