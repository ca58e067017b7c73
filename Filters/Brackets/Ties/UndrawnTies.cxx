#include "UndrawnTies.h"

#include <map>
#include <set>

namespace espalier {

void WarnOfUndrawnTies(const GameList& list, const Bracket& bracket, Warnings& warnings) {
  // The deciding game of a tie is listed after its others.
  std::map<std::uint64_t, const Game*> open;
  for (const Game& game : list.games) {
    if (!game.inTie) continue;
    open.try_emplace(PairKey(game.ids), &game);
    if (game.outcome == Outcome::Won) open.erase(PairKey(game.ids));
  }
  if (open.empty()) return;
  const Rows leaders = Leaders(bracket);
  std::set<std::string_view> playing;
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (!bracket.TieAt(node) || leaders[node] != NoRow) continue;
    bracket.tree.ForEachChild(node, [&](Row side) {
      if (leaders[side] != NoRow) playing.insert(bracket.labels[leaders[side]]);
    });
  }
  RowFaults undrawn;
  for (const auto& [pair, game] : open) {
    if (playing.count(game->sides[0]) > 0) continue;
    undrawn.Add(Concat(TableRow(game->row), " is not drawn: ", Quoted(game->sides[0]), " and ",
                       Quoted(game->sides[1]),
                       " are out, and their tie for a place is not over. Add its other games, or "
                       "set Elimination if they are still in."));
  }
  undrawn.Report(warnings);
}

}  // namespace espalier
