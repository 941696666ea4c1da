/* FASTA, FASTQ and plain text: records of bytes, as the graph of their suffixes. */
#include "formats/sequences/gfa.h"
#include "graph/room.h"

bool read_bytes_as_record(struct reading *reading, struct sequences *sequences)
{
    struct context *const ctx = reading->ctx;
    uint8_t chunk[INPUT_HEAD];
    bool ok =
        check_room(ctx, INPUT_CHAINS, input_size(&reading->input) * sequences->nodes_per_byte);
    for (size_t size = sizeof chunk; ok && size == sizeof chunk;) {
        size = input_read(&reading->input, chunk, sizeof chunk);
        ok = sequences_append(ctx, sequences, chunk, size);
    }
    if (reading->input.failed)
        return false;
    if (ok && sequences_end_record(ctx, sequences))
        return true;
    locate_error(ctx, "%s", reading->input.name);
    return false;
}

static bool add_strand(struct context *ctx, const struct sequences *given, uint32_t record,
                       char sign, struct sequences *both)
{
    const uint8_t *const bases = given->bytes + record_start(given, record);
    const uint64_t length = given->ends[record] - record_start(given, record);
    if (length > 0 && !sequences_append(ctx, both, bases, length))
        return false;
    for (uint64_t i = 0; sign == '-' && i < length; i++)
        if ((both->bytes[both->size - 1 - i] = complement_of(bases[i])) == 0)
            return fail_input(ctx, "'%c' in record %u has no complement for --both-strands",
                              bases[i], record + 1);
    if (given->names.count == 0)
        return sequences_end_record(ctx, both);
    char *const name = format_text(ctx, "%s%c", string_at(&given->names, record), sign);
    const bool ok = name != NULL && string_list_add(ctx, &both->names, name, strlen(name)) &&
                    sequences_end_record(ctx, both);
    release(ctx, name);
    return ok;
}

/* Each record becomes NAME+, and NAME- follows it. */
static bool add_reverse_strands(struct context *ctx, struct sequences *sequences)
{
    struct sequences both = {.nodes_per_byte = sequences->nodes_per_byte};
    bool ok = true;
    for (uint32_t r = 0; ok && r < sequences->count; r++)
        ok = add_strand(ctx, sequences, r, '+', &both) && add_strand(ctx, sequences, r, '-', &both);
    sequences_free(ctx, sequences);
    *sequences = both;
    return ok;
}

bool dataset_of_records(struct context *ctx, const struct read_options *options,
                        struct sequences *sequences, struct dataset *dataset)
{
    dataset->origin.is_strings = true;
    dataset->origin.has_reverse = is_on(options->both_strands);
    if ((dataset->origin.has_reverse && !add_reverse_strands(ctx, sequences)) ||
        !sequences_to_graph(ctx, sequences, &dataset->graph))
        return false;
    dataset->graph.records = is_on(options->classic) ? sequences->count : 0;
    return true;
}

bool read_fasta(struct reading *reading, struct dataset *dataset)
{
    struct sequences sequences = {.nodes_per_byte = reading->options->computes};
    bool ok = read_records(reading, &sequences, NULL, NULL);
    if (ok) {
        reading->error_line = NO_LINE;
        ok = dataset_of_records(reading->ctx, reading->options, &sequences, dataset);
    }
    sequences_free(reading->ctx, &sequences);
    return ok;
}

bool read_text(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct sequences sequences = {.nodes_per_byte = reading->options->computes};
    const bool ok =
        read_bytes_as_record(reading, &sequences) &&
        (sequences.size > 0 || fail_input(ctx, "%s: the file is empty", reading->input.name)) &&
        (!reading->options->keep_names || string_list_add(ctx, &sequences.names, "text", 4)) &&
        dataset_of_records(ctx, reading->options, &sequences, dataset);
    sequences_free(ctx, &sequences);
    return ok;
}
