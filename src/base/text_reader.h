/* An input as clean text, through a window: UTF-8 without a byte-order mark, no NUL, and every
 * line, the last too, ended by one '\n', whatever the file has.
 *
 * Bytes that are not valid UTF-8 pass, unless an encoding is named. Errors are sticky. */
#ifndef GLCP_BASE_TEXT_READER_H
#define GLCP_BASE_TEXT_READER_H

#include "base/input.h"
#include "base/span.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

enum {
    MAX_LINE_LENGTH = 1 << 20, /* for text_next_line; pieces have no limit */
    TEXT_CHUNK = 1 << 16,      /* the most that a refill adds */
    TEXT_PADDING = 64          /* the NULs after the window, for loads that run over its end */
};

/* All zero is safe to close. */
struct text_reader {
    struct context *ctx;
    struct input *input;
    char *at; /* the window: a caller takes text by moving `at` towards `end` */
    char *end;
    uint64_t lines; /* taken so far; a caller that moves `at` over a '\n' adds it */
    uint64_t size;  /* of all the text up to `end` */
    char *buffer;
    struct decoder *decoder; /* NULL for UTF-8 */
    bool after_return;       /* the last byte was '\r', so a '\n' now is the same line end */
    bool line_open;
    bool ended; /* nothing follows the window */
    bool failed;
};

/* `encoding` is a name that iconv knows, or NULL. A byte-order mark overrides it. */
bool text_open(struct input *input, const char *encoding, struct text_reader *reader);
void text_close(struct text_reader *reader);

/* Adds text to the window, which may move. False at the end or on an error. */
bool text_refill(struct text_reader *reader);

/* The next line without its '\n', valid until the next call; `lines` is then its number. False at
 * the end or on an error. */
bool text_next_line(struct text_reader *reader, struct span *line);

/* The same for lines of any length: one longer than MAX_LINE_LENGTH comes in several pieces, all
 * but the last of at least that length. */
bool text_next_piece(struct text_reader *reader, struct span *piece, bool *ends_line);

/* Puts "FILE:LINE: " before the error that stands, unless it is the reader's own. Gives false. */
bool text_locate_error(struct text_reader *reader, uint64_t line);

/* The head of an unread input, in INPUT_HEAD bytes of room, decoded well enough to tell its format
 * by: ASCII is right, and lines end in '\n', perhaps twice. */
struct span text_preview(const struct input *input, char *room);

bool is_utf8(struct span text);

#endif
