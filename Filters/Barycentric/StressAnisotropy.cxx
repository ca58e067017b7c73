#include "StressAnisotropy.h"

#include "AnisotropyMap.h"
#include "Collectives.h"
#include "Columns.h"
#include "Fault.h"
#include "NewColumns.h"
#include "TensorColumns.h"

namespace espalier {
namespace {

constexpr Row Batch = 256;
constexpr Row RowsPerTask = 1 << 16;

/// How far rounding may take C3c below 0 for a state on the two-component side.
constexpr double DoubleSlack = 1e-12;
constexpr double FloatSlack = 1e-6;
/// Of the trace. Six printed digits stay within it.
constexpr double AsymmetrySlack = 1e-5;

enum Flaw : std::uint8_t { Void = 1, Unrealizable = 2, Asymmetric = 4 };

/// The nine entries of the rows, whatever their type and their place in memory.
class Entries {
 public:
  using Values = std::array<std::array<double, Batch>, 9>;

  Entries(const Table& table, const TensorColumns& tensor) : tensor_(tensor) {
    Table numbers;
    for (const std::string& name : ColumnsOfTensor(tensor)) {
      const Column column = table.Find(name);
      numbers.Set(column.IsNumeric() ? column.Renamed(name) : NewColumn(name, ReadNumbers(column)));
      hasFloats_ = hasFloats_ || column.Type() == Storage::Float;
    }
    for (int k = 0; k < 9; ++k) columns_[k] = numbers.Find(tensor[k].column);
  }

  bool HasFloats() const { return hasFloats_; }

  void Read(Row start, Row size, Values& values) const {
    for (int k = 0; k < 9; ++k) {
      if (!columns_[k]) {
        values[k].fill(0);
        continue;
      }
      const std::ptrdiff_t stride = columns_[k].ComponentCount();
      columns_[k].Visit([&](const auto* all) {
        const auto* const own = all + start * stride + tensor_[k].component;
        for (Row row = 0; row < size; ++row)
          values[k][row] = static_cast<double>(own[row * stride]);
      });
    }
  }

 private:
  TensorColumns tensor_;
  std::array<Column, 9> columns_;
  bool hasFloats_ = false;
};

std::pair<Anisotropy, int> StateOf(const Entries::Values& values, Row row, double slack) {
  const auto at = [&](int place) { return values[place][row]; };
  const SymmetricTensor stress{
      at(0), at(4), at(8), (at(1) + at(3)) / 2, (at(5) + at(7)) / 2, (at(2) + at(6)) / 2};
  const double trace = stress.xx + stress.yy + stress.zz;
  const double bulk = std::abs(stress.xx) + std::abs(stress.yy) + std::abs(stress.zz) +
                      std::abs(stress.xy) + std::abs(stress.yz) + std::abs(stress.xz);
  const double skew = std::abs(at(1) - at(3)) + std::abs(at(5) - at(7)) + std::abs(at(2) - at(6));
  const int flaws = skew > AsymmetrySlack * std::abs(trace) ? Asymmetric : 0;
  constexpr Anisotropy None{NAN, NAN, NAN};
  if (bulk == 0 || !std::isfinite(bulk)) return {None, flaws | Void};
  if (trace <= 0) return {None, flaws | Unrealizable};

  const Anisotropy state = AnisotropyOf(stress);
  if (state.three >= 0) return {state, flaws};
  if (!(state.three >= -slack)) return {state, flaws | Unrealizable};
  const double sum = state.one + state.two;
  return {{state.one / sum, state.two / sum, 0}, flaws};
}

/// Gives the number of unrealizable states on all the ranks. Collective.
std::int64_t Report(const Communicator& ranks, const Column& flaws, int seen, const double* three,
                    Warnings& warnings) {
  const auto* const ofRow = flaws.Data<std::uint8_t>();
  const auto find = [&](Flaw flaw) {
    return Fault::Find(
        ranks, flaws.Size(), (seen & flaw) != 0, [&](Row row) { return (ofRow[row] & flaw) != 0; },
        [&](Row row) -> std::string {
          if (flaw != Unrealizable) return "";
          return std::isnan(three[row]) ? ", whose trace is not above 0"
                                        : Concat(", where C3c is ", NumberText(three[row]));
        });
  };
  find(Asymmetric)
      .Report(ranks, warnings, "tensor is not symmetric", "tensors are not symmetric",
              "The symmetric part is used. Check that Tensor is a stress.");
  find(Void).Report(ranks, warnings, "tensor is 0 or has a missing value",
                    "tensors are 0 or have a missing value",
                    "Such a row is kept, with NaN for C1c, C2c and C3c.");
  const Fault unrealizable = find(Unrealizable);
  unrealizable.Report(ranks, warnings, "state is not realizable", "states are not realizable",
                      "Such a tensor has a negative eigenvalue, and no place on the triangle. "
                      "Check the order of the components: six with no names are taken as XX, YY, "
                      "ZZ, XY, YZ, XZ. For another order, set Tensor to them in this one, as in "
                      "R:0, R:3, R:5, R:1, R:4, R:2. If the tensor is stored with a minus sign, "
                      "change that with Calculator.");
  return unrealizable.OfAllRanks(ranks).count;
}

Table WithAnisotropy(const Communicator& ranks, const Table& input, const Names& tensor,
                     Warnings& warnings) {
  const Row size = CheckedRowCount(input);
  Table output = input;
  const Entries entries(input, ChooseTensor(input, tensor, output.facts, warnings));
  const double slack = OnAnyRank(ranks, entries.HasFloats()) ? FloatSlack : DoubleSlack;
  const std::array weights{NewUnsetColumn<double>("C1c", size), NewUnsetColumn<double>("C2c", size),
                           NewUnsetColumn<double>("C3c", size)};
  const auto flaws = NewUnsetColumn<std::uint8_t>("", size);
  std::vector<std::array<Extent, 3>> extents(BlockCount(size, RowsPerTask));
  std::atomic<int> seen = 0;
  const auto work = [&](Row task) {
    const Row begin = task * RowsPerTask;
    const Row end = begin + std::min(RowsPerTask, size - begin);
    Entries::Values values;
    int own = 0;
    for (Row start = begin; start < end; start += Batch) {
      const Row count = std::min(Batch, end - start);
      entries.Read(start, count, values);
      for (Row row = 0; row < count; ++row) {
        const auto [state, found] = StateOf(values, row, slack);
        weights[0].second[start + row] = state.one;
        weights[1].second[start + row] = state.two;
        weights[2].second[start + row] = state.three;
        flaws.second[start + row] = static_cast<std::uint8_t>(found);
        own |= found;
      }
      for (int k = 0; k < 3; ++k) Widen(&extents[task][k], weights[k].second + start, count, 1);
    }
    seen |= own;
  };
  ForEachTask(Count(extents), work, Pace::Reported);

  for (int k = 0; k < 3; ++k) {
    Extent all;
    for (const auto& ofTask : extents) all.Add(ofTask[k]);
    AddOwnColumn(output, weights[k].first.WithExtents({all}));
  }
  const std::int64_t count = Report(ranks, flaws.first, seen, weights[2].second, warnings);
  output.facts.Set(NewColumn("Unrealizable", std::vector{count}));
  return output;
}

}  // namespace

Table StressAnisotropy(const Table& input, const Names& tensor, Context& context) {
  return Within(InputName("Input", input), context.warnings,
                [&](Warnings& own) { return WithAnisotropy(context.ranks, input, tensor, own); });
}

}  // namespace espalier
