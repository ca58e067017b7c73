#include "Ranks.h"

#include <vtkMultiProcessController.h>

#include <atomic>
#include <numeric>

#include "InputError.h"
#include "Packed.h"
#include "ThreadShare.h"

namespace espalier {
namespace {

/// An error that every rank has heard of. It is no InputError, so Within lets it by unchanged.
struct SharedError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

std::atomic<int> aloneCount = 0;

vtkMultiProcessController* Controller() {
  return aloneCount > 0 ? nullptr : vtkMultiProcessController::GetGlobalController();
}

/// A rank that has failed sends its message in place of what the others expect next.
std::vector<std::string> Send(bool failed, const std::string& own) {
  const std::string message = (failed ? '!' : ' ') + own;
  const auto length = static_cast<vtkIdType>(message.size());
  std::vector<vtkIdType> lengths(RankCount());
  Controller()->AllGather(&length, lengths.data(), 1);
  std::vector<vtkIdType> starts(lengths.size() + 1);
  std::partial_sum(lengths.begin(), lengths.end(), starts.begin() + 1);
  std::string all(starts.back(), '\0');
  Controller()->AllGatherV(message.data(), all.data(), length, lengths.data(), starts.data());

  std::vector<std::string> messages;
  for (int rank = 0; rank < RankCount(); ++rank) {
    messages.push_back(all.substr(starts[rank] + 1, lengths[rank] - 1));
    if (all[starts[rank]] != '!') continue;
    throw SharedError(Concat(rank > 0 ? Concat("Rank ", rank, ": ") : "", messages.back()));
  }
  return messages;
}

}  // namespace

Alone::Alone() {
  ++aloneCount;
}

Alone::~Alone() {
  --aloneCount;
}

int RankCount() {
  return Controller() ? Controller()->GetNumberOfProcesses() : 1;
}

int ThisRank() {
  return Controller() ? Controller()->GetLocalProcessId() : 0;
}

void Collectively(const std::function<void()>& work) {
  if (RankCount() == 1) return work();
  try {
    ShareThreads();
    work();
    Send(false, {});
  } catch (const SharedError&) {
    throw;
  } catch (const std::bad_alloc&) {
    Send(true, OutOfMemory);
  } catch (const std::exception& error) {
    Send(true, error.what());
  }
}

std::vector<std::string> Exchange(const std::string& own) {
  return RankCount() == 1 ? std::vector{own} : Send(false, own);
}

std::vector<std::string> SendToFirstRank(std::string own) {
  constexpr int Tag = 20070;
  const std::vector<std::size_t> sizes = FromAllRanks(own.size());
  std::vector<std::string> all;
  if (ThisRank() == 0) all.emplace_back().swap(own);
  for (int rank = 1; ThisRank() == 0 && rank < RankCount(); ++rank)
    all.emplace_back(sizes[rank], '\0');
  if (RankCount() == 1) return all;
  // Rank 0 has found room for them, or has said that it has none.
  Send(false, {});
  for (int rank = 1; rank < RankCount(); ++rank) {
    const auto size = static_cast<vtkIdType>(sizes[rank]);
    if (ThisRank() == 0) Controller()->Receive(all[rank].data(), size, rank, Tag);
    if (ThisRank() == rank) Controller()->Send(own.data(), size, 0, Tag);
  }
  return all;
}

void SumOnFirstRank(double* values, std::size_t size) {
  if (RankCount() == 1) return;
  std::vector<double> sum(ThisRank() == 0 ? size : 0);
  Send(false, {});
  Controller()->Reduce(values, sum.data(), static_cast<vtkIdType>(size), vtkCommunicator::SUM_OP,
                       0);
  std::copy(sum.begin(), sum.end(), values);
}

std::vector<std::int64_t> RowStarts(std::int64_t ownRows) {
  std::vector<std::int64_t> starts{0};
  for (const std::int64_t rows : FromAllRanks(ownRows)) starts.push_back(starts.back() + rows);
  return starts;
}

}  // namespace espalier
