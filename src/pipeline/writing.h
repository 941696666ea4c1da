/* A run of the pipeline whose array goes to an output. */
#ifndef GLCP_PIPELINE_WRITING_H
#define GLCP_PIPELINE_WRITING_H

#include "formats/values/values.h"
#include "pipeline/pipeline.h"

/* Adds what the format needs to the options. */
void plan_for_format(const struct value_format *format, struct output *out,
                     struct pipeline_options *options);

/* After that run: writes what has not been streamed, flushes, and completes the figures. */
bool write_result(struct output *out, const struct value_format *format,
                  const struct dataset *dataset, struct pipeline_result *result);

#endif
