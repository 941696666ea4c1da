#include "base/output.h"
#include "base/text.h"
#include "formats/detect.h"
#include "formats/indexes/triple_files.h"
#include "formats/reading.h"
#include "graph/folding.h"

static const struct format formats[] = {
    {"dot", "Graphviz's language, directed, with a label on each edge", "dot gv", false, READS_TEXT,
     read_dot, write_dot},
    {"fstdraw", "DOT as OpenFst draws it, with both tapes and the weight in a label", "", false,
     READS_TEXT, read_fstdraw, NULL},
    {"edges", "`from to label` on each line: edge lists, CSV, TSV and OpenFst text",
     "edges edgelist el csv tsv att", false, READS_TEXT, read_edges, write_edges},
    {"inter", "an automaton as `n m source finals`, then `from label to` on each line", "inter dfa",
     false, READS_TEXT, read_inter, NULL},
    {"triple", "a pseudoforest as BASE.L, BASE.out and BASE.in", "L", true, OPENS_ITS_FILES,
     read_triple, write_triple},
    {"gfa", "GFA 1: a node per base, on both strands", "gfa gfa1 gfa2", false, READS_TEXT, read_gfa,
     NULL},
    {"unitigs", "FASTA with links in its headers, as BCALM and GGCAT write it; needs -k", "", false,
     READS_TEXT, read_unitigs, NULL},
    {"fasta", "FASTA or FASTQ: the suffixes of each record",
     "fa fasta fna faa ffn frn fas fq fastq fastg", false, READS_TEXT, read_fasta, NULL},
    {"text", "the suffixes of a file's bytes", "", false, READS_BYTES, read_text, NULL},
    {"sbwt", "an SBWT of algbio/SBWT, its ASCII export or sbwt-rs; it gives the LCS array", "sbwt",
     true, READS_BYTES, read_sbwt, NULL},
    {"bwt", "a plain BWT, a byte a symbol; it gives the classic array", "bwt ebwt fmd fmr", true,
     READS_BYTES, read_bwt, NULL},
    {"glcp", "glcp's own binary file, for a graph or a pseudoforest", "glcp", false, READS_BYTES,
     read_glcp, write_glcp},
};

