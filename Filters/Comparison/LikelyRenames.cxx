#include "LikelyRenames.h"

#include <tbb/parallel_sort.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <numeric>
#include <tuple>

#include "EditDistance.h"
#include "Spellings.h"
#include "Threads.h"

namespace espalier {
namespace {

constexpr std::int64_t MostPairs = 1'000'000;
/// How many names on each side of a name's place in a sorted list are looked at.
constexpr Row Neighbours = 4;
/// How many of those looked at have their edit distance taken.
constexpr std::size_t Finalists = 3;

struct Name {
  std::string text;
  std::size_t letters = 0;  ///< a hash of all but the digits
  std::bitset<128> pairs;   ///< of adjacent bytes, hashed. One edit changes four bits at most
};

std::vector<Name> Prepare(const Texts& texts) {
  const Spellings loosely(true, true);
  std::vector<Name> names(texts.size());
  ForEachRow(Count(texts), [&](Row row) {
    Name& name = names[row];
    name.text = loosely.Key(texts[row]);
    std::size_t last = 0;
    for (const unsigned char c : name.text) {
      if (!IsDigit(static_cast<char>(c))) name.letters = name.letters * 1'000'003 + c;
      name.pairs.set((last * 37 + c) % name.pairs.size());
      last = c;
    }
  });
  return names;
}

struct Candidate {
  double likeness = -1;
  Row first = NoRow;
  Row second = NoRow;

  bool operator<(const Candidate& other) const {
    return std::tuple(-likeness, first, second) <
           std::tuple(-other.likeness, other.first, other.second);
  }
};

/// For each name of the first list, the few of the second that share most pairs of bytes with it.
class Shortlists {
 public:
  Shortlists(const Texts& first, const Texts& second, double minimum)
      : first_(Prepare(first)), second_(Prepare(second)), minimum_(minimum), lists_(first.size()) {}

  void LookAtAll() {
    ForEachTask(Count(first_), [&](Row a) {
      for (Row b = 0; b < Count(second_); ++b) LookAt(a, b);
    });
  }

  template <class Before>
  void LookAtNeighbours(const Before& before) {
    const Rows firsts = Sorted(first_, before);
    const Rows seconds = Sorted(second_, before);
    Row place = 0;
    for (const Row a : firsts) {
      while (place < Count(seconds) && before(second_[seconds[place]].text, first_[a].text))
        ++place;
      const Row end = std::min(place + Neighbours, Count(seconds));
      for (Row near = std::max(place - Neighbours, 0); near < end; ++near) LookAt(a, seconds[near]);
    }
  }

  /// Those that are alike enough, most alike first.
  std::vector<Candidate> Measure() {
    ForEachRow(
        Count(first_),
        [&](Row a) {
          for (Candidate& candidate : lists_[a]) {
            if (candidate.second != NoRow)
              candidate.likeness = Likeness(first_[a].text, second_[candidate.second].text);
          }
        },
        64);
    std::vector<Candidate> alike;
    for (const auto& list : lists_) {
      std::copy_if(list.begin(), list.end(), std::back_inserter(alike),
                   [&](const Candidate& candidate) { return candidate.likeness >= minimum_; });
    }
    std::sort(alike.begin(), alike.end());
    return alike;
  }

 private:
  template <class Before>
  static Rows Sorted(const std::vector<Name>& names, const Before& before) {
    Rows order(names.size());
    std::iota(order.begin(), order.end(), 0);
    tbb::parallel_sort(order, [&](Row a, Row b) {
      return names[a].text == names[b].text ? a < b : before(names[a].text, names[b].text);
    });
    return order;
  }

  void LookAt(Row a, Row b) {
    const Name& one = first_[a];
    const Name& other = second_[b];
    if (one.letters == other.letters && one.text != other.text) return;
    const auto differing = static_cast<double>((one.pairs ^ other.pairs).count());
    const auto longer = static_cast<double>(std::max(one.text.size(), other.text.size()));
    if (differing > 4 * (1 - minimum_) * longer + 1e-6) return;
    auto& list = lists_[a];
    const Candidate candidate{1 / (1 + differing), a, b};
    const auto isListed = [b](const Candidate& listed) { return listed.second == b; };
    if (std::any_of(list.begin(), list.end(), isListed)) return;
    Candidate& worst = *std::max_element(list.begin(), list.end());
    worst = std::min(worst, candidate);
  }

  std::vector<Name> first_;
  std::vector<Name> second_;
  double minimum_;
  std::vector<std::array<Candidate, Finalists>> lists_;
};

}  // namespace

std::vector<LikelyRename> FindLikelyRenames(const Texts& first, const Texts& second,
                                            double minimum) {
  if (first.empty() || second.empty()) return {};
  Shortlists shortlists(first, second, minimum);
  if (std::int64_t{Count(first)} * Count(second) <= MostPairs) {
    shortlists.LookAtAll();
  } else {
    shortlists.LookAtNeighbours(std::less<>());
    shortlists.LookAtNeighbours([](const std::string& a, const std::string& b) {
      return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
    });
  }
  std::vector<LikelyRename> renames;
  std::vector<bool> firstTaken(first.size());
  std::vector<bool> secondTaken(second.size());
  for (const auto& [likeness, a, b] : shortlists.Measure()) {
    if (firstTaken[a] || secondTaken[b]) continue;
    firstTaken[a] = secondTaken[b] = true;
    renames.push_back({a, b});
  }
  ForEachTask(Count(renames), [&](Row i) {
    constexpr std::size_t MostBytes = 1000;
    renames[i].distance = LevenshteinDistance(first[renames[i].first].substr(0, MostBytes),
                                              second[renames[i].second].substr(0, MostBytes));
  });
  return renames;
}

}  // namespace espalier
