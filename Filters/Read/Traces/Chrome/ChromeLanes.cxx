#include "ChromeLanes.h"

#include <set>

namespace espalier::trace {
namespace {

std::pair<std::string_view, std::string_view> SplitKey(std::string_view key) {
  const std::size_t zero = key.find('\0');
  return {key.substr(0, zero), key.substr(zero + 1)};
}

/// Some programs put a name where the number belongs.
std::string NameById(std::string_view kind, std::string_view id) {
  return id.empty() ? std::string(kind) : ParseNumber(id) ? Concat(kind, ' ', id) : std::string(id);
}

/// Each row repeats it.
std::string Shortened(std::string name) {
  std::size_t size = 200;
  if (name.size() <= size) return name;
  while ((name[size] & 0xC0) == 0x80) --size;
  return name.substr(0, size) + "…";
}

}  // namespace

Row ChromeLanes::Find(std::string_view key) {
  const auto [entry, isNew] = ofKey_.try_emplace(key, Size());
  if (isNew) lanes_.push_back({SplitKey(key).first, SplitKey(key).second, {}});
  return entry->second;
}

void ChromeLanes::Name(const ChromeEvent& event) {
  const std::string_view name = Trimmed(texts_[event.name]);
  if (event.phase == Phase::ThreadName) {
    const Row lane = OfThread(event);
    lanes_[lane].name = name;
  } else {
    processNames_[SplitKey(texts_[event.lane]).first] = name;
  }
}

void ChromeLanes::AddAsync(const PlacedEvent& placed) {
  async_[texts_[placed.event->category]][texts_[placed.event->lane]].push_back(placed);
}

void ChromeLanes::PlaceAsync(Ticks lastTime, Unpaired& unpaired) {
  for (auto& [category, ids] : async_) {
    std::map<std::string_view, std::vector<std::vector<PlacedEvent>>> processes;
    for (auto& [key, events] : ids) {
      PairEvents(events, texts_, lastTime, unpaired);
      processes[SplitKey(key).first].push_back(std::move(events));
    }
    for (const auto& [process, groups] : processes) {
      const Row count = PackAsyncLanes(groups, Size());
      const std::string name =
          category.empty() ? "Async" : Shortened(std::string(category)) + " async";
      for (Row lane = 1; lane <= count; ++lane)
        lanes_.push_back({process, {}, count == 1 ? name : Concat(name, ' ', lane)});
    }
  }
}

Names ChromeLanes::NamesOf(const std::vector<char>& isUsed) const {
  const auto processName = [&](std::string_view id) {
    const auto given = processNames_.find(id);
    const bool isNamed = given != processNames_.end() && !given->second.empty();
    return Shortened(isNamed ? std::string(given->second) : NameById("Process", id));
  };
  const auto threadName = [](const Lane& lane) {
    return Shortened(lane.name.empty() ? NameById("Thread", lane.thread) : lane.name);
  };
  std::set<std::string_view> processes;
  std::map<std::string, Row> ofProcessName;
  std::map<std::pair<std::string_view, std::string>, Row> ofThreadName;
  for (Row at = 0; at < Size(); ++at) {
    if (!isUsed[at]) continue;
    const Lane& lane = lanes_[at];
    if (processes.insert(lane.process).second) ++ofProcessName[processName(lane.process)];
    ++ofThreadName[{lane.process, threadName(lane)}];
  }
  TraceRows unique;
  Names names(Size());
  for (Row at = 0; at < Size(); ++at) {
    if (!isUsed[at]) continue;
    const Lane& lane = lanes_[at];
    std::string process = processName(lane.process);
    std::string name = threadName(lane);
    if (ofProcessName[process] > 1) process = Shortened(Concat(process, ' ', lane.process));
    if (ofThreadName[{lane.process, name}] > 1) name = Shortened(Concat(name, ' ', lane.thread));
    unique.AddLane(processes.size() > 1 ? Concat(process, ": ", name) : name);
    names[at] = unique.laneNames.back();
  }
  return names;
}

}  // namespace espalier::trace
