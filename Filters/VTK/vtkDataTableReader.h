#ifndef vtkDataTableReader_h
#define vtkDataTableReader_h

#include "vtkEspalierReader.h"

/// Reads CSV and TSV (RFC 4180), with a missing number as NaN and ids kept as typed.
class VTKESPALIERADAPTERS_EXPORT vtkDataTableReader : public vtkEspalierReader {
 public:
  static vtkDataTableReader* New();
  vtkTypeMacro(vtkDataTableReader, vtkEspalierReader);

  /// On several ranks, each reads its part of a file of this size or more.
  void SetSplitMegabytes(double size) { this->Assign(this->SplitMegabytes, size); }

  /// Such as "Chrome trace", by the start of the file; or a blank if it is no trace.
  const char* GetTraceFormat();

 protected:
  vtkDataTableReader() { this->Work = Sharing::Distributed; }

  espalier::Table Read(const espalier::Communicator& ranks, espalier::Warnings& warnings) override;

 private:
  double SplitMegabytes = 16;
};

#endif
