#include "DensityBins.h"

#include <tbb/parallel_for.h>
#include <tbb/parallel_reduce.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "BarycentricProjection.h"
#include "HugePages.h"
#include "Packed.h"
#include "Triangle.h"
#include "Vectorized.h"

namespace espalier {
namespace {

/// The count, the sums of x and y, and the sum of their squares, on a grid of `Steps` a side.
using Moments = std::array<std::int64_t, 4>;
constexpr double Steps = 1 << 13;

void AddMoments(Moments& sum, const Moments& more) {
  for (int k = 0; k < 4; ++k) sum[k] += more[k];
}

ESPALIER_VECTORIZED Moments MomentsOf(const double* x, const double* y, Row size) {
  std::int64_t count = 0;
  std::int64_t across = 0;
  std::int64_t up = 0;
  std::int64_t squares = 0;
  for (Row row = 0; row < size; ++row) {
    const bool placed = IsPlaced(x[row], y[row]);
    const int i = static_cast<int>(placed ? x[row] * Steps : 0);
    const int j = static_cast<int>(placed ? y[row] * Steps : 0);
    count += placed;
    across += i;
    up += j;
    squares += i * i + j * j;
  }
  return {count, across, up, squares};
}

/// A little more than the sum of the weights. Collective.
double WeightBound(const DensityRows& rows) {
  constexpr double Parts = 1 << 24;
  const double most =
      Merged(Maximum(rows.weights, rows.size), [](double& a, double b) { a = std::max(a, b); });
  std::int64_t parts = 0;
  for (Row row = 0; row < rows.size; ++row) {
    if (rows.weights[row] > 0) parts += static_cast<int>(rows.weights[row] / most * Parts) + 1;
  }
  return most / Parts * static_cast<double>(Merged(parts, [](auto& a, auto b) { a += b; }));
}

using Four = double __attribute__((vector_size(32), may_alias));
using Ints = int __attribute__((vector_size(16)));
constexpr Ints ByteShifts =
    __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? Ints{0, 8, 16, 24} : Ints{24, 16, 8, 0};

ESPALIER_VECTORIZED void AddRows(const DensityRows& rows, Row begin, Row end,
                                 const DensityBins& bins, double* grid) {
  Four* const sums = reinterpret_cast<Four*>(grid);
  constexpr Row Batch = 256;
  // Adding this and taking it away again rounds to a whole number.
  constexpr double Rounder = 0x1.8p52;
  const double perLength = 1 / bins.spacing;
  const double perWeight = 1 / bins.unit;
  const int columns = bins.columns;
  std::array<int, Batch> cells{};
  std::array<double, Batch> weights{};
  alignas(Four) std::array<double, 4 * Batch> share{};
  std::array<std::uint8_t, 3 * Batch + 1> colors{};
  weights.fill(perWeight);
  for (Row start = begin; start < end; start += Batch) {
    const Row size = std::min(Batch, end - start);
    for (Row k = 0; rows.weights && k < size; ++k) weights[k] = rows.weights[start + k] * perWeight;
    if (rows.colors) std::copy_n(rows.colors + std::size_t{3} * start, 3 * size, colors.begin());
    const double* const xs = rows.x + start;
    const double* const ys = rows.y + start;
    for (std::ptrdiff_t k = 0; k < size; ++k) {
      const bool counts = IsPlaced(xs[k], ys[k]) & (weights[k] > 0);
      const double x = counts ? xs[k] * perLength : 0;
      const double y = counts ? ys[k] * perLength : 0;
      const double weight = counts ? weights[k] : 0;
      const int i = static_cast<int>(x);
      const int j = static_cast<int>(y);
      cells[k] = 2 * (j * columns + i);
      share[4 * k] = weight + Rounder - Rounder;
      share[4 * k + 1] = weight * (x - i) + Rounder - Rounder;
      share[4 * k + 2] = weight * (y - j) + Rounder - Rounder;
      share[4 * k + 3] = weight * (x - i) * (y - j) + Rounder - Rounder;
    }
    for (Row k = 0; k < size; ++k) __builtin_prefetch(sums + cells[k], 0, 2);
    for (Row k = 0; k < size; ++k) {
      int color = 0;
      std::memcpy(&color, &colors[3 * k], 4);
      const Ints levels = ((Ints{} + color) >> ByteShifts) & Ints{255, 255, 255, 0};
      sums[cells[k]] += reinterpret_cast<const Four*>(share.data())[k];
      sums[cells[k] + 1] += __builtin_convertvector(levels, Four) * share[4 * k];
    }
  }
}

}  // namespace

Scatter MeasureScatter(const DensityRows& rows) {
  const Moments own = tbb::parallel_reduce(
      tbb::blocked_range<Row>(0, rows.size, 1 << 16), Moments{},
      [&](const auto& range, Moments sum) {
        AddMoments(sum, MomentsOf(rows.x + range.begin(), rows.y + range.begin(),
                                  range.end() - range.begin()));
        return sum;
      },
      [](Moments sum, const Moments& more) {
        AddMoments(sum, more);
        return sum;
      });
  const Moments all = Merged(own, AddMoments);
  if (all[0] == 0) return {};
  const auto mean = [&](int k) {
    return static_cast<double>(all[k]) / static_cast<double>(all[0]);
  };
  const double variance = (mean(3) - mean(1) * mean(1) - mean(2) * mean(2)) / 2;
  return {all[0], std::sqrt(std::max(variance, 0.0)) / Steps};
}

DensityBins BinRows(const DensityRows& rows, std::int64_t placed, double spacing) {
  DensityBins bins{static_cast<int>(1.00001 / spacing) + 1,
                   static_cast<int>((TriangleHeight + 0.00001) / spacing) + 1, spacing};
  // Whole numbers add exactly below 2^53, and a colour multiplies them by up to 255.
  const double bound = rows.weights ? WeightBound(rows) : static_cast<double>(placed);
  if (bound > 0) bins.unit = bound * 0x1p-44;

  // Each thread has a grid of its own, so there are no more of them than the rows can pay for.
  const std::size_t size = std::size_t{DensityBins::SumCount} * bins.columns * bins.rows;
  const int tasks = std::clamp(static_cast<int>(rows.size / (size / 2)), 1,
                               tbb::this_task_arena::max_concurrency());
  std::vector<std::vector<double>> memory(tasks);
  std::vector<double*> grids(tasks);
  tbb::parallel_for(0, tasks, [&](int task) {
    constexpr std::size_t Line = DensityBins::SumCount * sizeof(double);
    memory[task] = Filled(size + DensityBins::SumCount, 0.0);
    void* first = memory[task].data();
    std::size_t room = 2 * Line;
    grids[task] = static_cast<double*>(std::align(Line, Line, first, room));
    const auto start = [&](std::int64_t at) { return static_cast<Row>(rows.size * at / tasks); };
    AddRows(rows, start(task), start(task + 1), bins, grids[task]);
  });
  for (int task = 1; task < tasks; ++task) {
    std::transform(grids[0], grids[0] + size, grids[task], grids[0], std::plus<>());
  }
  bins.sums = std::move(memory[0]);
  bins.sums.erase(bins.sums.begin(), bins.sums.begin() + (grids[0] - bins.sums.data()));
  bins.sums.resize(size);
  SumOnFirstRank(bins.sums);
  return bins;
}

}  // namespace espalier
