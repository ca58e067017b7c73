#include "NewTextColumns.h"

#include <vtkStringArray.h>
#include <vtkTable.h>

#include <memory>

#include "HugePages.h"
#include "Text.h"

namespace espalier {
namespace {

constexpr Row FewestShared = 1 << 19;
/// One thread clears a huge page as it first touches it, and another on that page would wait.
constexpr Row PageRows = HugePage / sizeof(vtkStdString);

std::size_t Characters(const vtkStdString* cells, vtkIdType count) {
  std::size_t sum = 0;
  for (vtkIdType at = 0; at < count; ++at) sum += cells[at].size();
  return sum;
}

/// The cells of one or more columns. They are made a block at a time, by the thread that fills it.
class TextCells {
 public:
  explicit TextCells(Row size)
      : size_(size),
        made_(BlockCount(size)),
        cells_(static_cast<vtkStdString*>(NewHugeBlock(size * sizeof(vtkStdString)))) {}
  TextCells(const TextCells&) = delete;
  ~TextCells() {
    for (Row block = 0; block < Count(made_); ++block)
      std::destroy_n(cells_ + block * std::ptrdiff_t{BlockRows}, made_[block]);
    std::free(cells_);
  }

  Row Size() const { return size_; }
  /// How many they had when they were made.
  std::size_t FirstCharacters() const { return characters_; }
  vtkStdString* Data() const { return cells_; }

  /// How many arrays show them.
  std::atomic<int> users = 0;

  void Make(Row begin, Row end, const FillTexts& fill) {
    for (Row start = begin; start < end; start += BlockRows) {
      const Row count = std::min(BlockRows, end - start);
      std::uninitialized_default_construct_n(cells_ + start, count);
      made_[start / BlockRows] = count;
      if (!fill) continue;
      fill(start, start + count, cells_);
      characters_ += Characters(cells_ + start, count);
    }
  }

 private:
  Row size_;
  Rows made_;
  vtkStdString* cells_;
  std::atomic<std::size_t> characters_ = 0;
};

/// To VTK, ParaView and Python this is a plain vtkStringArray, and so are its copies. It moves
/// to memory of its own when it is resized, or once it has been edited while it shared its cells.
class TextArray : public vtkStringArray {
 public:
  static Column New(const std::string& name, std::shared_ptr<TextCells> cells) {
    auto* const array = new TextArray;
    array->InitializeObjectBase();
    Column column = Column::Take(array);
    array->SetName(name.c_str());
    array->SetArray(cells->Data(), cells->Size(), 1);
    ++cells->users;
    array->cells_ = std::move(cells);
    return column;
  }

  /// Null unless the array still shows just those cells.
  std::shared_ptr<TextCells> Cells() const {
    return cells_ && cells_->Data() == this->Array && cells_->Size() == this->MaxId + 1 ? cells_
                                                                                        : nullptr;
  }

  /// ParaView asks at every Show, and Debian's VTK takes longer to add it up than we to read it.
  unsigned long GetActualMemorySize() const override {
    const std::size_t known = Cells() ? cells_->FirstCharacters() : 0;
    const std::size_t characters = known > 0 ? known : Characters(this->Array, this->Size);
    return (this->Size * sizeof(vtkStdString) + characters + 1023) / 1024;
  }

  /// SetValue is not virtual, and is heard of only here, when it has been done.
  void DataChanged() override {
    if (Detach()) {
      vtkErrorMacro(
          << "A cell of " << Quoted(this->GetName() ? this->GetName() : "")
          << " was edited in place, and so changed too in a column that held the same "
             "texts. Reload the input, and make a DeepCopy of the table before editing it.");
    }
    vtkStringArray::DataChanged();
  }

 private:
  ~TextArray() override { cells_->users -= isUser_ ? 1 : 0; }

  /// Returns false if no other array showed the cells. They stay, for those who point into them.
  bool Detach() {
    if (!cells_ || cells_->Data() != this->Array || cells_->users < 2) return false;
    auto own = std::make_unique<vtkStdString[]>(this->Size);
    std::copy_n(this->Array, this->Size, own.get());
    this->Array = own.release();
    this->DeleteFunction = [](void* cells) { delete[] static_cast<vtkStdString*>(cells); };
    --cells_->users;
    isUser_ = false;
    return true;
  }

  bool isUser_ = true;
  std::shared_ptr<TextCells> cells_;
};

}  // namespace

Column NewFilledColumn(const std::string& name, Row size, const FillTexts& fill) {
  const auto cells = std::make_shared<TextCells>(size);
  ForEachBlock(
      size, [&](Row begin, Row end) { cells->Make(begin, end, fill); },
      size < 2 * PageRows ? BlockRows : PageRows);
  return TextArray::New(name, cells);
}

std::pair<Column, vtkStdString*> NewBlankColumn(const std::string& name, Row size) {
  const Column column = NewFilledColumn(name, size, nullptr);
  return {column, static_cast<vtkStdString*>(column->GetVoidPointer(0))};
}

Column TwinIn(vtkTable* table, const std::string& name, Row size, const HoldsTexts& holds) {
  for (vtkIdType at = 0; table && size >= FewestShared && at < table->GetNumberOfColumns(); ++at) {
    const auto* const array = dynamic_cast<TextArray*>(table->GetColumn(at));
    const std::shared_ptr<TextCells> cells = array ? array->Cells() : nullptr;
    if (!cells || cells->Size() != size) continue;
    // Columns that differ at all mostly do so at one of their ends.
    if (!holds(0, 64, cells->Data()) || !holds(size - 64, size, cells->Data())) continue;
    std::atomic<bool> same = true;
    ForEachBlock(size, [&](Row begin, Row end) {
      if (same && !holds(begin, end, cells->Data())) same = false;
    });
    if (same) return TextArray::New(name, cells);
  }
  return nullptr;
}

}  // namespace espalier
