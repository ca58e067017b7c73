#pragma once

#include "NewColumns.h"

namespace espalier {

/// Brings each rank the rows that it wants of a table that is spread over all, a column at a time.
/// Every call is collective.
class RowFetcher {
 public:
  /// `wanted` counts through the whole table, and may hold NoRow. `ownRows` is the size of this
  /// rank's part.
  RowFetcher(Rows wanted, Row ownRows);

  /// What GatherColumn would give for the whole column, of which `own` is this rank's part.
  Column Fetch(const std::string& name, vtkAbstractArray* own) const;

  /// The same as text, in a column that is always new.
  Column FetchTexts(const std::string& name, vtkAbstractArray* own) const;

  /// As AddRidingColumns.
  void AddRidingColumns(vtkTable* output, vtkTable* own) const;

 private:
  template <class Gather>
  Column Trade(vtkAbstractArray* model, const Gather& gather) const;

  Rows places_;              ///< of each wanted row among those that arrive
  std::vector<Rows> asked_;  ///< the own rows that each rank wants
  bool hasBlanks_ = false;   ///< on any rank
};

}  // namespace espalier
