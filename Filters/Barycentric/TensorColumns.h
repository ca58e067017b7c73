#pragma once

// Which columns are a stress tensor.

#include <array>

#include "InputError.h"
#include "Table.h"

namespace espalier {

struct TensorEntry {
  std::string column;  ///< blank for an entry that is 0
  int component = 0;
};

/// Row after row. A symmetric tensor has each shear stress twice.
using TensorColumns = std::array<TensorEntry, 9>;

/// Whether it holds six or nine numbers in each row.
bool IsTensor(const Column& column);

/// In the order that the names of its components give, or else in ParaView's.
TensorColumns ComponentsOfTensor(const std::string& header, const Column& column);

/// `named` is one column of six or nine components, or six columns in the order XX, YY, ZZ, XY, YZ,
/// XZ, of which any may be "0" or a component, as in "R:3". With none, it is the only such column,
/// or the only family such as uu, vv, ww, uv or R11, R22 or R:0, R:1. Only the headers and the
/// components are looked at. Throws InputError, listing the candidates.
TensorColumns ChooseTensor(const Table& table, const Names& named, Facts& record,
                           Warnings& warnings);

/// Each once.
Names ColumnsOfTensor(const TensorColumns& tensor);

/// Whether the headers hold a family such as uu, vv, ww and uv.
bool HasTensorFamily(const Names& headers);

}  // namespace espalier
