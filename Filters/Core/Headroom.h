#pragma once

#include <exception>

namespace espalier {

/// Sets some address space aside while it lives. Under a limit such as `ulimit -v`, work that would
/// leave too little then fails with std::bad_alloc, and not a library that comes after it: GLib,
/// the loader and ParaView itself end the process when they find none.
class Headroom {
 public:
  Headroom();
  Headroom(const Headroom&) = delete;
  ~Headroom();

 private:
  void* space_;
};

/// The error's message, with plain words for std::bad_alloc.
const char* WordsFor(const std::exception& error);

}  // namespace espalier
