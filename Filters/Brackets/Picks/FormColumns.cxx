#include "FormColumns.h"

#include <algorithm>
#include <cmath>

#include "RoundNames.h"

namespace espalier {
namespace {

/// So many players show what the columns hold.
constexpr Row MostSampled = 500;

struct Candidate {
  FormColumn column;
  double namesPerRow = 0;
  bool isCounted = false;  ///< its header may mean those who reach the round, or those who win it
};

/// The round that a header asks the winners of: NoRow if it does not say, and 0 for none that
/// scores.
Row RoundInHeader(const Bracket& bracket, Candidate& candidate) {
  const std::string& header = candidate.column.header;
  if (ParseRoundName(header).kind == RoundName::Kind::ThirdPlace) return 0;
  const Row last = bracket.RoundCount();
  if (HasWord(header, {"runner", "runnerup"})) return last - 1;
  Names kept;
  bool reaches = HasWord(header, {"reach", "reaches", "make", "makes"});
  bool hasNumber = false;
  const Names words = HeaderWords(header);
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string& word = words[at];
    if (IsOneOf(word, {"game", "match", "tie"})) {
      hasNumber = true;
      at += at + 1 < words.size() && (IsDigit(words[at + 1][0]) || words[at + 1].size() == 1);
    } else if (const std::size_t end = word.find("finalist"); end != word.npos) {
      reaches = true;
      kept.push_back(word.substr(0, end + 5));
      break;
    } else if (!IsOneOf(word, {"who", "which", "will", "win", "wins", "winner", "winners", "the",
                               "pick", "picks", "your", "team", "teams", "to", "reach", "reaches",
                               "make", "makes"}) &&
               !(kept.empty() && word == "of")) {
      kept.push_back(word);
    }
  }
  const std::string rest = Join(kept, " ");
  Row round = rest.empty() || ParseNumber(rest) ? 0 : FindRound(bracket.roundNames, rest);
  if (round == 0 && !ParseNumber(header) && !hasNumber)
    round = FindRound(bracket.roundNames, header);
  candidate.isCounted = round > 0 && !reaches && !IsChampion(rest) && !IsChampion(header);
  if (round > 0) return round - Row{reaches};
  const bool isTitle =
      HasWord(header, {"champion", "champions", "title", "cup", "tournament", "overall"});
  return isTitle && !hasNumber ? last : NoRow;
}

/// The round in which the two competitors that a header names would meet, or NoRow.
Row RoundOfPair(const Bracket& bracket, const PickedNames& names, std::string_view header) {
  for (const std::string_view between :
       {" vs. ", " vs ", " v ", " v. ", " or ", " - ", " – ", " @ "}) {
    const std::size_t at = header.find(between);
    if (at == header.npos) continue;
    const std::string_view before = header.substr(0, at);
    const Row first = names.Find(Trimmed(before.substr(before.find_last_of(":?[") + 1)));
    const Row second = names.Find(Trimmed(header.substr(at + between.size())));
    if (first == NoRow || second == NoRow || first == second) continue;
    Row contest = first;
    while (!bracket.tree.IsAtOrAbove(contest, second)) contest = bracket.tree.parent[contest];
    return bracket.rounds[contest];
  }
  return NoRow;
}

class Chooser {
 public:
  Chooser(const Bracket& bracket, const PickedNames& names, Row rows)
      : bracket_(bracket),
        names_(names),
        rows_(std::min(rows, MostSampled)),
        contests_(bracket.RoundCount() + 1, 0) {
    for (const Row round : bracket.rounds) contests_[round] += round > 0;
  }

  void Consider(const std::string& header, TextColumn cells) {
    Row known = 0;
    Row all = 0;
    for (Row row = 0; row < rows_; ++row) {
      for (const std::string_view name : names_.Split(cells[row])) {
        ++all;
        known += names_.Find(name) != NoRow;
      }
    }
    Candidate candidate{{header, std::move(cells)}, static_cast<double>(all) / std::max(rows_, 1)};
    Row& round = candidate.column.round;
    round = RoundOfPair(bracket_, names_, header);
    if (round == NoRow) round = RoundInHeader(bracket_, candidate);
    if (known > 0 && (2 * known >= all || round != NoRow))
      candidates_.push_back(std::move(candidate));
  }

