#include "MatchesToBracket.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "ApplyResults.h"
#include "Progress.h"
#include "RoundOrder.h"
#include "StillInPlay.h"
#include "ThirdPlaceGame.h"

namespace espalier {
namespace {

/// With fewer games, a shuffled list is often a possible order of play by chance.
constexpr Row LeastTellingGames = 8;

class Rebuilder {
 public:
  Rebuilder(const GameList& list, Warnings& warnings)
      : list_(&list),
        warnings_(warnings),
        names_(list.names),
        seeds_(SeedsOf(list)),
        sides_(SidesOf(list)) {}

  BuiltBracket Run() {
    marked_ = WithThirdPlaceMarked(*list_, sides_, Count(names_));
    if (marked_) list_ = &*marked_;
    if (!list_->rounds.empty()) places_ = OrderRounds(*list_, sides_, Count(names_));
    briefs_.reserve(sides_.size());
    for (const Game& game : list_->games)
      briefs_.push_back({places_.empty() ? 0 : places_[game.round], game.outcome == Outcome::Won});
    FindLosses();
    OrderedTree beaten = WhoBeatWhom();
    Bracket bracket = Assemble(beaten);
    Rows sourceRows = ApplyGames(bracket, *list_, sides_);
    return {std::move(bracket), std::move(sourceRows)};
  }

 private:
  /// A contest of the tree under construction, or a competitor.
  struct Node {
    Sides children{NoRow, NoRow};
    Row place = 0;  ///< its round, or with no rounds its height
    double bestSeed = 0;
    Row firstName = 0;  ///< the competitor under it who sorts first
  };

  /// What is looked up out of order, apart from the rest of a game so that it stays in the cache.
  struct Brief {
    Row place;
    bool isWon;
  };

  Row RowOf(Row game) const { return list_->games[game].row; }
  Row PlaceOf(Row game) const { return briefs_[game].place; }

  [[noreturn]] void RefusePlayingOn(Row competitor, Row game, Row lost) const {
    throw InputError(PlaysOnMessage(names_[competitor], RowOf(game), RowOf(lost)));
  }

  void FindLosses() {
    losses_.assign(names_.size(), NoRow);
    Rows seconds;
    for (Row game = 0; game < Count(sides_); ++game) {
      CheckAbort(game);
      if (list_->games[game].outcome != Outcome::Won || list_->IsForThirdPlace(list_->games[game]))
        continue;
      Row& loss = losses_[sides_[game][1]];
      if (loss == NoRow) {
        loss = game;
      } else {
        seconds.push_back(PlaceOf(game) < PlaceOf(loss) ? std::exchange(loss, game) : game);
      }
    }
    if (!seconds.empty() &&
        !(seconds.size() == 1 && places_.empty() && SetAsideThirdPlace(seconds[0]))) {
      RefusePlayingOn(sides_[seconds[0]][1], seconds[0], losses_[sides_[seconds[0]][1]]);
    }
    // An open game between two who are unbeaten joins their parts of the bracket.
    std::vector<bool> isBusy(names_.size());
    for (Row game = 0; game < Count(sides_); ++game) {
      CheckAbort(game);
      const auto [first, second] = sides_[game];
      if (briefs_[game].isWon || losses_[first] != NoRow || losses_[second] != NoRow ||
          isBusy[first] || isBusy[second] || list_->IsForThirdPlace(list_->games[game]))
        continue;
      losses_[second] = game;
      isBusy[first] = true;
    }
  }

  /// With no rounds, the one who lost twice may have lost for third place: to someone who lost to
  /// the other finalist. Keeps the semi-final as the loss.
  bool SetAsideThirdPlace(Row second) {
    Row& loss = losses_[sides_[second][1]];
    const auto beatenBy = [&](Row competitor) {
      return competitor == NoRow || losses_[competitor] == NoRow ? NoRow
                                                                 : sides_[losses_[competitor]][0];
    };
    Rows possible;
    for (const auto& [semi, third] : {std::pair{loss, second}, std::pair{second, loss}}) {
      const Row finalist = sides_[semi][0];
      const Row other = beatenBy(sides_[third][0]);
      const auto wonTheFinal = [&](Row a, Row b) {
        return a != NoRow && beatenBy(a) == NoRow && beatenBy(b) == a;
      };
      if (wonTheFinal(finalist, other) || wonTheFinal(other, finalist)) possible.push_back(semi);
    }
    if (possible.empty()) return false;
    // If the champion beat both who beat this one, only the order of the list tells the games
    // apart.
    loss = possible.front();
    if (possible.size() == 1 || Direction() > 0) return true;
    loss = possible.back();
    if (Direction() < 0) return true;
    throw InputError(EitherIsThirdMessage(RowOf(possible[0]), RowOf(possible[1])),
                     " Set RoundColumn or OrderColumn.");
  }

