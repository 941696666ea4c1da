/* `glcp report`: from a folder's manifest and samples to its tables, plots and page. */
#ifndef GLCP_BENCH_REPORT_H
#define GLCP_BENCH_REPORT_H

#include "base/context.h"

/* Prints the winners and the claims. `finding` is set by a wrong or crashed case, or a failed
 * claim. The title and the queries come from `config` or, for NULL, from the config that last ran
 * here, if it is still there. Without gnuplot it writes all the rest, and then fails. */
bool write_report(struct context *ctx, const char *folder, const char *config, bool *finding);

/* Removes what write_report made, which new samples would outdate. */
bool remove_report(struct context *ctx, const char *folder);

#endif
