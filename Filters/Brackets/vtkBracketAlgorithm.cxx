#include "vtkBracketAlgorithm.h"

void vtkBracketAlgorithm::SetColumn(const char* property, const char* name) {
  if (property) this->Assign(this->Columns[property], name);
}
