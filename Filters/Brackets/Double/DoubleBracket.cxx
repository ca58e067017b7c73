#include "DoubleBracket.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "DoubleTitles.h"
#include "Progress.h"

namespace espalier {
namespace {

/// A node to be: a bout, or one side of it where that is a leaf.
struct Pending {
  Source source;  ///< has no bout for a competitor's own leaf
  Row id = NoRow;
  Row parent = NoRow;
};

struct Traits {
  bool isUpper = true;  ///< no drop lies under it
  Row column = 1;
  Row anchor = NoRow;  ///< the bout that its earliest drop comes from
  double bestSeed = std::numeric_limits<double>::infinity();
  std::string_view firstName;
};

class Builder {
 public:
  Builder(const GameList& list, const Bouts& bouts)
      : list_(list),
        bouts_(bouts),
        all_(bouts.all),
        seeds_(SeedsOf(list)),
        traits_(all_.size()),
        nodeOf_(all_.size(), MaxRows) {}

  BuiltBracket Run() {
    FindTraits();
    FindColumns();
    const std::vector<Pending> nodes = InPreOrder();
    Rows parents;
    for (const Pending& node : nodes) parents.push_back(node.parent);
    BuiltBracket built{Bracket(MakeHierarchy(std::move(parents))), Rows(nodes.size(), NoRow)};
    Bracket& bracket = built.bracket;
    bracket.from.assign(nodes.size(), NoRow);
    bracket.titles.resize(nodes.size());
    const Rows numbers = NumberGames();
    for (Row node = 0; node < bracket.Size(); ++node) {
      CheckAbort(node);
      const auto& [source, id, parent] = nodes[node];
      if (!bracket.IsContest(node)) {
        bracket.labels[node] = list_.names[id];
        bracket.seeds[node] = seeds_[id];
        if (source.isLoser) bracket.from[node] = nodeOf_[source.bout];
      } else if (source.bout != NoRow) {
        const bool isFirst = nodes[node + 1].id == all_[source.bout].ids[0];
        Record(built, node, source.bout, isFirst, numbers);
      }
    }
    NameRounds(bracket, nodes);
    for (Row bout = 0; bout < Count(all_); ++bout) {
      if (bouts_.isAside[bout] && all_[bout].isDecided) AddAside(bracket, all_[bout], numbers);
    }
    return built;
  }

 private:
  Pending SideOf(const Bout& bout, std::size_t side, Row parent = NoRow) const {
    return {{bout.previous[side], bouts_.IsDrop(bout, side)}, bout.ids[side], parent};
  }

  Traits TraitsOf(const Pending& node) const {
    if (node.source.bout != NoRow && !node.source.isLoser) return traits_[node.source.bout];
    Traits leaf{!node.source.isLoser, 0, node.source.bout};
    leaf.bestSeed = std::fmin(leaf.bestSeed, seeds_[node.id]);
    leaf.firstName = list_.names[node.id];
    return leaf;
  }

  void FindTraits() {
    for (Row at = 0; at < Count(all_); ++at) {
      const Traits a = TraitsOf(SideOf(all_[at], 0));
      const Traits b = TraitsOf(SideOf(all_[at], 1));
      const bool isDeeper = b.anchor == NoRow || (a.anchor != NoRow && a.column >= b.column);
      traits_[at] = {a.isUpper && b.isUpper, std::max(a.column, b.column) + 1,
                     isDeeper ? a.anchor : b.anchor, std::min(a.bestSeed, b.bestSeed),
                     std::min(a.firstName, b.firstName)};
    }
  }

  /// A bout stands after all that lead to it, and where byes leave room, just before the next.
  void FindColumns() {
    std::vector<bool> isDroppedFrom(all_.size());
    const auto pullUp = [&](bool upper) {
      for (Row at = Count(all_) - 1; at >= 0; --at) {
        for (std::size_t side = 0; side < 2 && !bouts_.isAside[at]; ++side) {
          const Source source = SideOf(all_[at], side).source;
          if (source.bout == NoRow) continue;
          if (source.isLoser) isDroppedFrom[source.bout] = true;
          const bool moves = upper ? traits_[at].isUpper
                                   : !isDroppedFrom[source.bout] && !traits_[source.bout].isUpper;
          if (moves) traits_[source.bout].column = traits_[at].column - 1;
        }
      }
    };
    pullUp(true);
    for (Row at = 0; at < Count(all_); ++at) {
      for (const Row before : all_[at].previous) {
        if (before != NoRow)
          traits_[at].column = std::max(traits_[at].column, traits_[before].column + 1);
      }
    }
    pullUp(false);
  }

  /// The unbeaten stand above, and the drops in the order of the contests that they come from.
  bool IsAbove(const Pending& a, const Pending& b, std::optional<bool> byRow) const {
    const Traits first = TraitsOf(a);
    const Traits second = TraitsOf(b);
    if (first.isUpper != second.isUpper) return first.isUpper;
    if (first.isUpper) {
      if (first.bestSeed != second.bestSeed) return first.bestSeed < second.bestSeed;
      return byRow.value_or(first.firstName < second.firstName);
    }
    if (a.source.isLoser != b.source.isLoser)
      return a.source.bout == b.source.bout ? b.source.isLoser : a.source.isLoser;
    return std::pair(nodeOf_[first.anchor], first.firstName) <
           std::pair(nodeOf_[second.anchor], second.firstName);
  }

