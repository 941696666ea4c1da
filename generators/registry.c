#include "base/registry.h"
#include "generator.h"

/* A line per plug-in, naming the descriptor that its file exports. The build reads these too. */
// clang-format off
#define GENERATORS(ENTRY) \
    ENTRY(counterexample_generator) \
    ENTRY(text_generator) \
    ENTRY(unary_generator) \
    ENTRY(fibonacci_generator) \
    ENTRY(wheeler_dfa_generator) \
    ENTRY(random_graph_generator) \
    ENTRY(complete_dag_generator) \
    ENTRY(random_forest_generator) \
    ENTRY(dna_forest_generator) \
    ENTRY(pangenome_generator) \
    ENTRY(trie_generator) \
    ENTRY(debruijn_generator) \
    ENTRY(long_bridges_generator)
// clang-format on

DEFINE_REGISTRY(generator, GENERATORS)
