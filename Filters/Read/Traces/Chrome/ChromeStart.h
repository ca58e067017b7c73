#pragma once

#include <functional>
#include <optional>
#include <string>

namespace espalier::trace {

/// What holds the events of a file in Chrome's trace-event format.
enum class ChromeForm { Array, Object, Lines };

struct ChromeStart {
  ChromeForm form;
  std::size_t offset;  ///< the events follow it
};

/// Nothing if the text is no such trace. `startOf` gives up to so many bytes of it.
std::optional<ChromeStart> FindChromeStart(const std::function<std::string(std::size_t)>& startOf);

}  // namespace espalier::trace
