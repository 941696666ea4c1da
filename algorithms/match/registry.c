#include "base/registry.h"
#include "match/matcher.h"

/* A line per plug-in, naming the descriptor that its file exports. The build reads these too. */
// clang-format off
#define MATCHERS(ENTRY) \
    ENTRY(crossings_matcher) \
    ENTRY(conte_matcher) \
    ENTRY(scan_matcher)
// clang-format on

DEFINE_REGISTRY(matcher, MATCHERS)
