#include "base/registry.h"
#include "algorithm.h"
#include "sorter.h"

/* A line per plug-in, naming the descriptor that its file exports. The build reads these too. */
// clang-format off
#define ALGORITHMS(ENTRY) \
    ENTRY(stab_packed_algorithm) \
    ENTRY(stab_blocked_algorithm) \
    ENTRY(stab_tree_algorithm) \
    ENTRY(beller_algorithm) \
    ENTRY(doubling_algorithm) \
    ENTRY(naive_algorithm)

#define SORTERS(ENTRY) \
    ENTRY(auto_sorter) \
    ENTRY(induce_sorter) \
    ENTRY(suffix_sorter) \
    ENTRY(wheeler_sorter) \
    ENTRY(refine_sorter)
// clang-format on

DEFINE_REGISTRY(algorithm, ALGORITHMS)
DEFINE_REGISTRY(sorter, SORTERS)
