#ifndef vtkBracketAlgorithm_h
#define vtkBracketAlgorithm_h

#include <map>

#include "vtkEspalierAlgorithm.h"
#include "vtkEspalierBracketsModule.h"

/// The base of the bracket filters, which between them have many properties that name a column.
class VTKESPALIERBRACKETS_EXPORT vtkBracketAlgorithm : public vtkEspalierAlgorithm {
 public:
  vtkTypeMacro(vtkBracketAlgorithm, vtkEspalierAlgorithm);

  /// As in SetColumn("WinnerColumn", "champ"). A blank is guessed, and "(none)" turns a guess off.
  void SetColumn(const char* property, const char* name);

 protected:
  vtkBracketAlgorithm() = default;

  std::map<std::string, std::string> Columns;
};

#endif
