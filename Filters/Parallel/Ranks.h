#pragma once

// Work on ParaView's MPI ranks. A function that is marked collective must be called by every rank,
// in the same order, inside Collectively. Without MPI there is one rank, and nothing is sent.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace espalier {

int RankCount();
int ThisRank();

/// While one lives, this process works as if it were the only rank.
class Alone {
 public:
  Alone();
  Alone(const Alone&) = delete;
  ~Alone();
};

/// Runs `work` on every rank. If it throws on any, the others stop at their next collective call,
/// and all throw the message of the lowest rank that failed. So none is left
/// waiting.
void Collectively(const std::function<void()>& work);

/// Every rank's bytes, in the order of the ranks. Collective.
std::vector<std::string> Exchange(const std::string& own);

/// The same, but only rank 0 gets them, and they may be of any size. Collective.
std::vector<std::string> SendToFirstRank(std::string own);

/// Adds up lists of one length. Only rank 0 gets the sum. Collective.
void SumOnFirstRank(double* values, std::size_t size);

/// Where each rank's rows start in the whole table, and then the number of all. Collective.
std::vector<std::int64_t> RowStarts(std::int64_t ownRows);

}  // namespace espalier
