#include "formats/detect.h"

#include "base/path.h"
#include "base/text.h"
#include "base/text_reader.h"
#include "formats/indexes/signatures.h"
#include "formats/native/layout.h"

#include <ctype.h>

static struct span last_extension(struct span name)
{
    for (size_t i = name.length; i > 0; i--)
        if (name.text[i - 1] == '.')
            return span_after(name, i);
    return span_after(name, name.length);
}

bool has_gzip_extension(const char *path)
{
    const struct span last = last_extension(span_of(base_name(path)));
    return span_is_one_of(last, "gz bgz gzip");
}

struct span extension_of(const char *path)
{
    struct span name = span_of(base_name(path));
    if (has_gzip_extension(path))
        name.length -= last_extension(name).length + 1;
    return last_extension(name);
}

/* The next line that is neither blank nor a comment; empty at the end. */
static struct span next_content(struct span *rest, char comment)
{
    while (rest->length > 0) {
        const struct span line = span_trimmed(span_cut(rest, '\n'));
        if (line.length > 0 && line.text[0] != comment)
            return line;
    }
    return *rest;
}

static struct span without_dot_comments(struct span text)
{
    while (text.length > 0) {
        if (text.text[0] == '#' || span_starts_with(text, "//")) {
            span_cut(&text, '\n');
        } else if (span_starts_with(text, "/*")) {
            const char *const end = memmem(text.text + 2, text.length - 2, "*/", 2);
            text = span_after(text, end == NULL ? text.length : (size_t)(end + 2 - text.text));
        } else if (isspace((unsigned char)text.text[0])) {
            text = span_after(text, 1);
        } else {
            break;
        }
    }
    return text;
}

/* A keyword, and a brace on its line or at the start of the next. */
static bool is_dot(struct span text)
{
    text = without_dot_comments(text);
    struct span keyword = {text.text, 0};
    while (keyword.length < text.length && isalnum((unsigned char)text.text[keyword.length]))
        keyword.length++;
    if (!span_is_one_of(keyword, "strict digraph graph"))
        return false;
    text = without_dot_comments(span_after(text, keyword.length));
    return span_has(span_cut(&text, '\n'), '{') ||
           span_starts_with(without_dot_comments(text), "{");
}

/* A FASTQ record has a line that starts with '+' after lines of single words. */
static bool is_fasta_or_fastq(struct span text)
{
    if (span_starts_with(text, "#FASTG"))
        return true;
    struct span line = next_content(&text, ';');
    while (span_starts_with(line, "#"))
        line = next_content(&text, ';');
    if (!span_starts_with(line, "@"))
        return span_starts_with(line, ">");
    size_t letters = 0;
    do {
        line = next_content(&text, '\n');
        if (span_starts_with(line, "+"))
            return true;
        letters += line.length;
    } while (line.length > 0 && count_words(line) == 1);
    return line.length == 0 && letters > INPUT_HEAD / 2;
}

static bool ends_in_strand(struct span word)
{
    return word.length > 1 && strchr("+-", word.text[word.length - 1]) != NULL;
}

/* A segment with its length before its bases, or an edge between two strands. */
static bool is_gfa_2(char type, const struct span *words)
{
    uint64_t length = 0;
    if (type == 'E')
        return ends_in_strand(words[2]) && ends_in_strand(words[3]) && words[4].length > 0;
    return type == 'S' && parse_decimal(words[2].text, words[2].length, &length) &&
           (span_is(words[3], "*") ||
            (length > 1 && length == words[3].length && isalpha((unsigned char)words[3].text[0])));
}

/* Edges from a node called S or L look much like GFA, so one line must look like nothing else. */
static bool is_gfa(struct span text)
{
    bool only_segments = true;
    bool long_sequence = false;
    for (struct span line; (line = next_content(&text, '#')).length > 0;) {
        struct span words[5];
        for (size_t i = 0; i < COUNT_OF(words); i++)
            words[i] = span_next_word(&line);
        if (words[0].length != 1)
            return false;
        const char type = words[0].text[0];
        if ((type == 'H' && words[1].length > 5 && words[1].text[2] == ':') ||
            (type == 'L' && span_is_one_of(words[2], "+ -") && span_is_one_of(words[4], "+ -")) ||
            (type == 'S' && words[3].length > 5 && words[3].text[2] == ':') ||
            (type == 'S' && words[2].length > 5 && words[2].text[2] == ':') ||
            is_gfa_2(type, words))
            return true;
        only_segments = only_segments && type == 'S';
        long_sequence |= words[2].length > 1 && isalpha((unsigned char)words[2].text[0]);
    }
    return only_segments && long_sequence;
}

