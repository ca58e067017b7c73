#pragma once

namespace espalier {

/// Limits this rank's threads to its share of the cores that it has in common with other ranks.
/// Only the first call does anything. Collective.
void ShareThreads();

}  // namespace espalier
