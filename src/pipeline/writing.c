#include "pipeline/writing.h"

void plan_for_format(const struct value_format *format, struct output *out,
                     struct pipeline_options *options)
{
    options->reduced |= format->stream != NULL;
    options->keeps_dataset |= format->write_strings != NULL;
    options->keeps_reduction |= format->write_strings != NULL;
    options->reads_chunks = format->write != NULL;
    options->receive = format->stream;
    options->user = out;
}

bool write_result(struct output *out, const struct value_format *format,
                  const struct dataset *dataset, struct pipeline_result *result)
{
    struct stopwatch watch = stopwatch_start(&result->stats.times);
    if (format->write != NULL)
        format->write(out, &result->values);
    const bool ok = (format->write_strings == NULL ||
                     format->write_strings(out, dataset, &result->reduction, &result->values)) &&
                    output_flush(out);
    lap(&watch, PHASE_WRITE);
    result->stats.peak_bytes = (uint64_t)out->ctx->peak_bytes;
    return ok;
}
