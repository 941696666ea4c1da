#include "graph/room.h"

#include "base/quotas.h"
#include "graph/graph.h"

#include <inttypes.h>

/* Smaller needs are not worth the reading of the system's limits. */
enum { ALWAYS_FITS = 16 << 20 };

bool check_room(struct context *ctx, enum input_kind kind, uint64_t nodes)
{
    static const struct {
        double least, usual;
    } bytes[] = {[INPUT_FOREST] = {1.4, 3}, [INPUT_CHAINS] = {5, 15}, [INPUT_GRAPH] = {24, 64}};
    const double scale = (kind == INPUT_CHAINS && nodes > MAX_NODES ? 1.7 : 1) * (double)nodes;
    if (scale * bytes[kind].least < ALWAYS_FITS)
        return true;
    const uint64_t quota = memory_quota("");
    const double room =
        (double)(ctx->memory_limit != 0 && ctx->memory_limit < quota ? ctx->memory_limit : quota);
    const double gib = 1 << 30;
    return scale * bytes[kind].least <= room ||
           fail(ctx, GLCP_ERROR_MEMORY,
                "out of memory: %" PRIu64 " nodes need %.3g GiB at least, and often %.3g GiB, but "
                "there are %.3g GiB",
                nodes, scale * bytes[kind].least / gib, scale * bytes[kind].usual / gib,
                room / gib);
}
