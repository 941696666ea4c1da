#include "formats/sequences/queries.h"

#include "formats/detect.h"

/* What a record costs beside its name and its symbols, so that empty ones fill a batch too. */
enum { RECORD_BYTES = 16 };

static bool name_query(void *user, struct span header)
{
    struct records *const records = user;
    const struct span name = span_next_word(&header);
    return string_list_add(records->reading->ctx, &records->sequences->names, name.text,
                           name.length);
}

static bool check_not_graph(const struct input *input)
{
    const struct guess guess = guess_format(input);
    return !(guess.certain || option_is(guess.format, "gfa")) ||
           fail_input(input->ctx,
                      "%s: the file is a graph or an index; the queries come after that, as FASTA "
                      "or FASTQ",
                      input->name);
}

bool query_file_open(struct context *ctx, const char *path, const struct read_options *options,
                     struct query_file *file)
{
    *file = (struct query_file){
        {.from = "fasta", .encoding = options->encoding, .comments = options->comments},
        {.ctx = ctx, .path = path, .options = &file->options},
        {.reading = &file->reading, .take_header = name_query, .user = &file->records}};
    struct reading *const reading = &file->reading;
    return check_read_options(ctx, file->options, path, "fasta") &&
           input_open(ctx, path, &reading->input) && check_not_foreign(&reading->input) &&
           check_not_graph(&reading->input) &&
           text_open(&reading->input, options->encoding, &reading->text) &&
           finish_text(reading, records_open(&file->records));
}

bool query_file_read(struct query_file *file, enum spelling spelling, uint64_t size,
                     struct sequences *batch)
{
    struct records *const records = &file->records;
    records->sequences = batch;
    records->spelling = spelling;
    batch->size = batch->count = batch->names.count = 0;
    bool ok = true;
    for (uint64_t filled = 0; ok && !records->at_end && filled < size;) {
        const uint32_t sound = batch->count;
        ok = records_next(records);
        if (!ok)
            batch->count = sound;
        else if (batch->count > 0)
            filled = batch->size + batch->names.starts[batch->count] +
                     (uint64_t)RECORD_BYTES * batch->count;
    }
    return finish_text(&file->reading, ok);
}

void query_file_close(struct query_file *file)
{
    text_close(&file->reading.text);
    input_close(&file->reading.input);
}
