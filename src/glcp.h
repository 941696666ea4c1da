/* libglcp: the LCP array of a labeled graph, as in "Computing the LCP Array of a Labeled Graph".
 *
 * Errors. A call that can fail returns a status and leaves a message in its context. It then sets
 * a handle that it was to make to NULL, and leaves nothing to free. The library never prints or
 * exits. Any call may fail with GLCP_ERROR_MEMORY, and with GLCP_ERROR_ARGUMENT for a NULL pointer
 * where none is allowed; each comment gives the other ways. With a progress callback, any call may
 * also end in GLCP_CANCELLED.
 *
 * Threads. There is no global state. A context is for one thread at a time. A graph or an index
 * never changes and belongs to no context, so any number of threads may use it at once. No thread
 * outlives a call, so a child of fork may go on using the library.
 *
 * Nodes and array indexes are numbered from 0. */
#ifndef GLCP_H
#define GLCP_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(GLCP_BUILDING_LIBRARY)
#define GLCP_API __attribute__((visibility("default")))
#else
#define GLCP_API
#endif

/* The value between two equal infinite strings. */
#define GLCP_INFINITY UINT64_MAX

/* What enters a source. */
#define GLCP_NO_LABEL UINT64_MAX

/* Later releases may add statuses; take an unknown one as a failure. */
typedef enum glcp_status {
    GLCP_OK = 0,
    GLCP_ERROR_ARGUMENT = 1, /* an unknown name, or arguments that do not fit together */
    GLCP_ERROR_INPUT = 2,    /* a malformed, damaged or ambiguous input */
    GLCP_ERROR_LIMIT = 3,    /* an input past one of the stated limits */
    GLCP_ERROR_FILE = 4,     /* a file that cannot be opened, read or written */
    GLCP_ERROR_MEMORY = 5,   /* out of memory */
    GLCP_ERROR_DISK = 6,     /* out of disk space */
    GLCP_ERROR_WRONG = 7,    /* verification found a wrong value */
    GLCP_CANCELLED = 8       /* a callback asked to stop */
} glcp_status;

/* Which array to compute. A pseudoforest gives its LCP* for both. */
typedef enum glcp_kind {
    GLCP_FULL = 0,   /* LCP_G: a value per infimum and per supremum, 2n in all */
    GLCP_REDUCED = 1 /* LCP* of G_is: a value per distinct string, at most 2n */
} glcp_kind;

/* Options, the last error, and the statistics of the last computation. */
typedef struct glcp_context glcp_context;

/* A labeled graph, or a pseudoforest with its nodes in Wheeler order. */
typedef struct glcp_graph glcp_graph;

/* The library's version, such as "1.0.0". The string is static. */
GLCP_API const char *glcp_version(void);

/* A few words for a status. The string is static. */
GLCP_API const char *glcp_status_text(glcp_status status);

/* A context with the default options, for the caller to free; NULL if out of memory. */
GLCP_API glcp_context *glcp_context_new(void);

/* NULL is allowed. Graphs made with the context stay valid. */
GLCP_API void glcp_context_free(glcp_context *context);

/* What went wrong in the last call that took this context, with file, line and cause; "" if
 * nothing did. The string is the context's, and lasts until the next such call. */
GLCP_API const char *glcp_last_error(const glcp_context *context);

/* The errno behind that error, if the system gave one; else 0. */
GLCP_API int glcp_last_errno(const glcp_context *context);

/* The doubts that the last such call had about a file that it read, a line each, with the place and
 * the option that settles it; "" if it had none. The string lasts as the error's does. */
GLCP_API const char *glcp_last_warnings(const glcp_context *context);

/* Sets an option for the calls that follow; a NULL `value` restores the default. Both strings stay
 * the caller's. GLCP_ERROR_ARGUMENT for an unknown name or value, and the option stays as it was;
 * the values of the reading options are checked when a file is read.
 *
 *   "algorithm"     as `glcp list` names them, or NAME:KEY=VALUE; "stab-packed" by default
 *   "sorter"        likewise; "auto" by default
 *   "matcher"       likewise, for the indexes that are then built or read; "crossings" by default
 *   "unfold"        the depth of unfolding, which changes no result; by default glcp chooses it
 *   "threads"       1 to 256, or "auto" for as many as the program takes; 1 by default
 *   "listed"        "1" if each symbol of a query is a label's name and a NUL; "0" by default
 *   "verify"        "1" checks each array independently; "0" by default
 *   "memory_limit"  the bytes that one call may allocate; "0", the default, for no limit
 *   "from", "labels", "skip_lines" and each other flag of `glcp info`, with _ for -
 *                   for reading files */
GLCP_API glcp_status glcp_set_option(glcp_context *context, const char *name, const char *value);

