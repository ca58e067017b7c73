#pragma once

#include "Table.h"
#include "TableText.h"

namespace espalier::trace {

/// Reads Chrome's trace-event JSON, in any of its forms. `options.sheet` chooses among the spans
/// of "threads", the "async" ones and "all". Throws InputError with the line and column.
Table ReadChromeTrace(const TableText& text, const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