  /// The tree in which each competitor hangs from the one who beat them, and the unbeaten from a
  /// root that follows the competitors.
  OrderedTree WhoBeatWhom() const {
    const Row root = Count(names_);
    Rows beatenBy(root + 1, NoRow);
    for (Row competitor = 0; competitor < root; ++competitor)
      beatenBy[competitor] = losses_[competitor] == NoRow ? root : sides_[losses_[competitor]][0];
    RefuseLateWins();
    OrderedTree beaten = OrderTree(beatenBy, root);
    const auto stray = std::find(beaten.nodeOf.begin(), beaten.nodeOf.end(), NoRow);
    if (stray == beaten.nodeOf.end()) return beaten;
    const Rows cycle = FindCycle(beatenBy, static_cast<Row>(stray - beaten.nodeOf.begin()));
    const Row last = *std::max_element(cycle.begin(), cycle.end(),
                                       [&](Row a, Row b) { return losses_[a] < losses_[b]; });
    RefusePlayingOn(beatenBy[last], losses_[last], losses_[beatenBy[last]]);
  }

  void RefuseLateWins() const {
    for (const Row game : losses_) {
      CheckAbort(game);
      if (game == NoRow || places_.empty()) continue;
      const Row loss = losses_[sides_[game][0]];
      if (loss != NoRow && PlaceOf(loss) <= PlaceOf(game))
        RefusePlayingOn(sides_[game][0], game, loss);
    }
  }

  /// 1 if every loss is listed after that competitor's wins, -1 if every one is before, or else 0.
  int Direction() const {
    bool forwards = true;
    bool backwards = true;
    for (const Row game : losses_) {
      CheckAbort(game);
      const Row loss = game == NoRow ? NoRow : losses_[sides_[game][0]];
      if (loss != NoRow) (loss > game ? backwards : forwards) = false;
    }
    return forwards ? 1 : backwards ? -1 : 0;
  }

  /// Sorts those whom `winner` beat into the order in which they were met.
  void SortVictims(Row winner, Rows& victims, const Rows& tops, int direction) {
    const bool listDecides =
        direction != 0 && (list_->hasOrder || Count(sides_) >= LeastTellingGames);
    const auto stage = [&](Row victim) {
      if (!briefs_[losses_[victim]].isWon) return MaxRows;
      return !places_.empty() ? PlaceOf(losses_[victim])
             : listDecides    ? 0
                              : nodes_[tops[victim]].place;
    };
    const int sign = direction < 0 ? -1 : 1;
    std::sort(victims.begin(), victims.end(), [&](Row a, Row b) {
      return std::pair{stage(a), sign * losses_[a]} < std::pair{stage(b), sign * losses_[b]};
    });
    const auto tie = std::adjacent_find(victims.begin(), victims.end(),
                                        [&](Row a, Row b) { return stage(a) == stage(b); });
    if (tie == victims.end()) return;
    const std::string rows =
        Concat(TableRow(RowOf(losses_[tie[0]])), " and ", TableRow(RowOf(losses_[tie[1]])));
    if (!places_.empty()) {
      throw InputError(Quoted(names_[winner]), " wins twice in the ",
                       Quoted(list_->rounds[list_->games[losses_[*tie]].round]), ", in ", rows,
                       ". Mend one. If the table has several tournaments, set TournamentColumn.");
    }
    if (direction == 0 && !std::exchange(warned_, true)) {
      warnings_.push_back(
          Concat("nothing says which game ", Quoted(names_[winner]), " won first, of ", rows,
                 ", so the order of the rows decides such cases. Set RoundColumn or OrderColumn."));
    }
  }

  Row Join(Row winner, Row loser, Row game) {
    const Node a = nodes_[winner];
    const Node b = nodes_[loser];
    const bool nameFirst = names_[a.firstName] < names_[b.firstName];
    const bool winnerAbove = a.bestSeed != b.bestSeed ? a.bestSeed < b.bestSeed
                             : list_->hasSides        ? !list_->games[game].swapped
                                                      : nameFirst;
    const Row least = std::max(a.place, b.place) + 1;
    if (!places_.empty() && PlaceOf(game) < least) {
      throw InputError(TableRow(RowOf(game)), " has no result, but later rounds have. Fill it in.");
    }
    nodes_.push_back({winnerAbove ? Sides{winner, loser} : Sides{loser, winner},
                      places_.empty() ? least : PlaceOf(game), std::min(a.bestSeed, b.bestSeed),
                      nameFirst ? a.firstName : b.firstName});
    return Count(nodes_) - 1;
  }

