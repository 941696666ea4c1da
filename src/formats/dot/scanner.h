/* The words and signs of DOT, taken one at a time from a stream of text. */
#ifndef GLCP_FORMATS_DOT_SCANNER_H
#define GLCP_FORMATS_DOT_SCANNER_H

#include "base/cpu.h"
#include "base/text_reader.h"

enum dot_keyword {
    DOT_NO_KEYWORD,
    DOT_NODE,
    DOT_EDGE,
    DOT_GRAPH,
    DOT_DIGRAPH,
    DOT_SUBGRAPH,
    DOT_STRICT
};

enum dot_keyword dot_keyword(struct span word);

/* After each call the text is at the next token. Errors are sticky: the text then seems to end. */
struct dot_scanner {
    struct context *ctx;
    struct text_reader *text;
    uint64_t error_line; /* where the construct that failed began; 0 for where the text is */

    /* The latest ID. Of one longer than MAX_NAME_LENGTH only a byte more than that is kept: it is
     * too long for a name or a label, and other attributes may be of any length. */
    struct span id;
    enum dot_keyword keyword;
    char *room;
    bool failed;
};

bool dot_scanner_start(struct text_reader *text, struct dot_scanner *scanner);
void dot_scanner_free(struct dot_scanner *scanner);

/* Beyond Graphviz, a word may hold $ and dots, and letters after digits, as tools write them. */
ALWAYS_INLINE bool is_word_byte(char c)
{
    const uint64_t low = (uint64_t)0x3ff << '0' | (uint64_t)1 << '$' | (uint64_t)1 << '.';
    const uint64_t letters = ((uint64_t)1 << 26) - 1;
    const uint64_t high = letters << 'A' % 64 | letters << 'a' % 64 | (uint64_t)1 << '_' % 64;
    const uint8_t byte = (uint8_t)c;
    return byte >= 128 || ((byte < 64 ? low : high) >> byte % 64 & 1);
}

/* The first byte of the next token; NUL at the end. */
static inline char dot_peek(const struct dot_scanner *scanner)
{
    return (char)(scanner->failed ? '\0' : *scanner->text->at);
}

static inline uint64_t dot_line(const struct dot_scanner *scanner)
{
    return scanner->text->lines + 1;
}

/* Moves over blanks and comments, for a caller that has moved the text itself. */
void dot_skip_space(struct dot_scanner *scanner);

/* These take the sign if it comes next. */
bool dot_accept(struct dot_scanner *scanner, char sign);
bool dot_accept_arrow(struct dot_scanner *scanner);

/* These fail with "expected WHAT". A keyword counts as an ID, and sets `keyword`. */
bool dot_expect(struct dot_scanner *scanner, char sign, const char *what);
bool dot_expect_id(struct dot_scanner *scanner, const char *what);
bool dot_unexpected(struct dot_scanner *scanner, const char *what);

/* Takes `=` and an ID, or signs such as # and - that tools forget to quote. */
bool dot_expect_value(struct dot_scanner *scanner);

#endif
