#pragma once

// Values as bytes, to send between ranks or to the client. They are never stored.

#include <algorithm>
#include <cereal/archives/binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/vector.hpp>
#include <sstream>

#include "Ranks.h"

namespace espalier {

template <class Value>
std::string Pack(const Value& value) {
  std::ostringstream bytes;
  cereal::BinaryOutputArchive{bytes}(value);
  return bytes.str();
}

template <class Value>
Value Unpack(const std::string& packed) {
  std::istringstream bytes(packed);
  Value value{};
  cereal::BinaryInputArchive{bytes}(value);
  return value;
}

/// Every rank's value, in the order of the ranks. Collective.
template <class Value>
std::vector<Value> FromAllRanks(Value own) {
  std::vector<Value> values;
  if (RankCount() == 1) {
    values.push_back(std::move(own));
    return values;
  }
  for (const std::string& bytes : Exchange(Pack(own))) values.push_back(Unpack<Value>(bytes));
  return values;
}

/// The values of all the ranks as one, by `merge(into, next)`. Collective.
template <class Value, class Merge>
Value Merged(Value own, const Merge& merge) {
  std::vector<Value> values = FromAllRanks(std::move(own));
  for (std::size_t rank = 1; rank < values.size(); ++rank) merge(values.front(), values[rank]);
  return std::move(values.front());
}

// The sum, the least and the most of the ranks' values. Collective.

template <class Value>
Value SumOfRanks(Value own) {
  return Merged(own, [](Value& sum, Value next) { sum += next; });
}

template <class Value>
Value LeastOfRanks(Value own) {
  return Merged(own, [](Value& least, Value next) { least = std::min(least, next); });
}

template <class Value>
Value MostOfRanks(Value own) {
  return Merged(own, [](Value& most, Value next) { most = std::max(most, next); });
}

/// Collective.
inline bool OnAnyRank(bool own) {
  return MostOfRanks<int>(own) > 0;
}

/// The value of the lowest rank that has one. Collective.
template <class Value>
std::optional<Value> FirstOfRanks(std::optional<Value> own) {
  return Merged(std::move(own), [](auto& first, const auto& next) {
    if (!first) first = next;
  });
}

/// The lists of all the ranks, one after another. Collective.
template <class Value>
std::vector<Value> Joined(std::vector<Value> own) {
  return Merged(std::move(own), [](auto& all, const auto& more) {
    all.insert(all.end(), more.begin(), more.end());
  });
}

}  // namespace espalier
