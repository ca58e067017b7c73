#ifndef vtkRegionReader_h
#define vtkRegionReader_h

#include "vtkEspalierReader.h"

/// Reads the polygons of a ternary classification from pyrolite's JSON, one row for each vertex.
class VTKESPALIERIO_EXPORT vtkRegionReader : public vtkEspalierReader {
 public:
  static vtkRegionReader* New();
  vtkTypeMacro(vtkRegionReader, vtkEspalierReader);

  /// Whether the start of the file has the keys of that format.
  static int CanReadFile(const char* path);

 protected:
  vtkRegionReader() = default;

  vtkSmartPointer<vtkTable> Read(std::vector<std::string>& warnings) override;
};

#endif
