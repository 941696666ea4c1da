/* Users' text made safe for its reader: a shell, a terminal, another format. */
#ifndef GLCP_BENCH_TEXT_ESCAPE_H
#define GLCP_BENCH_TEXT_ESCAPE_H

#include "bench/text/strings.h"

/* Each character of `special` becomes the string at its index in `replacements`. */
const char *escape_text(const char *text, const char *special, const char *const *replacements);

/* The words as one command line, each quoted by the shell's rules. */
const char *shell_line(const struct strings *words);

/* Valid UTF-8 on one line: a control character or a stray byte becomes '?'. */
const char *printable(const char *text);

#endif
