/* Files with what must come of reading them. Each read is also made with each of its allocations
 * failing in turn, and must then leave nothing behind. */
#ifndef GLCP_TESTS_FORMATS_CASES_H
#define GLCP_TESTS_FORMATS_CASES_H

#include "datasets.h"
#include "support/testing.h"

struct reading_case {
    const char *text;
    const char *expected; /* the graph as `describe` gives it, or a part of the refusal */
    struct read_options options;
};

/* A file that is read with a warning, and in silence once an option settles the doubt either way.
 */
struct doubtful_case {
    const char *text;
    const char *warning;
    const char *as_it_stands;
    struct read_options confirming;
    const char *otherwise; /* may be NULL */
    struct read_options correcting;
};

void expect_doubts(const char *path, const struct doubtful_case *cases, size_t count);

/* Names are always kept, and there must be no warning. */
void expect_file(const char *path, struct read_options options, const char *expected);
void expect_file_refused(const char *path, struct read_options options, glcp_status status,
                         const char *part);

/* Each case is also saved with other line ends, encodings and compression, to the same result. */
void expect_graphs(const char *path, const struct reading_case *cases, size_t count);
void expect_refusals(const char *path, glcp_status status, const struct reading_case *cases,
                     size_t count);

#define EXPECT_DOUBTS(path, cases) expect_doubts(path, cases, COUNT_OF(cases))
#define EXPECT_GRAPHS(path, cases) expect_graphs(path, cases, COUNT_OF(cases))
#define EXPECT_REFUSALS(path, status, cases) expect_refusals(path, status, cases, COUNT_OF(cases))

/* Reads a file that must be sound, with its names, for the caller to free. */
struct dataset read_sound(struct context *ctx, const char *path, struct read_options options);

/* The names of the nodes, or of the labels, in order and with blanks between them. */
void expect_node_order(const char *path, const char *text, const char *expected);
void expect_alphabet(const char *path, struct read_options options, const char *expected);

/* Writes `before`, `count` times `repeated`, and `after`. */
void write_repeated(const char *path, const char *before, const char *repeated, size_t count,
                    const char *after);

#endif
