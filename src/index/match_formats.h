/* The formats in which matches are written. */
#ifndef GLCP_INDEX_MATCH_FORMATS_H
#define GLCP_INDEX_MATCH_FORMATS_H

#include "base/output.h"
#include "formats/values/values.h"
#include "index/batch.h"
#include "index/route.h"

/* One batch on its way out. */
struct match_writing {
    struct output *out;
    const struct match_index *index;
    const struct batch *batch;
    const struct string_list *names; /* of the queries */
    struct route *route;
};

struct match_format {
    const char *name;
    const char *summary;
    /* Makes the options those that it needs. GLCP_ERROR_ARGUMENT if the index cannot give that. */
    bool (*adapt)(struct context *ctx, const struct match_index *index,
                  struct match_options *options);
    bool (*write)(const struct match_writing *writing);
};

/* The checksum of matches: the sum of a term for each one's query, start, end and count. It is the
 * same for any order of the lines, and leaves the places out. */
uint64_t sum_matches(const struct match_list *found, const struct string_list *names, bool counts);

/* Lines of `mems` as a format that can be read back: each is a value whose term is that one. */
extern const struct value_format mems_values;

/* The default first: NULL past the end. */
const struct match_format *match_format_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct match_format *find_match_format(struct context *ctx, const char *name);

#endif