  std::vector<Pending> InPreOrder() {
    std::vector<Pending> nodes;
    std::vector<Pending> pending;
    if (bouts_.tops.size() > 1) nodes.emplace_back();
    for (const Source& top : bouts_.tops)
      pending.push_back({top, all_[top.bout].ids[top.isLoser], Count(nodes) - 1});
    const auto key = [&](const Pending& top) {
      const Traits own = TraitsOf(top);
      return std::tuple(!own.isUpper, !top.source.isLoser, own.bestSeed, own.firstName);
    };
    std::sort(pending.begin(), pending.end(), [&](auto& a, auto& b) { return key(b) < key(a); });
    while (!pending.empty()) {
      const Pending node = nodes.emplace_back(pending.back());
      pending.pop_back();
      if (node.source.bout == NoRow || node.source.isLoser) continue;
      const Bout& bout = all_[node.source.bout];
      const Row own = nodeOf_[node.source.bout] = Count(nodes) - 1;
      const std::array sides{SideOf(bout, 0, own), SideOf(bout, 1, own)};
      const auto byRow =
          list_.hasSides ? std::optional(!list_.games[bout.game].swapped) : std::nullopt;
      const bool isFirst = IsAbove(sides[0], sides[1], byRow);
      pending.push_back(sides[isFirst]);
      pending.push_back(sides[!isFirst]);
    }
    return nodes;
  }

  /// By the order column; or by the rows, if those are a possible order; or else round by round.
  Rows NumberGames() const {
    std::vector<std::pair<Row, Row>> keyed;
    bool rowsFit = true;
    for (const Bout& bout : all_) {
      for (const Row at : bout.games) {
        keyed.emplace_back(list_.games[at].row, at);
        for (const Row before : bout.previous)
          rowsFit &= before == NoRow || list_.games[all_[before].game].row < keyed.back().first;
      }
      rowsFit &= std::is_sorted(keyed.end() - Count(bout.games), keyed.end());
    }
    auto key = keyed.begin();
    for (Row at = 0; at < Count(all_) && (list_.hasOrder || !rowsFit); ++at) {
      for (std::size_t i = 0; i < all_[at].games.size(); ++i)
        key++->first = list_.hasOrder ? 0 : traits_[at].column;
    }
    std::sort(keyed.begin(), keyed.end());
    Rows numbers(list_.games.size(), 0);
    for (Row at = 0; at < Count(keyed); ++at) numbers[keyed[at].second] = at + 1;
    return numbers;
  }

  void Record(BuiltBracket& built, Row node, Row at, bool isFirst, const Rows& numbers) const {
    Bracket& bracket = built.bracket;
    const Bout& bout = all_[at];
    bracket.rounds[node] = traits_[at].column;
    for (const Row index : bout.games) {
      const Game& game = list_.games[index];
      bracket.gameCount = std::max(bracket.gameCount, numbers[index]);
      if (!game.inTie) continue;
      Leg& leg = bracket.AddLeg(node, game.isInSeries, *game.inTie);
      leg.game = numbers[index];
      if (!isFirst) leg.SwapSides();
    }
    if (!bout.isDecided) return;
    bracket.winners[node] = isFirst ? node + 1 : bracket.tree.end[node + 1];
    bracket.games[node] = numbers[bout.game];
    bracket.scores[node] = list_.games[bout.game].score;
    built.sourceRows[node] = list_.games[bout.game].row;
  }

  /// The name of a game's round, unless it is a bare number or says no more than its part.
  std::string_view GivenName(const Bout& bout) const {
    const Row round = list_.games[bout.game].round;
    if (round == NoRow || ParseNumber(list_.rounds[round])) return {};
    const auto isSame = [&](Row before) {
      return before != NoRow && list_.games[all_[before].game].round == round;
    };
    return isSame(bout.previous[0]) || isSame(bout.previous[1]) ? "" : list_.rounds[round];
  }

  void NameRounds(Bracket& bracket, const std::vector<Pending>& nodes) const;

  void AddAside(Bracket& bracket, const Bout& bout, const Rows& numbers) const {
    const Game& game = list_.games[bout.game];
    const auto lostSemiFinal = [&](Row before) {
      return nodeOf_[before] != MaxRows && bracket.tree.parent[nodeOf_[before]] == 0;
    };
    const bool isThird = list_.IsForThirdPlace(game) ||
                         (lostSemiFinal(bout.previous[0]) && lostSemiFinal(bout.previous[1]));
    const std::string_view given = GivenName(bout);
    bracket.placeGames.push_back({std::string(isThird         ? ThirdPlaceTitle
                                              : given.empty() ? "For a place"
                                                              : given),
                                  std::string(game.sides[0]), std::string(game.sides[1]),
                                  game.score, numbers[bout.game]});
    bracket.gameCount = std::max(bracket.gameCount, numbers[bout.game]);
  }

  const GameList& list_;
  const Bouts& bouts_;
  const std::vector<Bout>& all_;
  std::vector<double> seeds_;
  std::vector<Traits> traits_;
  Rows nodeOf_;
};

void Builder::NameRounds(Bracket& bracket, const std::vector<Pending>& nodes) const {
  bool areGiven = true;
  for (Row node = 0; node < bracket.Size(); ++node) {
    if (!bracket.IsContest(node) || nodes[node].source.bout == NoRow) continue;
    bracket.titles[node] = GivenName(all_[nodes[node].source.bout]);
    areGiven &= !bracket.titles[node].empty();
  }
  if (bouts_.tops.size() > 1)
    bracket.rounds[0] = *std::max_element(bracket.rounds.begin(), bracket.rounds.end()) + 1;
  NameDoubleRounds(bracket, areGiven, bouts_.isStrict, bouts_.tops.size() > 1);
}

}  // namespace

BuiltBracket DoubleBracket(const GameList& list, const Bouts& bouts) {
  return Builder(list, bouts).Run();
}

}  // namespace espalier
