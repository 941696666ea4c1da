/* What a file's name and its first bytes tell of its format. */
#ifndef GLCP_FORMATS_DETECT_H
#define GLCP_FORMATS_DETECT_H

#include "base/input.h"
#include "base/span.h"

/* What follows the last dot of the file's name, a final .gz, .bgz or .gzip aside; empty if none. */
struct span extension_of(const char *path);

/* Whether anything follows that extension. */
bool has_gzip_extension(const char *path);

struct guess {
    const char *format; /* NULL if the content is like none in particular */
    bool certain;       /* no other format starts so, whatever the extension says */
};

/* Both look at the head of an unread input. */
struct guess guess_format(const struct input *input);

/* Fails, naming the kind, for archives, spreadsheets and the like. */
bool check_not_foreign(const struct input *input);

/* The same for the text formats of automata that glcp does not read. */
bool check_not_foreign_automaton(const struct input *input);

/* Whether this is meant as a file of `glcp index`, be it whole or not. */
bool is_match_index(const struct input *input, const char *path);

#endif
