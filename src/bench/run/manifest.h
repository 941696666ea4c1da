/* manifest.json: the config, its inputs and cases, and what they are measured on and with. With
 * the samples it is all that a report needs. */
#ifndef GLCP_BENCH_MANIFEST_H
#define GLCP_BENCH_MANIFEST_H

#include "bench/config/plan.h"

#define MANIFEST_FILE "manifest.json"

/* The record that begins a session of samples. */
json_t *describe_session(json_t *binary);

json_t *describe_plan(const struct plan *plan, const json_t *session, uint32_t shards);
bool same_plan(const json_t *a, const json_t *b);

/* Of one of a manifest's inputs. For versions 1 and 2 it is worked out, with the manifest's config.
 */
const char *stored_scope(const json_t *input, const struct node *config);

json_t *manifest_load(struct context *ctx, const char *folder);
json_t *manifest_parse(struct context *ctx, const char *path, const char *text, size_t size);

/* The shard, from 1, that runs the input at this index. */
static inline uint32_t shard_of(size_t input, uint32_t shards)
{
    return (uint32_t)(input % shards) + 1;
}

#endif
