#include "vtkDataTableReader.h"

#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include <filesystem>

#include "Packed.h"

using namespace espalier;

vtkStandardNewMacro(vtkDataTableReader);

vtkSmartPointer<vtkTable> vtkDataTableReader::Read(Warnings& warnings) {
  // A file that some rank cannot see, or sees otherwise, is left to rank 0.
  std::error_code unseen;
  const auto size = std::filesystem::file_size(this->FileName, unseen);
  const auto sizes = FromAllRanks(size);
  if (!unseen && std::count(sizes.begin(), sizes.end(), size) == RankCount() &&
      static_cast<double>(size) >= this->SplitMegabytes * 1e6) {
    const auto allGather = [](const std::string& own) { return Join(Exchange(own), ""); };
    // Ranks take whole blocks, so there must be several for each.
    ReadOptions options = this->Reading;
    options.blockBytes = std::min<std::size_t>(options.blockBytes, size / RankCount() / 8 + 16);
    return ReadDataTable(this->FileName, options, warnings, {ThisRank(), RankCount(), allGather});
  }
  return ThisRank() == 0 ? ReadDataTable(this->FileName, this->Reading, warnings)
                         : vtkSmartPointer<vtkTable>::New();
}
