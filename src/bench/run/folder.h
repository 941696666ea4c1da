/* A results folder and its locks, which end with the process that holds them. All that is bulky or
 * tied to this machine goes in its scratch/, which git is told to ignore. */
#ifndef GLCP_BENCH_FOLDER_H
#define GLCP_BENCH_FOLDER_H

#include "bench/text/strings.h"

struct folder {
    const char *path;    /* as the user gave it */
    const char *scratch; /* absolute */
    int lock;
};

/* Makes the folder, and waits for its gate, which is held while a run sets up and while a report
 * is written. On failure the folder is closed. */
bool folder_enter(struct context *ctx, const char *path, struct folder *folder);
void folder_leave_gate(const struct folder *folder);
void folder_close(struct folder *folder);

/* At the gate: whether a run is measuring here. */
bool folder_is_busy(const struct folder *folder);

/* At the gate: false, with an error, if another run measures the input at this index. */
bool folder_claim(struct context *ctx, const struct folder *folder, size_t input);
bool refuse_busy_folder(struct context *ctx, const struct folder *folder);

/* Moves the manifest and the samples to a new folder earlier-N, and drops the cached inputs. */
bool folder_set_aside(struct context *ctx, const struct folder *folder);

/* Where the config was when it last ran here. That is kept in scratch/; NULL if it is not known. */
bool folder_note_config(struct context *ctx, const struct folder *folder, const char *path);
const char *folder_config(const struct folder *folder);

#endif
