#pragma once

/// Compiles a function a second time for processors with wide vectors. Both copies give the same
/// numbers, since neither fuses a product with a sum.
#if defined(__x86_64__) && defined(__linux__) && defined(__GNUC__) && !defined(__clang__)
#define ESPALIER_VECTORIZED __attribute__((target_clones("avx2", "default")))
#else
#define ESPALIER_VECTORIZED
#endif
