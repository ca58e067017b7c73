#pragma once

#include <map>

#include "ChromePairs.h"

namespace espalier::trace {

/// The threads of a trace, and the lanes that its async spans are packed into.
class ChromeLanes {
 public:
  explicit ChromeLanes(const Texts& texts) : texts_(texts), ofText_(texts.size(), NoRow) {}

  /// The lane of an event whose `lane` is still a text.
  Row OfThread(const ChromeEvent& event) {
    Row& lane = ofText_[event.lane];
    return lane != NoRow ? lane : lane = Find(texts_[event.lane]);
  }
  Row Size() const { return Count(lanes_); }

  /// Takes the name that a metadata event gives.
  void Name(const ChromeEvent& event);

  void AddAsync(const PlacedEvent& placed);
  /// Pairs the async events, and gives each beginning a lane.
  void PlaceAsync(Ticks lastTime, Unpaired& unpaired);

  /// A readable and unique name for each lane that is used, and a blank for the others.
  Names NamesOf(const std::vector<char>& isUsed) const;

 private:
  struct Lane {
    std::string_view process;
    std::string_view thread;
    std::string name;
  };

  Row Find(std::string_view key);

  const Texts& texts_;
  Rows ofText_;
  std::unordered_map<std::string_view, Row> ofKey_;
  std::vector<Lane> lanes_;
  std::unordered_map<std::string_view, std::string_view> processNames_;
  /// By the category, and then by the process and the id.
  std::map<std::string_view, std::map<std::string_view, std::vector<PlacedEvent>>> async_;
};

}  // namespace espalier::trace
