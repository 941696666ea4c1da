/* A small text file, whole. */
#ifndef GLCP_BASE_TEXT_FILE_H
#define GLCP_BASE_TEXT_FILE_H

#include "base/context.h"

/* The text as base/text_reader.h gives it, and a NUL, for the caller to release. More than `limit`
 * bytes of it is GLCP_ERROR_LIMIT. On failure `*text` is NULL, and the message names the file. */
bool read_text_file(struct context *ctx, const char *path, size_t limit, char **text, size_t *size);

#endif
