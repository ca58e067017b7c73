#ifndef vtkDataTableReader_h
#define vtkDataTableReader_h

#include "vtkEspalierReader.h"

/// Reads CSV and TSV (RFC 4180), with a missing number as NaN and ids kept as typed.
class VTKESPALIERIO_EXPORT vtkDataTableReader : public vtkEspalierReader {
 public:
  static vtkDataTableReader* New();
  vtkTypeMacro(vtkDataTableReader, vtkEspalierReader);

 protected:
  vtkDataTableReader() = default;

  vtkSmartPointer<vtkTable> Read(std::vector<std::string>& warnings) override;
};

#endif
