#include "SportHints.h"

namespace espalier {
namespace {

using Sports = std::set<Sport>;

/// None if the text names no sport.
Sports NamedIn(std::string_view text) {
  const std::string simple = Simplified(text);
  const auto has = [&](const char* word) { return simple.find(word) != std::string::npos; };
  if (has("beach") && has("volley")) return {Sport::BeachVolleyball};
  if (has("volley")) return {Sport::Volleyball, Sport::BeachVolleyball};
  if (has("badminton") || has("shuttle")) return {Sport::Badminton};
  if (has("tabletennis") || has("pingpong") || has("tischtennis") || has("tennisdetable"))
    return {Sport::TableTennis};
  return has("tennis") ? Sports{Sport::Tennis} : Sports();
}

Sports LikelySports(const Table& table, const Roles& columns, Row row) {
  for (const std::string& header : HeadersLike(table.Headers(), {"sport", "discipline"})) {
    if (Sports named = NamedIn(CellText(table.Find(header), row)); !named.empty()) return named;
  }
  if (Sports named = NamedIn(BaseName(table.facts.Text(fact::SourceFile))); !named.empty())
    return named;
  for (const std::string& header : table.Headers()) {
    if (EndsWith(Simplified(header), "doublefault")) return {Sport::Tennis};
  }
  const std::string sides =
      Join({columns["WinnerColumn"], columns["ServerColumn"], columns["FirstScoreColumn"]}, " ");
  const bool hasGamesAlone = columns.Has("GameColumn") && !columns.Has("SetColumn");
  if (HasWord(sides, {"team"}) && !hasGamesAlone)
    return {Sport::Volleyball, Sport::BeachVolleyball};
  if (HasWord(sides, {"player"}) || hasGamesAlone)
    return {Sport::Tennis, Sport::Badminton, Sport::TableTennis};
  return {};
}

}  // namespace

Sports UnlikelySports(const Table& table, const Roles& columns, Row row) {
  const Sports likely = LikelySports(table, columns, row);
  Sports others;
  for (const Sport sport : {Sport::Tennis, Sport::Volleyball, Sport::BeachVolleyball,
                            Sport::Badminton, Sport::TableTennis}) {
    if (!likely.empty() && likely.count(sport) == 0) others.insert(sport);
  }
  return others;
}

}  // namespace espalier
