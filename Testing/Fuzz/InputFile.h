#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

#include "Text.h"

/// The path of a file in memory that holds the bytes, until the next call.
inline std::string InputFile(const char* bytes, std::size_t size) {
  static const int file = memfd_create("input", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, bytes, size, 0) < 0) std::abort();
  return espalier::Concat("/proc/self/fd/", file);
}