/* `n m source finals` and then three words a line; OpenFst's weights come on many lines. */
static bool is_inter(struct span text)
{
    struct span line = next_content(&text, '#');
    uint64_t header[4];
    for (size_t i = 0; i < COUNT_OF(header); i++) {
        const struct span word = span_next_word(&line);
        if (!parse_decimal(word.text, word.length, &header[i]))
            return false;
    }
    if (line.length > 0 || header[2] >= header[0])
        return false;
    uint64_t edges = 0;
    for (; edges < header[1] && (line = next_content(&text, '#')).length > 0; edges++)
        if (count_words(line) > 3)
            return false;
    return edges > 0 || header[1] == 0;
}

/* One line of bases and terminators. A long one may have its only terminator further on. */
static bool is_dna_bwt(const struct input *input)
{
    static const char symbols[] = "ACGTN$#\1";
    const size_t size =
        input->head_size - (input->head_size > 0 && input->head[input->head_size - 1] == '\n');
    size_t terminators = 0;
    for (size_t i = 0; i < size; i++) {
        if (memchr(symbols, input->head[i], sizeof symbols) == NULL)
            return false;
        terminators += input->head[i] < 'A';
    }
    return terminators < size && (terminators > 0 || size == INPUT_HEAD);
}

static bool head_starts_with(const struct input *input, const char *magic)
{
    return span_starts_with((struct span){(const char *)input->head, input->head_size}, magic);
}

bool is_match_index(const struct input *input, const char *path)
{
    return head_starts_with(input, INDEX_SIGNATURE) ||
           (span_is_any_case(extension_of(path), "glcpx") && !guess_format(input).certain);
}

struct guess guess_format(const struct input *input)
{
    char room[INPUT_HEAD];
    const struct span text = text_preview(input, room);
    if (head_starts_with(input, GLCP_SIGNATURE))
        return (struct guess){"glcp", true};
    if (sbwt_kind_of(input).writer != NO_SBWT)
        return (struct guess){"sbwt", true};
    if (foreign_bwt(input) != NULL)
        return (struct guess){"bwt", false};
    if (is_dna_bwt(input))
        return (struct guess){"bwt", false};
    if (is_dot(text))
        return (struct guess){"dot", true};
    if (is_fasta_or_fastq(text))
        return (struct guess){"fasta", false};
    if (is_gfa(text))
        return (struct guess){"gfa", false};
    if (is_inter(text))
        return (struct guess){"inter", false};
    struct span rest = text;
    const struct span first = next_content(&rest, '#');
    const bool comment = span_starts_with(first, "/*") || span_starts_with(first, "//");
    return (struct guess){comment ? "dot" : NULL, false};
}

bool check_not_foreign(const struct input *input)
{
    static const struct {
        const char *magic;
        const char *advice;
    } kinds[] = {
        {"BZh91AY", "compressed with bzip2; pipe it in through bzcat"},
        {"\xfd\x37zXZ", "compressed with xz; pipe it in through xzcat"},
        {"\x28\xb5\x2f\xfd", "compressed with Zstandard; pipe it in through zstdcat"},
        {"\x1f\x8b", "compressed with gzip twice; pipe it in through zcat"},
        {"PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as CSV"},
        {"\xd6\xfd\xb2\x7e", "a binary OpenFst file; pipe it in through fstprint --acceptor"},
        {"<?xml", "XML, which glcp does not read; Graphviz's graphml2gv converts GraphML"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (head_starts_with(input, kinds[i].magic))
            return fail(input->ctx, GLCP_ERROR_INPUT, "%s: the file is %s", input->name,
                        kinds[i].advice);
    return true;
}

/* A section such as @NFA-explicit, or any other with keys such as %Initial, as in the older VTF. */
static bool is_mata(struct span text)
{
    struct span line = next_content(&text, '#');
    struct span section = span_trimmed(span_cut(&line, '#'));
    if (!span_starts_with(section, "@") || count_words(section) != 1)
        return false;
    span_cut(&section, '-');
    return span_is_one_of(section, "explicit bits intervals") ||
           span_starts_with(next_content(&text, '#'), "%");
}

bool check_not_foreign_automaton(const struct input *input)
{
    char room[INPUT_HEAD];
    const struct span text = text_preview(input, room);
    if (is_mata(text))
        return fail(input->ctx, GLCP_ERROR_INPUT,
                    "%s: the file is an automaton of Mata or VATA, which glcp does not read; if "
                    "its symbols are explicit, pipe it in through grep -v '^[@%%]' and give "
                    "--columns from,label,to",
                    input->name);
    return !span_starts_with(without_dot_comments(text), "HOA: v") ||
           fail(input->ctx, GLCP_ERROR_INPUT,
                "%s: the file is an automaton in the HOA format, which glcp does not read: its "
                "labels are formulas, not symbols",
                input->name);
}
