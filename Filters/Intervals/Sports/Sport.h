#pragma once

#include <array>
#include <string>

namespace espalier {

enum class Sport { Automatic, Tennis, Volleyball, BeachVolleyball, Badminton, TableTennis };

inline bool IsVolleyball(Sport sport) {
  return sport == Sport::Volleyball || sport == Sport::BeachVolleyball;
}

/// As the property Sport spells it.
inline std::string SportName(Sport sport) {
  constexpr std::array Spelt{"Automatic",        "Tennis",    "Volleyball",
                             "Beach Volleyball", "Badminton", "Table Tennis"};
  return Spelt.at(static_cast<std::size_t>(sport));
}

/// What a sport calls the largest parts of a match.
inline std::string PartName(Sport sport) {
  return sport == Sport::Badminton || sport == Sport::TableTennis ? "Game" : "Set";
}

}  // namespace espalier
