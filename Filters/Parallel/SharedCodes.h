#pragma once

#include "CodedColumn.h"

namespace espalier {

/// Gives each rank's part of a column the names and the codes of the whole. Collective.
void ShareCodes(CodedColumn& column);

}  // namespace espalier
