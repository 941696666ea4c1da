/* The options that say how to read a file. This one list makes the flags of the commands, the
 * options of the library and the keys of a config. */
#ifndef GLCP_FORMATS_OPTIONS_H
#define GLCP_FORMATS_OPTIONS_H

#include "base/context.h"

/* X(key, flag, letter, value, formats, help). A value with bars lists the choices, and NULL is for
 * a switch. An option is refused with any format but those named, if some are. */
// clang-format off
#define READ_OPTIONS(X) \
    X(from, "--from", 0, "FORMAT", NULL, "the input's format; by default told from content and name") \
    X(labels, "--labels", 0, "list|whole", NULL, "whether a label like 'a,b' or 'a-c' is several symbols") \
    X(encoding, "--encoding", 0, "NAME", NULL, "of text that is not Unicode, such as windows-1252") \
    X(columns, "--columns", 0, "LIST", "edges dot fstdraw", "an edge list's columns, such as label,from,to") \
    X(skip_lines, "--skip-lines", 0, "N", "edges", "lines to pass over at the top of an edge list") \
    X(label_key, "--label-key", 0, "KEY", "edges", "the label's key in networkx's dictionaries") \
    X(comments, "--comments", 0, "skip|keep", NULL, "for lines that could be comments or data") \
    X(start_arrows, "--start-arrows", 0, "drop|keep", NULL, "for DOT's labeled edges from invisible nodes") \
    X(long_overlaps, "--long-overlaps", 0, "refuse|skip", NULL, "for GFA links that overlap more than a segment") \
    X(kmer_size, "--kmer-size", 'k', "K", "unitigs", "the k of unitigs, which overlap by K - 1") \
    X(terminator, "--terminator", 0, "C", "bwt", "a BWT's terminator: a character, or a byte such as 0x00") \
    X(order, "--order", 0, "SYMBOLS", "bwt", "the order of a BWT's symbols, such as ACGTN") \
    X(no_check, "--no-check", 0, NULL, "bwt", "do not check that a BWT's rows all lead to a terminator") \
    X(classic, "--classic", 0, NULL, "fasta text bwt", "the classic array: a value per suffix of each record") \
    X(both_strands, "--both-strands", 0, NULL, "fasta gfa unitigs", "add the reverse complement of each FASTA or FASTQ record")
// clang-format on

struct reading;

/* All zero asks for the defaults. Each string is its flag's value, or NULL. */
struct read_options {
#define AS_FIELD(key, ...) const char *key;
    READ_OPTIONS(AS_FIELD)
#undef AS_FIELD
    bool folds;      /* a graph that is mostly chains comes folded */
    bool computes;   /* refuse an input at once whose array could not be computed in memory */
    bool keep_names; /* without it the nodes' names may be left out, to save memory */
    /* If not NULL, this gets a file of `glcp index`, unread, and the dataset stays empty. */
    bool (*take_index)(void *user, struct reading *reading);
    void *user;
};

struct read_option {
    const char *key, *flag, *value, *formats, *help;
    size_t offset;
};

/* NULL past the end. */
const struct read_option *read_option_at(size_t index);

static inline const char **option_in(struct read_options *options, const struct read_option *option)
{
    return (const char **)(void *)((char *)options + option->offset);
}

/* GLCP_ERROR_ARGUMENT for a value that is none of the option's choices. */
bool check_choice(struct context *ctx, const struct read_option *option, const char *value);

/* The same for all the options, and for one that is not for this format. */
bool check_read_options(struct context *ctx, struct read_options options, const char *path,
                        const char *format);

/* `option` may be NULL. A switch is off if it is that, "0" or "false". */
bool is_on(const char *option);
bool option_is(const char *option, const char *value);

#endif
