#!/usr/bin/env bash
# usage: fuzz.sh [SECONDS [TARGET...]]. Needs clang and its runtime (libclang-rt-14-dev).
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$here/../../build/fuzz
seconds=${1:-600}
shift || true
(($#)) || set -- Newick Nexus Xml Json Dot Lines Reports Cells Table \
  Chrome Ninja Timers Sacct Nextflow TextGrid

cmake -S "$here" -B "$build" -G Ninja -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
for target in "$@"; do
  cmake --build "$build" --target "Fuzz$target"
  mkdir -p "$build/corpus/$target"
  # The readers take every format, so their target starts from all the seeds.
  seeds=$here/Seeds/${target#Table}
  "$build/Fuzz$target" -max_total_time="$seconds" -max_len=4096 -timeout=25 \
    -artifact_prefix="$build/$target-" "$build/corpus/$target" "$seeds"
done
