#pragma once

// Work on ParaView's MPI ranks. A function that is marked collective must be called by every rank,
// in the same order, inside Collectively. Without MPI there is one rank, and nothing is sent.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "Row.h"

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

/// Sends one message to each rank, and returns the one from each. They may be of any size.
/// Collective.
std::vector<std::string> SendToEach(std::vector<std::string> messages);

/// Runs `work`, which makes no collective call. If it throws InputError on any rank, all throw the
/// lowest rank's, which then names no rank. Collective.
void ThrowFirst(const std::function<void()>& work);

/// Adds up lists of one length. Only rank 0 gets the sum. Collective.
void SumOnFirstRank(double* values, std::size_t size);

/// Where each rank's rows start in the whole table, and then the number of all. Collective.
std::vector<std::int64_t> RowStarts(std::int64_t ownRows);

/// The same, for work that numbers the rows of all the ranks as one table. Throws InputError if
/// there are more than MaxRows.
Rows CheckedRowStarts(Row ownRows);

/// Starts that give each rank an equal part of `size` rows.
Rows EvenStarts(Row size);

/// The rank that has a row.
int RankOf(const Rows& starts, Row row);

}  // namespace espalier