const struct format *format_at(size_t index)
{
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

static const struct format *format_named(struct context *ctx, const char *name, bool to_write)
{
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if ((!to_write || formats[i].write != NULL) &&
            suggestion_offer(&suggestion, formats[i].name))
            return &formats[i];
    set_unknown_error(ctx, to_write ? "output format" : "format", &suggestion);
    return NULL;
}

static const struct format *format_by_extension(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (span_is_one_of(extension_of(path), formats[i].extensions))
            return &formats[i];
    return NULL;
}

/* `guessed` is set if the extension does not vouch for the format. */
static const struct format *tell_format(struct reading *reading, bool *guessed)
{
    const struct guess guess = guess_format(&reading->input);
    const struct format *const named = format_by_extension(reading->path);
    if (named != NULL && !guess.certain)
        return named;
    *guessed = !guess.certain;
    return format_named(reading->ctx, guess.format != NULL ? guess.format : "edges", false);
}

static bool read_as(struct reading *reading, const struct format *format, struct dataset *dataset)
{
    const struct read_options *const options = reading->options;
    reading->report.format = format->name;
    if (!check_read_options(reading->ctx, *options, reading->path, format->name))
        return false;
    if (format->access != READS_TEXT)
        return format->read(reading, dataset);
    if (!check_not_foreign(&reading->input) ||
        (options->skip_lines == NULL && !check_not_foreign_automaton(&reading->input)) ||
        !text_open(&reading->input, options->encoding, &reading->text))
        return false;
    if (reading->text.at == reading->text.end)
        return fail_input(reading->ctx, "%s: the file is empty", reading->input.name);
    return finish_text(reading, format->read(reading, dataset));
}

static void mention_guess(struct context *ctx, const struct format *format)
{
    char cause[MESSAGE_SIZE];
    memcpy(cause, ctx->message, sizeof cause);
    const glcp_status status = ctx->status;
    clear_error(ctx);
    set_error(ctx, status, "%s (the format was taken to be %s; --from names another, such as text)",
              cause, format->name);
}

/* A .glcp file has no field for this, but only the nodes of strings are named in falling order. */
static void note_origin(const struct format *format, struct dataset *dataset)
{
    const struct node_names *const names = &dataset->graph.names;
    struct origin *const origin = &dataset->origin;
    origin->is_strings = format->read == read_fasta || format->read == read_text ||
                         dataset->forest.is_classic || dataset->graph.records > 0 ||
                         (names->stems.count > 1 && names->runs[1].step < 0);
    origin->is_segments = format->read == read_gfa || format->read == read_unitigs;
    origin->ignores_case = origin->is_segments || format->read == read_fasta;
}

static bool open_and_read(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    const char *from = reading->options->from;
    if (from == NULL && names_a_triple(reading->path))
        from = "triple";
    const struct format *format = NULL;
    if (from != NULL && (format = format_named(ctx, from, false)) == NULL)
        return false;
    if ((format == NULL || format->access != OPENS_ITS_FILES) &&
        !input_open(ctx, reading->path, &reading->input))
        return false;
    if ((format == NULL || reading->options->take_index != NULL) &&
        is_match_index(&reading->input, format == NULL ? reading->path : ""))
        return reading->options->take_index != NULL
                   ? reading->options->take_index(reading->options->user, reading)
                   : fail_input(ctx, "%s: the file is an index, which only `glcp match` reads",
                                reading->input.name);
    bool guessed = false;
    if (format == NULL && (format = tell_format(reading, &guessed)) == NULL)
        return false;
    if (read_as(reading, format, dataset)) {
        note_origin(format, dataset);
        return true;
    }
    if (guessed && !reading->input.failed && (reading->text.size > 0 || format->read == read_bwt) &&
        (ctx->status == GLCP_ERROR_INPUT || ctx->status == GLCP_ERROR_LIMIT))
        mention_guess(ctx, format);
    return false;
}

static void close_reading(struct reading *reading)
{
    text_close(&reading->text);
    input_close(&reading->input);
}

bool read_dataset(struct context *ctx, const char *path, const struct read_options *options,
                  struct dataset *dataset)
{
    return read_and_report(ctx, path, options, dataset, &(struct read_report){0});
}

bool read_and_report(struct context *ctx, const char *path, const struct read_options *options,
                     struct dataset *dataset, struct read_report *report)
{
    *dataset = (struct dataset){0};
    struct reading reading = {.ctx = ctx, .path = path, .options = options};
    bool ok = open_and_read(&reading, dataset);
    *report = reading.report;
    close_reading(&reading);
    ok = ok && (dataset->is_forest || dataset_nodes(dataset) == 0 ||
                (options->folds ? graph_fold : graph_spell_out)(ctx, &dataset->graph));
    if (!ok)
        dataset_free(ctx, dataset);
    return ok;
}

bool read_sequences(struct context *ctx, const char *path, struct sequences *sequences,
                    bool *has_records)
{
    struct reading reading = {.ctx = ctx, .path = path, .options = &(struct read_options){0}};
    if (!input_open(ctx, path, &reading.input))
        return false;
    bool guessed = false;
    const struct format *const format = tell_format(&reading, &guessed);
    *has_records = format != NULL && format->read == read_fasta;
    const bool ok = *has_records
                        ? check_not_foreign(&reading.input) &&
                              text_open(&reading.input, NULL, &reading.text) &&
                              finish_text(&reading, read_records(&reading, sequences, NULL, NULL))
                        : read_bytes_as_record(&reading, sequences);
    close_reading(&reading);
    return ok;
}

bool check_not_compressed(struct context *ctx, const char *path)
{
    return path == NULL || !has_gzip_extension(path) ||
           fail(ctx, GLCP_ERROR_ARGUMENT,
                "%s: glcp does not compress; write to standard output and pipe it into gzip", path);
}

const struct format *choose_output_format(struct context *ctx, const char *to, const char *path)
{
    const bool standard = named_descriptor(path) >= 0;
    if (!check_not_compressed(ctx, path))
        return NULL;
    const struct format *const format = to != NULL ? format_named(ctx, to, true)
                                        : standard ? format_named(ctx, "dot", true)
                                                   : format_by_extension(path);
    if (format == NULL || format->write == NULL)
        set_error(ctx, GLCP_ERROR_ARGUMENT,
                  "%s: the extension names no format that glcp writes; use .dot, .edges, .glcp or "
                  ".L, or give --to",
                  path);
    else if (standard && format->access == OPENS_ITS_FILES)
        set_error(ctx, GLCP_ERROR_ARGUMENT, "a %s is several files, so it needs -o BASE",
                  format->name);
    else
        return format;
    return NULL;
}

bool write_dataset(struct context *ctx, const char *path, const struct format *format,
                   const struct dataset *dataset)
{
    if (format->needs_forest && !dataset->is_forest)
        return fail(ctx, GLCP_ERROR_ARGUMENT, "a %s holds a pseudoforest; reduce the graph first",
                    format->name);
    if (format->write != write_glcp && (dataset->forest.is_classic || dataset->graph.records > 0))
        give_warning(ctx, "only a .glcp file keeps that terminators never match, so this one will "
                          "not give the classic array");
    struct graph_view view;
    struct dataset plain = *dataset;
    bool ok = view_spelled_out(ctx, &dataset->graph, &view);
    plain.graph = view.graph;
    ok = ok && format->write(ctx, path, &plain);
    view_close(ctx, &view);
    return ok;
}
