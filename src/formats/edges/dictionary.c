#include "formats/edges/dictionary.h"

#include "base/text.h"
#include "formats/edges/columns.h"
#include "formats/text/labels.h"

/* Up to the next `sign` outside strings and brackets. */
static struct span next_part(struct span *rest, char sign)
{
    const char *const end = rest->text + rest->length;
    const char *at = rest->text;
    while (at < end && *at != sign) {
        const char *const after = after_python_value(at, end);
        at = after != NULL ? after : end;
    }
    const struct span part = span_between(rest->text, at);
    *rest = span_after(*rest, part.length + (part.length < rest->length));
    return span_trimmed(part);
}

static bool is_string(struct span value)
{
    return value.length >= 2 && strchr("'\"", value.text[0]) != NULL &&
           value.text[value.length - 1] == value.text[0];
}

static struct span unescaped(struct span text, char *room)
{
    static const char letters[] = "nrtxuU";
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        const bool is_escape = text.text[i] == '\\' && i + 1 < text.length;
        const char *const letter = is_escape ? strchr(letters, text.text[++i]) : NULL;
        const size_t kind = letter != NULL ? (size_t)(letter - letters) : 0;
        const size_t digits = kind < 3 ? 0 : (size_t)1 << (kind - 2);
        uint64_t code = 0;
        if (letter != NULL && digits == 0) {
            room[length++] = "\n\r\t"[kind];
        } else if (digits > 0 && parse_hexadecimal(span_after(text, i + 1), digits, &code) &&
                   code > 0) {
            length += encode_utf8(room + length, (uint32_t)code);
            i += digits;
        } else {
            room[length++] = text.text[i];
        }
    }
    return (struct span){room, length};
}

/* A list or a set, as its items with commas between them and without their quotes. */
static struct span items_of(struct span value, char *room)
{
    size_t length = 0;
    for (struct span rest = {value.text + 1, value.length - 2}; rest.length > 0;) {
        const struct span item = next_part(&rest, ',');
        const size_t quotes = is_string(item);
        length +=
            unescaped((struct span){item.text + quotes, item.length - 2 * quotes}, room + length)
                .length;
        room[length] = ',';
        length += rest.length > 0;
    }
    return (struct span){room, length};
}

bool refuse_unlabeled(struct reading *reading)
{
    return fail_input(reading->ctx,
                      "the edge's dictionary has no label; if it is under another key, "
                      "name that with --label-key");
}

bool take_dictionary_label(struct reading *reading, struct span *field, char *room)
{
    const char *const wanted = reading->options->label_key;
    struct span found = {field->text, 0};
    bool is_sure = false;
    for (struct span rest = {field->text + 1, field->length - 2}; rest.length > 0 && !is_sure;) {
        struct span value = next_part(&rest, ',');
        const struct span quoted = next_part(&value, ':');
        if (!is_string(quoted))
            continue;
        const struct span key = {quoted.text + 1, quoted.length - 2};
        bool strong = true;
        if (wanted != NULL ? span_is(key, wanted) : role_of(key, &strong) == LABEL) {
            found = span_trimmed(value);
            is_sure = strong;
        }
    }
    /* NumPy shows its scalars as np.int64(3). */
    if (span_starts_with(found, "np.") && found.text[found.length - 1] == ')') {
        found.length--;
        span_cut(&found, '(');
    }
    if (is_string(found))
        *field = unescaped((struct span){found.text + 1, found.length - 2}, room);
    else if (found.length >= 2 && strchr("[{(", found.text[0]) != NULL &&
             option_is(reading->options->labels, "list"))
        *field = items_of(found, room);
    else
        *field = is_missing_value(found) ? span_of("") : found;
    return field->length > 0 || refuse_unlabeled(reading);
}