  std::vector<FormColumn> Finish(Warnings& warnings) {
    ShiftThoseWhoReach();
    Names unplaced;
    for (const Candidate& own : candidates_) {
      if (own.column.round == NoRow) unplaced.push_back(own.column.header);
    }
    const bool isPlaced = unplaced.empty() || PlaceByCounting(Count(unplaced));
    const std::string doubt =
        Concat("nothing says which round is picked in ", QuotedList(unplaced, 5),
               ". Name each column after its round, one of ", QuotedList(bracket_.roundNames), '.');
    std::vector<FormColumn> columns;
    for (Candidate& own : candidates_) {
      if (own.column.round > 0) columns.push_back(std::move(own.column));
    }
    if (!isPlaced && columns.empty()) throw InputError(doubt);
    if (!isPlaced) warnings.push_back(doubt + " They are left out.");
    return columns;
  }

 private:
  /// Four names under "Semi-finals" are those who reach it.
  void ShiftThoseWhoReach() {
    std::vector<double> named(contests_.size(), 0);
    for (const Candidate& own : candidates_) {
      if (own.isCounted) named[own.column.round] += own.namesPerRow;
    }
    for (Candidate& own : candidates_) {
      if (own.isCounted && named[own.column.round] > 1.5 * contests_[own.column.round])
        --own.column.round;
    }
  }

  /// A player's second pick of a competitor is that competitor's second win. Each column takes the
  /// round that most players give it, so that a blank does not move the picks after it.
  bool PlaceByCounting(Row columns) {
    Rows open = contests_;
    for (const Candidate& own : candidates_) {
      if (own.column.round > 0) open[own.column.round] = 0;
    }
    Row games = 0;
    for (const Row count : open) games += count;
    // A form may skip the play-in.
    if (columns != games && columns != games - std::exchange(open[1], 0)) return false;
    std::vector<Rows> votes(candidates_.size(), Rows(open.size(), 0));
    for (Row row = 0; row < rows_; ++row) {
      std::map<Row, Row> reached;
      for (std::size_t at = 0; at < candidates_.size(); ++at) {
        const FormColumn& column = candidates_[at].column;
        const Row competitor =
            column.round == NoRow ? names_.Find(Trimmed(column.cells[row])) : NoRow;
        if (competitor == NoRow) continue;
        Row& node = reached.emplace(competitor, competitor).first->second;
        do node = node == NoRow ? NoRow : bracket_.tree.parent[node];
        while (node != NoRow && open[bracket_.rounds[node]] == 0);
        if (node != NoRow) ++votes[at][bracket_.rounds[node]];
      }
    }
    Rows rounds;
    for (std::size_t at = 0; at < candidates_.size(); ++at) {
      // A missing pick makes a later one look earlier, so of two rounds with equal votes the later
      // wins.
      const auto best = std::max_element(votes[at].rbegin(), votes[at].rend());
      rounds.push_back(static_cast<Row>(votes[at].rend() - best) - 1);
      if (candidates_[at].column.round == NoRow && --open[rounds.back()] < 0) return false;
    }
    for (std::size_t at = 0; at < candidates_.size(); ++at) {
      if (candidates_[at].column.round == NoRow) candidates_[at].column.round = rounds[at];
    }
    return true;
  }

  const Bracket& bracket_;
  const PickedNames& names_;
  Row rows_;
  Rows contests_;  ///< in each round
  std::vector<Candidate> candidates_;
};

}  // namespace

std::vector<FormColumn> ChooseFormColumns(const Bracket& bracket, const PickedNames& names,
                                          const Table& form, const Roles& roles,
                                          Warnings& warnings) {
  Chooser chooser(bracket, names, form.RowCount());
  for (const std::string& header : roles.Free())
    chooser.Consider(header, TextColumn(form.Find(header)));
  std::vector<FormColumn> columns = chooser.Finish(warnings);
  if (!columns.empty()) return columns;
  throw InputError(
      "no column looks like the rounds, and none holds competitors as a form's would. Set "
      "RoundColumn to one of ",
      QuotedList(form.Headers()), '.');
}

}  // namespace espalier