  Bracket Assemble(const OrderedTree& beaten) {
    const Row size = Count(names_);
    nodes_.reserve(2 * names_.size());
    Rows tops(size);
    for (Row competitor = 0; competitor < size; ++competitor) {
      CheckAbort(competitor);
      const double seed = std::isnan(seeds_[competitor]) ? std::numeric_limits<double>::infinity()
                                                         : seeds_[competitor];
      nodes_.push_back({{NoRow, NoRow}, 0, seed, tops[competitor] = competitor});
    }
    const int direction = Direction();
    Rows victims;
    for (Row node = size; node >= 0; --node) {
      CheckAbort(node);
      const Row winner = beaten.rowOf[node];
      victims.clear();
      beaten.tree.ForEachChild(node, [&](Row child) { victims.push_back(beaten.rowOf[child]); });
      if (node == 0) break;
      SortVictims(winner, victims, tops, direction);
      for (const Row victim : victims)
        tops[winner] = Join(tops[winner], tops[victim], losses_[victim]);
    }
    Rows roots;
    Row last = 0;
    for (const Row unbeaten : victims)
      last = std::max(last, nodes_[roots.emplace_back(tops[unbeaten])].place);
    if (roots.size() == 1) return InPreOrder(roots, {}, {});
    CheckStillInPlay(*list_, victims, places_, warnings_);
    std::sort(roots.begin(), roots.end(), [&](Row a, Row b) {
      return std::pair(nodes_[a].bestSeed, names_[nodes_[a].firstName]) >
             std::pair(nodes_[b].bestSeed, names_[nodes_[b].firstName]);
    });
    nodes_.push_back({{NoRow, NoRow}, last + 1});
    return InPreOrder(roots, {Count(nodes_) - 1}, {NoRow});
  }

  /// Goes on from the nodes in `order`, which are none or a root over `roots`, the last first. Also
  /// renumbers the sides of the games.
  Bracket InPreOrder(const Rows& roots, Rows order, Rows parents) {
    std::vector<Sides> pending;
    for (const Row root : roots) pending.push_back({root, Count(order) - 1});
    order.reserve(nodes_.size());
    parents.reserve(nodes_.size());
    while (!pending.empty()) {
      const auto [node, parent] = pending.back();
      pending.pop_back();
      if (const Sides& children = nodes_[node].children; children[0] != NoRow) {
        pending.push_back({children[1], Count(order)});
        pending.push_back({children[0], Count(order)});
      }
      order.push_back(node);
      parents.push_back(parent);
    }
    Bracket bracket(MakeHierarchy(std::move(parents)));
    Rows leafOf(names_.size());
    for (Row node = 0; node < bracket.Size(); ++node) {
      CheckAbort(node);
      bracket.rounds[node] = nodes_[order[node]].place;
      if (bracket.IsContest(node)) continue;
      leafOf[order[node]] = node;
      bracket.labels[node] = names_[order[node]];
      bracket.seeds[node] = seeds_[order[node]];
    }
    for (Sides& sides : sides_) sides = {leafOf[sides[0]], leafOf[sides[1]]};
    const bool isOpen = roots.size() > 1;
    if (!places_.empty()) {
      bracket.roundNames = NameRounds(*list_, places_, bracket.rounds[0] - Row{isOpen});
    } else if (!isOpen) {
      bracket.SetRoundsByDepth();
    }
    if (isOpen) NameRoundsToCome(bracket);
    return bracket;
  }

  const GameList* list_;
  std::optional<GameList> marked_;
  Warnings& warnings_;
  const Texts& names_;
  std::vector<double> seeds_;
  std::vector<Sides> sides_;
  Rows places_;  ///< of each round; empty if the list has none
  std::vector<Brief> briefs_;
  Rows losses_;  ///< the game that put each competitor out
  std::vector<Node> nodes_;
  bool warned_ = false;
};

}  // namespace

BuiltBracket MatchesToBracket(const GameList& list, Warnings& warnings) {
  if (list.games.empty())
    throw InputError("there are no games. For a tournament that has not begun, use DrawToBracket.");
  return Rebuilder(list, warnings).Run();
}

}  // namespace espalier
