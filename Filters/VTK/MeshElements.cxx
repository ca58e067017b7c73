#include "MeshElements.h"

#include <vtkCompositeDataIterator.h>
#include <vtkCompositeDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkMultiBlockDataSet.h>

#include <algorithm>
#include <cstring>

#include "Arrays.h"
#include "Bridge.h"
#include "Collectives.h"
#include "Decisions.h"
#include "FlatAmr.h"
#include "GatherRows.h"
#include "Ghosts.h"
#include "InputNotes.h"
#include "LikeComponents.h"
#include "NewColumns.h"
#include "RefinedCells.h"
#include "StackColumns.h"

namespace espalier {
namespace {

int AttributeType(const MeshBlock& block, Association association) {
  if (block.data->IsA("vtkTable")) return vtkDataObject::ROW;
  return association == Association::Cells ? vtkDataObject::CELL : vtkDataObject::POINT;
}

/// The rows below `size` that are not among these rising ones.
Rows Others(const Rows& rows, Row size) {
  Rows others;
  if (Count(rows) == size) return others;
  auto next = rows.begin();
  for (Row row = 0; row < size; ++row) {
    if (next != rows.end() && *next == row) {
      ++next;
    } else {
      others.push_back(row);
    }
  }
  return others;
}

/// Those of a block's values of the array that is like `model`, or missing ones.
Column Piece(vtkDataObject* block, int type, const Rows& rows, const Column& model) {
  vtkAbstractArray* const array =
      block->GetAttributes(type)->GetAbstractArray(model.Name().c_str());
  Column own = array ? WithComponentsOf(model, FromVtk(array)) : Column();
  if (!own || own.Size() != block->GetNumberOfElements(type))
    return GatherColumn(model.Name(), {{model, Rows(rows.size(), NoRow)}});
  if (own.Size() == Count(rows) && own.IsNumeric()) return own;
  return GatherColumn(model.Name(), {{own, rows}});
}

/// Copies the rows of a column from `start` on to the given places.
void Scatter(const Column& from, Row start, const Rows& places, void* to) {
  if (places.empty()) return;
  const std::size_t bytes = from.RowBytes();
  ForEachRow(Count(places), [&](Row row) {
    std::memcpy(static_cast<char*>(to) + bytes * places[row],
                from.Data<char>() + bytes * (start + row), bytes);
  });
}

void Attach(const Column& column, vtkFieldData* arrays) {
  const auto array = NewArrayOver(column);
  array->SetName(column.Name().c_str());
  arrays->AddArray(array);
  HandRanges(column, array);
}

/// As AddOwnColumn, but the other arrays keep their roles.
void AddOwnArray(const Column& column, vtkDataSetAttributes* arrays) {
  if (vtkAbstractArray* const old = arrays->GetAbstractArray(column.Name().c_str())) {
    const auto riding = NewArrayLike(FromVtk(old));
    riding->SetName(RidingName(ColumnsOf(arrays), column.Name()).c_str());
    arrays->RemoveArray(column.Name().c_str());
    arrays->AddArray(riding);
  }
  Attach(column, arrays);
}

/// Gives the copies of the blocks, in the order of BlocksOf.
std::vector<vtkDataObject*> CopyMesh(vtkDataObject* input, vtkDataObject* output) {
  auto* const from = vtkCompositeDataSet::SafeDownCast(input);
  if (!from) {
    output->ShallowCopy(input);
    return {output};
  }
  std::vector<vtkDataObject*> copies;
  if (IsAmr(input) && !IsAmr(output)) {
    Flatten(input, vtkMultiBlockDataSet::SafeDownCast(output));
    for (const MeshBlock& block : BlocksOf(output)) copies.push_back(block.data);
    return copies;
  }
  auto* const to = vtkCompositeDataSet::SafeDownCast(output);
  to->CopyStructure(from);
  to->GetFieldData()->ShallowCopy(from->GetFieldData());
  const auto each = vtkSmartPointer<vtkCompositeDataIterator>::Take(from->NewIterator());
  for (each->InitTraversal(); !each->IsDoneWithTraversal(); each->GoToNextItem()) {
    const auto copy =
        vtkSmartPointer<vtkDataObject>::Take(each->GetCurrentDataObject()->NewInstance());
    copy->ShallowCopy(each->GetCurrentDataObject());
    to->SetDataSet(each, copy);
    copies.push_back(copy);
  }
  return copies;
}

}  // namespace

std::vector<MeshBlock> BlocksOf(vtkDataObject* input) {
  std::vector<MeshBlock> blocks;
  if (auto* composite = vtkCompositeDataSet::SafeDownCast(input)) {
    const auto each = vtkSmartPointer<vtkCompositeDataIterator>::Take(composite->NewIterator());
    for (each->InitTraversal(); !each->IsDoneWithTraversal(); each->GoToNextItem()) {
      blocks.push_back({each->GetCurrentDataObject(),
                        static_cast<int>(each->GetCurrentFlatIndex()) - IndexShift(input)});
    }
  } else {
    blocks.push_back({input, 0});
  }
  for (const MeshBlock& block : blocks) {
    if (block.data->IsA("vtkDataSet") || block.data->IsA("vtkTable")) continue;
    throw InputError("block ", block.index, " is a ", block.data->GetClassName(),
                     ". Convert it to an unstructured grid first.");
  }
  return blocks;
}

bool AreTables(const Communicator& ranks, const std::vector<MeshBlock>& blocks) {
  const auto meshes = std::count_if(blocks.begin(), blocks.end(), [](const MeshBlock& block) {
    return block.data->IsA("vtkDataSet");
  });
  return ranks.RowStarts(meshes).back() == 0;
}

Table AllArrays(const Communicator& ranks, const std::vector<MeshBlock>& blocks,
                Association association) {
  Table arrays;
  Table nines;
  for (const MeshBlock& block : blocks) {
    vtkFieldData* own = block.data->GetAttributes(AttributeType(block, association));
    for (int i = 0; i < own->GetNumberOfArrays(); ++i) {
      const char* name = own->GetArrayName(i);
      if (!name || std::strcmp(name, vtkDataSetAttributes::GhostArrayName()) == 0) continue;
      vtkAbstractArray* const array = own->GetAbstractArray(i);
      if (!arrays.Find(name)) arrays.Set(FromVtk(array));
      if (array->GetNumberOfComponents() == 9 && !nines.Find(name)) nines.Set(FromVtk(array));
    }
  }
  arrays = WithAllColumns(ranks, arrays);
  nines = WithAllColumns(ranks, nines);
  for (const Column& nine : nines.Columns()) arrays.Set(nine);
  return arrays;
}

MeshElements::MeshElements(const Communicator& ranks, vtkDataObject* input, Association association)
    : ranks_(ranks), input_(input), association_(association) {
  const std::vector<MeshBlock> blocks = BlocksOf(input);
  areTables_ = AreTables(ranks, blocks);
  arrays_ = AllArrays(ranks, blocks, association);
  std::vector<AmrGrid> grids;
  if (association == Association::Cells && ranks.Size() > 1) grids = AllAmrGrids(ranks, input);
  std::int64_t elements = 0;
  for (const MeshBlock& block : blocks) {
    Part& part = parts_.emplace_back(Part{block, AttributeType(block, association)});
    part.counted = WithoutGhosts(block.data, part.type);
    DropRefinedCells(block.data, grids, part.counted);
    if (block.data == input && association == Association::Points)
      DropSharedPoints(ranks, input, part.counted);
    const auto size = static_cast<Row>(block.data->GetNumberOfElements(part.type));
    part.leftOut = Others(part.counted, size);
    elements += size;
    if (elements > MaxRows)
      throw InputError("one rank has more than ", Grouped(MaxRows), " rows. Use more ranks.");
  }
}

void MeshElements::WarnOfUnlikeBlocks(Warnings& warnings) const {
  Names unlike;
  for (const Part& part : parts_) {
    for (const Column& model : arrays_.Columns()) {
      vtkAbstractArray* const array =
          part.block.data->GetAttributes(part.type)->GetAbstractArray(model.Name().c_str());
      const int count = array && array->IsNumeric() ? array->GetNumberOfComponents() : 0;
      const bool fits =
          count == model.ComponentCount() || (count == 6 && model.ComponentCount() == 9);
      if (count > 0 && !fits && model.IsNumeric()) unlike.push_back(model.Name());
    }
  }
  unlike = AllGatherLists(ranks_, std::move(unlike));
  if (unlike.empty()) return;
  warnings.push_back(Concat("the blocks differ in the number of components of ", Quoted(unlike[0]),
                            ". It is missing in those that do not have ",
                            arrays_.Find(unlike[0]).ComponentCount(),
                            ". To use them, apply Extract Block."));
}

Table MeshElements::Gather(const Names& arrays, Rows Part::*which) const {
  Table table;
  for (const std::string& name : arrays) {
    const Column model = arrays_.Find(name);
    std::vector<Column> pieces;
    for (const Part& part : parts_) {
      if (!(part.*which).empty())
        pieces.push_back(Piece(part.block.data, part.type, part.*which, model));
    }
    table.Set(StackColumns(model, pieces));
  }
  return table;
}

Table MeshElements::Counted(const Names& arrays) const {
  Table table = Gather(arrays, &Part::counted);
  const Facts all = FactsOf(input_);
  for (const char* name : {fact::Warnings, fact::Decisions}) {
    if (const Column lines = all.list.Find(name); lines && !lines.IsNumeric())
      table.facts.Set(lines);
  }
  return table;
}

Table MeshElements::LeftOut(const Names& arrays) const {
  return Gather(arrays, &Part::leftOut);
}

void MeshElements::AddOrigins(Table& counted) const {
  Rows ids;
  Rows indices;
  for (const Part& part : parts_) {
    ids.insert(ids.end(), part.counted.begin(), part.counted.end());
    indices.resize(ids.size(), part.block.index);
  }
  if (!areTables_) {
    const char* const name = association_ == Association::Cells ? mesh::CellId : mesh::PointId;
    AddOwnColumn(counted, NewColumn(name, ids));
    counted.facts.Set(mesh::IdColumnFact, name);
  }
  if (input_->IsA("vtkCompositeDataSet")) AddOwnColumn(counted, NewColumn(mesh::Block, indices));
  if (!areTables_ && ranks_.Size() > 1)
    AddOwnColumn(counted, NewColumn(mesh::Rank, Rows(ids.size(), ranks_.Rank())));
}

void MeshElements::Fill(vtkDataObject* output, const Table& counted, const Table& leftOut) const {
  const std::vector<vtkDataObject*> copies = CopyMesh(input_, output);
  Row countedStart = 0;
  Row leftOutStart = 0;
  for (std::size_t at = 0; at < parts_.size(); ++at) {
    const Part& part = parts_[at];
    const Row size = Count(part.counted) + Count(part.leftOut);
    for (Column column : counted.Columns()) {
      if (!part.leftOut.empty() || column.Size() != size) {
        const auto whole = NewUnsetColumn(column.Name(), column.Type(), size, column.Components());
        Scatter(column, countedStart, part.counted, whole.second);
        Scatter(leftOut.Find(column.Name()), leftOutStart, part.leftOut, whole.second);
        column = whole.first;
      }
      AddOwnArray(column, copies[at]->GetAttributes(part.type));
    }
    countedStart += Count(part.counted);
    leftOutStart += Count(part.leftOut);
  }
  for (const Column& fact : counted.facts.list.All()) Attach(fact, output->GetFieldData());
}

}  // namespace espalier
