/* Paths, folders and whole files. */
#ifndef GLCP_BENCH_FILES_H
#define GLCP_BENCH_FILES_H

#include "base/path.h"
#include "bench/text/strings.h"

/* `name` itself if it is absolute. */
const char *path_in(const char *folder, const char *name);
const char *folder_of(const char *path);
const char *absolute_path(const char *path);

bool path_exists(const char *path);
bool is_folder(const char *path);
/* 0 if there is no such file. */
uint64_t file_size(const char *path);
/* A text that changes whenever the file is written; "" if there is no such file. */
const char *file_stamp(const char *path);

/* `text` as a glob pattern that matches only itself. */
const char *glob_literal(const char *text);
/* What matches `pattern`, sorted; a relative one is taken from `folder`. */
struct strings find_paths(const char *folder, const char *pattern);

/* With its parents. */
bool make_folder(struct context *ctx, const char *path);
/* Follows no links; what is not there is fine. */
bool remove_tree(struct context *ctx, const char *path);
/* Makes the folder if need be, and removes what is in it. */
bool empty_folder(struct context *ctx, const char *path);

/* NAME.ENDING for each of `endings`, which ends with NULL. */
bool remove_namesakes(struct context *ctx, const char *folder, const char *name,
                      const char *const *endings);
/* The same for each NAME whose file of the first ending begins with the heading for that very name.
 * A copy that the user made to edit is thus left alone. */
bool remove_generated(struct context *ctx, const char *folder,
                      const char *(*heading)(const char *name), const char *const *endings);

/* The bytes as they are, and a NUL. `size` may be NULL. */
const char *load_file(struct context *ctx, const char *path, size_t *size);
/* Replaces the file atomically. */
bool save_file(struct context *ctx, const char *path, const char *text);

/* 16 hexadecimal digits that tell contents apart. They guard against accidents, not forgery. */
const char *digest_text(const char *text);
const char *digest_file(struct context *ctx, const char *path);

#endif
