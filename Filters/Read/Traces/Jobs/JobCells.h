#pragma once

// What the logs of schedulers share: they are tables already, whose times are dates or lengths.

#include "RawTable.h"
#include "TraceRows.h"

namespace espalier::trace {

/// One column of a log, which it may lack.
class JobField {
 public:
  /// The first of `headers` that is there.
  JobField(const RawTable& cells, Synonyms headers);

  explicit operator bool() const { return column_ != NoRow; }
  /// A blank if there is no such column.
  std::string_view operator[](Row row) const;
  /// A date or a length of time, or a number of `unit`s; NoTime for a blank or a word such as
  /// "Unknown". Throws InputError, with the line, for anything else.
  Ticks TimeAt(Row row, Ticks unit, bool isDate) const;

 private:
  const RawTable& cells_;
  Row column_ = NoRow;
};

/// Gives the last time of all to each row of `cells` that has a start and no end.
void EndTheUnfinished(std::vector<Period>& periods, const RawTable& cells, Unpaired& unpaired);

/// Name, and Start and End as dates, or else as seconds.
Table JobTable(const TraceRows& rows, bool hasDates);

/// Adds the `kept` rows of the log's own columns, but for those that are `replaced`.
void AddJobFields(Table& table, const RawTable& cells, const Rows& kept, Synonyms replaced,
                  const ReadOptions& options, Warnings& warnings);

}  // namespace espalier::trace
