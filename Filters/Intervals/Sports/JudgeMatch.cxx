#include "JudgeMatch.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "RallyRules.h"
#include "RallyScores.h"

namespace espalier {
namespace {

// What counts against a reading. Any winners fit any sport as a match that stops short, so the
// best sign is that the last rally ends the match, and the next best that it ends a set.
constexpr int EndsOnlySet = 2;
constexpr int EndsNothing = 4;
constexpr int Unlikely = 3;
constexpr int Misfit = 6;

/// Fewer rallies end no set of any sport.
constexpr Row ShortestSet = 11;

int Cost(const ScoredMatch& match) {
  const int ending = match.overrun > 0 || !match.points.back().endsSet ? EndsNothing
                     : match.winner == 0                               ? EndsOnlySet
                                                                       : 0;
  const bool runsFarOver = 10 * match.overrun > Count(match.points);
  return ending + (runsFarOver ? Unlikely : 0) + Misfit * Count(match.misfits);
}

struct Candidate {
  JudgedMatch match;
  int cost = 0;
  Row overtime = 0;
};

/// The best reading in each sport.
using Candidates = std::map<Sport, Candidate>;

JudgedMatch AsTennis(const TennisPoints& read, const MatchRules& given) {
  JudgedMatch match{Sport::Tennis, read.points};
  const ScoreOrder order = given.scoreOrder == ScoreOrder::Automatic && read.isServerFirst
                               ? ScoreOrder::Server
                               : given.scoreOrder;
  std::vector<KnownPoint>& known = match.known;
  if (order == ScoreOrder::Server && !read.hasServers && !read.hasWinners)
    throw InputError(
        "the server's score comes first, but no column gives the server. Set ServerColumn or "
        "ScoreOrder.");
  const auto isOpen = [&](const KnownPoint& point) { return read.hasWinners && point.winner == 0; };
  known.erase(std::remove_if(known.begin(), known.end(), isOpen), known.end());
  if (known.empty()) throw InputError("no row gives a point's winner. Check WinnerColumn.");
  if (read.hasScores) ApplyScores(WrittenScores(known), order, known);
  match.scored = ScoreMatch(known, given.format, match.warnings);
  return match;
}

void AddRallySports(const std::vector<KnownPoint>& points, const MatchRules& given,
                    Candidates& candidates) {
  // With winners alone, a rare format would often end an unfinished match by chance.
  const bool isCheckable =
      points.back().written || points.back().startsSet || points.back().startsGame;
  const auto readings = RallyReadings(points, given.scoreOrder);
  for (const RallyFormat& format :
       OpenRallyFormats(given.sport, given.format.bestOf, given.pointsPerSet)) {
    if (format.isRare && !isCheckable) continue;
    for (const std::vector<KnownPoint>& reading : readings) {
      Candidate own{{format.sport, reading}};
      ScoredMatch& scored = own.match.scored = ScoreRallies(own.match.known, format);
      // One set of a longer match decides nothing.
      if (format.isRare && format.bestOf == 1 && given.format.bestOf != 1) scored.winner = 0;
      own.match.rules = RulesText(format, scored);
      own.overtime = CountOvertime(format, scored);
      own.cost = Cost(scored) + (format.isRare ? 1 : 0);
      const auto [entry, isFirst] = candidates.try_emplace(format.sport, own);
      const Candidate& best = entry->second;
      if (std::pair(own.cost, scored.overrun) < std::pair(best.cost, best.match.scored.overrun))
        entry->second = std::move(own);
    }
  }
}

std::vector<KnownPoint> WithSidesSwapped(std::vector<KnownPoint> points) {
  for (KnownPoint& point : points) {
    for (int* player : {&point.winner, &point.server}) *player = *player == 0 ? 0 : 3 - *player;
  }
  return points;
}

void ReportRivals(const Candidates& candidates, Candidate& best) {
  Names rivals;
  for (const auto& [sport, other] : candidates) {
    if (&other == &best || other.cost > best.cost + (best.cost == 0 ? 0 : EndsOnlySet)) continue;
    const ScoredMatch& scored = other.match.scored;
    if (other.cost > best.cost && scored.overrun > best.match.scored.overrun) continue;
    rivals.push_back(Lower(SportName(sport)) +
                     (scored.points.back().endsSet ? "" : " (unfinished)"));
  }
  const bool isPlainTennis =
      best.match.sport == Sport::Tennis && Count(best.match.known) < ShortestSet;
  if (rivals.empty() || isPlainTennis) return;
  best.match.warnings.push_back(
      Concat("the rows are scored as ", Lower(SportName(best.match.sport)), ", but they also fit ",
             Join(rivals, ", "), ". Set Sport to confirm or change that."));
}

std::string Cause(const JudgedMatch& match, Row at) {
  const KnownPoint& known = match.known[at];
  const ScoredPoint& point = match.scored.points[at];
  if (match.sport == Sport::Tennis) {
    if (!known.before || *known.before == point.before)
      return "the server, or the end of the game or set, does not fit the score";
    return Concat("the score ", CallText(*known.before),
                  " before this point cannot follow the one before it, which leads to ",
                  CallText(point.before));
  }
  const ScoredPoint* const last = at > 0 ? &match.scored.points[at - 1] : nullptr;
  const Pair reached = last && !last->endsSet ? last->after : Pair{};
  Pair due = reached;
  if (known.winner != 0) ++due.at(known.winner - 1);
  if (point.after != due)
    return Concat("this rally does not lead from ", PairText(reached), " to ",
                  PairText(point.after));
  return Concat("the server, or the end of the ", Lower(PartName(match.sport)),
                ", does not fit the score ", PairText(point.after), " in ",
                Lower(SportName(match.sport)));
}

void ReportMisfits(JudgedMatch& match, bool hasScores) {
  const ScoredMatch& scored = match.scored;
  if (scored.overrun > 0) {
    match.warnings.push_back(
        Concat("the match is won before ", TableRow((match.known.end() - scored.overrun)->row),
               ". Does the table hold several matches? Set MatchColumn or BestOf."));
  }
  if (scored.misfits.empty()) return;
  const Row first = scored.misfits.front();
  match.warnings.push_back(Concat(
      TableRow(match.known[first].row), ": ", Cause(match, first), ". In all, ",
      Counted(Count(scored.misfits), "point does", "points do"), " not fit. The scores shown are ",
      match.sport != Sport::Tennis && hasScores ? "the file's."
                                                : "counted from the points' winners."));
}

Sport ImpliedSport(const TennisPoints& read, const MatchRules& given, bool countsByOnes) {
  if (given.sport != Sport::Automatic) return given.sport;
  const MatchFormat& format = given.format;
  const bool hasTennisRules = format.finalSet != FinalSet::Automatic ||
                              format.sets != SetRule::Automatic || format.noAdvantage;
  const bool hasCalls = std::any_of(read.points.begin(), read.points.end(), [](const auto& point) {
    return point.written && *point.written != Call{};
  });
  return hasTennisRules || (hasCalls && !countsByOnes) ? Sport::Tennis : Sport::Automatic;
}

}  // namespace

JudgedMatch JudgeMatch(const TennisPoints& read, const MatchRules& given,
                       const std::set<Sport>& unlikely, TennisPlayers& players) {
  const int bestOf = given.format.bestOf;
  if (bestOf < 0 || (bestOf > 0 && bestOf % 2 == 0))
    throw InputError("BestOf is ", bestOf, ". Set it to 1, 3, 5 or 7.");
  if (given.pointsPerSet < 0 || given.pointsPerSet > 1000)
    throw InputError("PointsPerSet is ", given.pointsPerSet,
                     ". Set it to 21 or the like, or to 0.");
  const bool countsByOnes = CountsByOnes(WrittenScores(read.points));
  const Sport sport = ImpliedSport(read, given, countsByOnes);
  const bool mayBeTennis = sport == Sport::Automatic && !countsByOnes && given.pointsPerSet == 0 &&
                           bestOf != 1 && bestOf < 7;
  Candidates candidates;
  if (sport == Sport::Tennis || mayBeTennis) {
    JudgedMatch match = AsTennis(read, given);
    const int cost = Cost(match.scored);
    candidates[Sport::Tennis] = {std::move(match), cost};
  }
  const bool swaps = players.AreReversed();
  if (sport != Sport::Tennis)
    AddRallySports(swaps ? WithSidesSwapped(read.points) : read.points, given, candidates);
  for (auto& [own, candidate] : candidates)
    candidate.cost += unlikely.count(own) > 0 ? Unlikely : 0;

  // Between equals, the words of the table decide; then tennis is first, and the beach is last.
  const auto key = [&](const auto& entry) {
    const auto& [own, candidate] = entry;
    return std::tuple(candidate.cost, unlikely.count(own), own != Sport::Tennis,
                      candidate.match.scored.overrun, candidate.overtime,
                      own == Sport::BeachVolleyball);
  };
  Candidate& best =
      std::min_element(candidates.begin(), candidates.end(), [&](const auto& a, const auto& b) {
        return key(a) < key(b);
      })->second;
  ReportRivals(candidates, best);
  ReportMisfits(best.match, read.hasScores);
  if (swaps && best.match.sport != Sport::Tennis) players.Swap();
  return std::move(best.match);
}

}  // namespace espalier
