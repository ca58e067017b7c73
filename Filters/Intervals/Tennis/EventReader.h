#pragma once

#include <algorithm>

#include "RoleColumn.h"

namespace espalier {

/// The events of a row, from a column of words and from columns of flags such as `p1_ace`.
class EventReader {
 public:
  EventReader(const Table& table, const Roles& columns) : words_(table, columns, "EventColumn") {
    for (const auto& header : table.Headers()) {
      std::string name = Simplified(header);
      if (StartsWith(name, "p1") || StartsWith(name, "p2")) name.erase(0, 2);
      const auto flag = [&](const char* event, const char* set) {
        flags_.push_back({table.Find(header), event, set});
      };
      if (name == "ace") flag("ace", "1");
      if (name == "doublefault") flag("double fault", "1");
      if (name == "netpt" || name == "netpoint") flag("net", "1");
      if (name == "serveno" || name == "servenumber") flag("fault", "2");
    }
  }

  Names Of(Row row) const {
    Names events;
    const auto has = [&](const char* event) { return IsOneOf(event, events); };
    if (std::string word = Lower(words_[row]); !word.empty()) {
      std::replace(word.begin(), word.end(), '_', ' ');
      events.push_back(word);
    }
    for (const Flag& flag : flags_) {
      if (!has(flag.event) && CellText(flag.column, row) == flag.set)
        events.emplace_back(flag.event);
    }
    if (has("double fault"))
      events.erase(std::remove(events.begin(), events.end(), "fault"), events.end());
    return events;
  }

 private:
  struct Flag {
    Column column;
    const char* event;
    const char* set;
  };
  RoleColumn words_;
  std::vector<Flag> flags_;
};

}  // namespace espalier
