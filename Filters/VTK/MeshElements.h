#pragma once

// The points or cells of a mesh as the rows of a table, and the way back.

#include "Context.h"
#include "InputError.h"
#include "Table.h"

class vtkDataObject;

namespace espalier {

enum class Association { Automatic, Points, Cells };

/// What leads from a row back to its mesh.
namespace mesh {
constexpr const char* CellId = "CellId";
constexpr const char* PointId = "PointId";
constexpr const char* Block = "Block";                 ///< the flat index in a composite data set
constexpr const char* Rank = "vtkOriginalProcessIds";  ///< only where there are several
constexpr const char* IdColumnFact = "MeshIdColumn";   ///< which of the first two it is
}  // namespace mesh

struct MeshBlock {
  vtkDataObject* data;
  int index;  ///< flat
};

/// This rank's blocks, or the one mesh. Throws InputError for what is no data set or table.
std::vector<MeshBlock> BlocksOf(vtkDataObject* input);

/// Collective.
bool AreTables(const Communicator& ranks, const std::vector<MeshBlock>& blocks);

/// An array of each name in any block of any rank, as a table with no rows. So all choose alike,
/// and make the same columns. One of nine components stands for those of six. Collective.
Table AllArrays(const Communicator& ranks, const std::vector<MeshBlock>& blocks,
                Association association);

/// The points or the cells of a mesh or a composite data set, which must outlive it. Each is
/// counted once: ghosts, hidden cells and the points that a lower rank also has are left out.
class MeshElements {
 public:
  /// Collective.
  MeshElements(const Communicator& ranks, vtkDataObject* input, Association association);

  /// The names of the arrays.
  const Names& Headers() const { return arrays_.Headers(); }

  /// Of an array that some blocks have with components that cannot be matched. Collective.
  void WarnOfUnlikeBlocks(Warnings& warnings) const;

  /// Those arrays of the counted elements, with the input's notes and decisions. A block that lacks
  /// one gets NaN or blanks.
  Table Counted(const Names& arrays) const;
  /// The same for the others.
  Table LeftOut(const Names& arrays) const;

  /// Adds the columns that lead back to the mesh.
  void AddOrigins(Table& counted) const;

  /// Makes `output` a shallow copy of the mesh, with the columns and the facts of `counted`. They
  /// hold numbers, and `leftOut` has the same for the other elements, if there are any.
  void Fill(vtkDataObject* output, const Table& counted, const Table& leftOut) const;

 private:
  struct Part {
    MeshBlock block;
    int type;  ///< an attribute type of vtkDataObject
    Rows counted;
    Rows leftOut;
  };

  Table Gather(const Names& arrays, Rows Part::*which) const;

  Communicator ranks_;
  vtkDataObject* input_;
  Association association_;
  bool areTables_ = false;
  Table arrays_;
  std::vector<Part> parts_;
};

}  // namespace espalier