/* Learns how far a call has come: `done` of `total` in a phase, whose name is static. `total` is 0
 * where it is not known. It is called on the thread that made the call, when the phase changes and
 * about 20 times a second. It returns 0 to go on, and anything else to cancel; a file that the call
 * was to replace then stays. It must not use the context of that call. */
typedef int (*glcp_progress)(void *user, const char *phase, uint64_t done, uint64_t total);

/* For the calls that follow; NULL for none. */
GLCP_API void glcp_set_progress(glcp_context *context, glcp_progress callback, void *user);

/* The name at an index among those of a kind, or NULL past the last. Unless `summary` is NULL, it
 * gets a few words on the thing, or "". Both strings are static. The kinds are "algorithm",
 * "sorter", "matcher", "generator", "format" of graphs, "lcp_format", "match_format",
 * "reading_option", and for statistics "stat_count", "stat_seconds" and "stat_name". Parameters are
 * of the kinds "algorithm/NAME" and "generator/NAME". */
GLCP_API const char *glcp_name_at(const char *kind, size_t index, const char **summary);

/* Makes a graph with the edges from[i] -> to[i], labeled label[i]. Labels are any numbers, ordered
 * by value. The arrays stay the caller's, and may be NULL if there are no edges. The caller frees
 * `*graph`. GLCP_ERROR_ARGUMENT if there is no node or an edge's end is none; GLCP_ERROR_LIMIT past
 * 10^9 nodes or 2 * 10^9 edges. */
GLCP_API glcp_status glcp_graph_from_arrays(glcp_context *context, uint64_t nodes, uint64_t edges,
                                            const uint64_t *from, const uint64_t *to,
                                            const uint64_t *label, glcp_graph **graph);

/* The same with names, which may each be NULL. `node_names` has one for each node. `label[i]` is a
 * place among the `labels` of `label_names`, which are ordered as those of a file are: by value if
 * all are numbers, and else by their bytes. GLCP_ERROR_ARGUMENT also for a name that is empty, has
 * more than 65,536 bytes, or comes twice. */
GLCP_API glcp_status glcp_graph_from_named_arrays(glcp_context *context, uint64_t nodes,
                                                  uint64_t edges, const uint64_t *from,
                                                  const uint64_t *to, const uint64_t *label,
                                                  const char *const *node_names, uint64_t labels,
                                                  const char *const *label_names,
                                                  glcp_graph **graph);

/* A text, or a query. If every label is one character, each character of a query is a symbol.
 * Otherwise its symbols are split by blanks. The labels of glcp_graph_from_arrays are their numbers
 * in decimal. */
typedef struct glcp_query {
    const char *text; /* it needs no NUL at its end */
    size_t length;    /* in bytes */
} glcp_query;

/* Makes the graph of the texts' suffixes, a byte a symbol, as `--from text` does of one. The
 * options "classic" and "both_strands" count. Text i names its suffixes "i:OFFSET". The caller
 * frees `*graph`. GLCP_ERROR_ARGUMENT if there is no text. */
GLCP_API glcp_status glcp_graph_from_texts(glcp_context *context, const glcp_query *texts,
                                           uint64_t count, glcp_graph **graph);

/* Makes the graph that `glcp gen` does of a family and `count` words of KEY=VALUE. The caller frees
 * `*graph`. GLCP_ERROR_ARGUMENT for an unknown name or a value out of its range. */
GLCP_API glcp_status glcp_graph_generate(glcp_context *context, const char *family,
                                         const char *const *settings, size_t count,
                                         glcp_graph **graph);

/* Reads a file in any format of `glcp lcp`; "-" is standard input. The caller frees `*graph`.
 * GLCP_ERROR_FILE, GLCP_ERROR_INPUT or GLCP_ERROR_LIMIT if the file cannot be taken. */
GLCP_API glcp_status glcp_graph_read(glcp_context *context, const char *path, glcp_graph **graph);

/* Replaces a file atomically. `format` is "glcp", "dot", "edges" or, for a pseudoforest, "triple";
 * NULL takes it from the extension. GLCP_ERROR_ARGUMENT for another format; GLCP_ERROR_FILE or
 * GLCP_ERROR_DISK if writing fails, and the old file then stays. */
GLCP_API glcp_status glcp_graph_write(glcp_context *context, const glcp_graph *graph,
                                      const char *path, const char *format);

/* NULL is allowed. */
GLCP_API void glcp_graph_free(glcp_graph *graph);

/* These five cannot fail, and give 0 for NULL. */
GLCP_API uint64_t glcp_graph_nodes(const glcp_graph *graph);
GLCP_API uint64_t glcp_graph_edges(const glcp_graph *graph);
GLCP_API uint64_t glcp_graph_labels(const glcp_graph *graph);
GLCP_API uint64_t glcp_graph_sources(const glcp_graph *graph); /* it looks at each node */
GLCP_API int glcp_graph_is_forest(const glcp_graph *graph);

/* The format that the graph was read as, and what its columns or rows were taken to be, as
 * `glcp info` tells them; "" if there is none. The strings last as long as the graph. */
GLCP_API const char *glcp_graph_format(const glcp_graph *graph);
GLCP_API const char *glcp_graph_layout(const glcp_graph *graph);

/* The kinds of lines that its reader passed over, as static strings: NULL past the last. Unless
 * they are NULL, `lines` gets their count, and `first` the number of the first, from 1. */
GLCP_API const char *glcp_graph_passed_over(const glcp_graph *graph, size_t index, uint64_t *lines,
                                            uint64_t *first);

/* Writes what the input calls a node, or else its index, into the caller's buffer, as snprintf
 * would: gives the whole name's length, and cuts it to fit. Gives 0 if there is no such node. */
GLCP_API size_t glcp_graph_node_name(const glcp_graph *graph, uint64_t node, char *buffer,
                                     size_t size);

/* Likewise for a label. Labels are numbered from 0 in their order. */
GLCP_API size_t glcp_graph_label_name(const glcp_graph *graph, uint64_t label, char *buffer,
                                      size_t size);

/* Writes the edges from[i] -> to[i], with their labels' numbers, ordered by `to`. The arrays are
 * the caller's, with room for glcp_graph_edges each; one that is NULL is left out. */
GLCP_API glcp_status glcp_graph_to_arrays(glcp_context *context, const glcp_graph *graph,
                                          uint64_t *from, uint64_t *to, uint64_t *label);

/* Writes each node's parent, and the number of the label that enters it. A source is its own
 * parent, and has GLCP_NO_LABEL. The arrays are the caller's, with room for glcp_graph_nodes each;
 * one that is NULL is left out. GLCP_ERROR_ARGUMENT if the graph is no pseudoforest. */
GLCP_API glcp_status glcp_forest_to_arrays(glcp_context *context, const glcp_graph *forest,
                                           uint64_t *parent, uint64_t *label);

/* Step 1: makes the pseudoforest G_is, which the caller frees. `map` is NULL, or the caller's array
 * of 2n entries: map[2v] gets the node of G_is with the infimum of v, and map[2v + 1] that with its
 * supremum. GLCP_ERROR_INPUT if the "sorter" option names one that does not take this graph. */
GLCP_API glcp_status glcp_reduce(glcp_context *context, const glcp_graph *graph,
                                 glcp_graph **forest, uint64_t *map);

/* Computes an LCP array into the caller's `values`, which has room for `capacity`, and sets
 * `*count` to its length. The first value is 0. Room for 2n is enough, unless "classic" meets empty
 * records; with too little the call sets `*count`, writes no value and gives GLCP_ERROR_ARGUMENT.
 * GLCP_ERROR_INPUT as for glcp_reduce; GLCP_ERROR_WRONG if the "verify" option finds a fault. */
GLCP_API glcp_status glcp_lcp(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                              uint64_t *values, uint64_t capacity, uint64_t *count);

/* The same into unsigned integers of `width` bytes: 1, 2, 4 or 8, with all ones for infinity. Four
 * hold every value; GLCP_ERROR_LIMIT if fewer do not. */
GLCP_API glcp_status glcp_lcp_narrow(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                                     size_t width, void *values, uint64_t capacity,
                                     uint64_t *count);

/* Computes the array and replaces a file atomically. `format` is one of `glcp lcp`, or NULL for
 * text. It fails as glcp_lcp_narrow and glcp_graph_write do. */
GLCP_API glcp_status glcp_lcp_write(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                                    const char *path, const char *format);

typedef struct glcp_pair {
    uint64_t index;
    uint64_t value;
} glcp_pair;

/* Gets the next pairs, which last until it returns, on the thread that made the call. It returns 0
 * to go on, and anything else to cancel. It must not use the context of that call. */
typedef int (*glcp_callback)(void *user, const glcp_pair *pairs, size_t count);

/* Hands each entry of an LCP array to `callback` once, in nondecreasing order of value. LCP* is
 * never held as an array, unless "verify" is on or the algorithm is "naive" or "doubling".
 * GLCP_CANCELLED if the callback cancels; otherwise it fails as glcp_lcp does. */
GLCP_API glcp_status glcp_lcp_stream(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                                     glcp_callback callback, void *user);

/* What matching needs of a graph. It holds nothing of the graph itself, and may outlive it. */
typedef struct glcp_index glcp_index;

/* The caller frees `*index`. GLCP_ERROR_LIMIT past 10^9 nodes, or 4 * 10^9 of a BWT or an SBWT;
 * GLCP_ERROR_INPUT if the "matcher" option names one that does not take this graph. */
GLCP_API glcp_status glcp_index_build(glcp_context *context, const glcp_graph *graph,
                                      glcp_index **index);

/* Replaces a file atomically, and fails as glcp_graph_write does. */
GLCP_API glcp_status glcp_index_write(glcp_context *context, const glcp_index *index,
                                      const char *path);

/* Reads a file of glcp_index_write or `glcp index`. The caller frees `*index`. GLCP_ERROR_FILE if
 * it cannot be read; GLCP_ERROR_INPUT if it is cut, damaged or newer, or as for glcp_index_build.
 */
GLCP_API glcp_status glcp_index_read(glcp_context *context, const char *path, glcp_index **index);

/* NULL is allowed. */
GLCP_API void glcp_index_free(glcp_index *index);

/* Queries as a file has them. */
typedef struct glcp_queries {
    glcp_query *queries;
    glcp_query *names; /* the first words of their headers */
    uint64_t count;
    char *bytes; /* for glcp_queries_free alone */
} glcp_queries;

/* Reads FASTA or FASTQ, which may be gzipped, and joins the lines of each sequence. The caller
 * frees the arrays with glcp_queries_free; after a failure there are none. It fails as
 * glcp_graph_read does. */
GLCP_API glcp_status glcp_queries_read(glcp_context *context, const char *path,
                                       glcp_queries *queries);

/* Frees the arrays, and leaves no queries. NULL is allowed. */
GLCP_API void glcp_queries_free(glcp_queries *queries);

/* Writes, for each symbol of `count` queries, the length of the longest stretch ending there that a
 * path spells; for an SBWT at most k. Those of query i end before values[ends[i]]. Both arrays are
 * the caller's; room for a value per byte is enough. GLCP_ERROR_ARGUMENT if `capacity` is too
 * small; GLCP_ERROR_LIMIT for a query of more than 2^32 - 3 symbols. */
GLCP_API glcp_status glcp_matching_statistics(glcp_context *context, const glcp_index *index,
                                              const glcp_query *queries, uint64_t count,
                                              uint32_t *values, uint64_t capacity, uint64_t *ends);

/* A stretch of a query that a path spells, and that cannot grow to either side. */
typedef struct glcp_match {
    uint64_t query, start, end;   /* in symbols, the end excluded */
    uint64_t count;               /* of its places: the nodes at which such a path ends */
    uint64_t first_place, places; /* those that are listed, in the `places` of glcp_matches */
} glcp_match;

typedef struct glcp_matches {
    glcp_match *matches; /* by query, then by start */
    uint64_t count;
    uint64_t *places; /* nodes of the graph, ascending for each match */
    uint64_t place_count;
} glcp_matches;

/* Finds the maximal matches of `min_length` symbols or more; 0 stands for 19 on DNA, and else 1. Of
 * each it lists the `most_places` places with the least numbers. The caller frees the arrays of
 * `*matches` with glcp_matches_free; after a failure there are none. GLCP_ERROR_ARGUMENT if places
 * are asked of a pseudoforest; GLCP_ERROR_LIMIT as above. */
GLCP_API glcp_status glcp_find_matches(glcp_context *context, const glcp_index *index,
                                       const glcp_query *queries, uint64_t count,
                                       uint64_t min_length, uint64_t most_places,
                                       glcp_matches *matches);

/* Frees the arrays, and leaves no matches. NULL is allowed. */
GLCP_API void glcp_matches_free(glcp_matches *matches);

/* Matches a file of queries of any size, and replaces `output` atomically, as `glcp match` does.
 * `format` is one of that command's, or NULL for "mems". It fails as glcp_queries_read,
 * glcp_find_matches and glcp_graph_write do. */
GLCP_API glcp_status glcp_match_file(glcp_context *context, const glcp_index *index,
                                     const char *queries, uint64_t min_length, uint64_t most_places,
                                     const char *output, const char *format);

/* As glcp_graph_node_name. A place in FASTA, FASTQ or text is named by where its match starts. */
GLCP_API size_t glcp_index_place_name(const glcp_index *index, uint64_t place, char *buffer,
                                      size_t size);

/* The statistics of the context's last call that computed, made an index or matched, by their names
 * in `--stats`: sizes, bytes, counters and "checksum"; seconds; "algorithm", "sorter" and
 * "matcher", as static strings. GLCP_ERROR_ARGUMENT for a name that is not of the call's type. */
GLCP_API glcp_status glcp_stat_count(glcp_context *context, const char *name, uint64_t *count);
GLCP_API glcp_status glcp_stat_seconds(glcp_context *context, const char *name, double *seconds);
GLCP_API glcp_status glcp_stat_name(glcp_context *context, const char *name, const char **text);

#ifdef __cplusplus
}
#endif

#endif
