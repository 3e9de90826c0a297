#include "runtime/core/writing.h"

#include "base/support/decimal.h"
#include "base/support/real_text.h"
#include "base/support/utf8.h"

#include <string.h>

#define PUT(sink, literal) (sink)->put(sink, literal, sizeof(literal) - 1)

static bool put_scalar(imp_sink *sink, imp_type_kind kind, int64_t slot)
{
    if (kind == IMP_KIND_BOOL)
        return slot ? PUT(sink, "true") : PUT(sink, "false");
    char digits[IMP_SHORTEST_REAL_SIZE];
    return sink->put(sink, digits,
                     imp_is_real_kind(kind) ? imp_write_shortest(imp_slot_to_real(slot), digits)
                                            : imp_decimal_write(slot, digits));
}

static bool put_escape(imp_sink *sink, uint8_t byte)
{
    static const char escaped[] = "\n\t\r\"\\"; /* and its NUL */
    static const char letters[] = "ntr\"\\0";
    for (size_t i = 0; i < sizeof escaped; i++) {
        if (byte == (uint8_t)escaped[i])
            return PUT(sink, "\\") && sink->put(sink, &letters[i], 1);
    }
    static const char digits[] = "0123456789ABCDEF";
    return PUT(sink, "\\x") && sink->put(sink, &digits[byte / 16], 1) &&
           sink->put(sink, &digits[byte % 16], 1);
}

/* As a literal that gives the same bytes. */
static bool put_literal(imp_sink *sink, imp_text text)
{
    bool succeeded = PUT(sink, "\"");
    int64_t plain = 0; /* where the bytes start that have not been put yet */
    for (int64_t at = 0; at < text.length && succeeded;) {
        uint32_t character = 0;
        const size_t size =
            imp_utf8_decode(text.bytes + at, (size_t)(text.length - at), &character);
        if (size > 0 && character >= ' ' && character != '"' && character != '\\' &&
            character != 0x7F) {
            at += (int64_t)size;
        } else {
            succeeded = sink->put(sink, text.bytes + plain, (size_t)(at - plain)) &&
                        put_escape(sink, (uint8_t)text.bytes[at]);
            plain = ++at;
        }
        succeeded = succeeded && imp_machine_spend(sink->machine, sink->site, 0);
    }
    return succeeded &&
           (plain == text.length ||
            sink->put(sink, text.bytes + plain, (size_t)(text.length - plain))) &&
           PUT(sink, "\"");
}

/* `target` is the end of what has been put so far. */
static bool put_in_quote(imp_sink *sink, const char *bytes, size_t length)
{
    char *end = sink->target;
    const size_t room = IMP_LONGEST_QUOTE - (size_t)(end - sink->machine->input.quote);
    size_t kept = length < room ? length : room;
    while (kept > 0 && kept < length && imp_utf8_is_continuation(bytes[kept]))
        kept--;
    memcpy(end, bytes, kept);
    end[kept] = '\0';
    if (kept < length)
        memcpy(end + kept, "...", sizeof "...");
    sink->target = end + kept;
    return kept == length;
}

IMP_COLD bool imp_fail_quoting(imp_machine *machine, imp_site site, const imp_fault *fault,
                               imp_text text)
{
    imp_sink sink = {machine, site, put_in_quote, machine->input.quote};
    const int64_t enough = IMP_LONGEST_QUOTE + IMP_UTF8_LONGEST;
    put_literal(&sink, (imp_text){text.bytes, text.length < enough ? text.length : enough});
    return imp_machine_fail(machine, site, fault, imp_address_to_slot(machine->input.quote));
}

static bool put_opener(imp_sink *sink, const imp_datatype *type)
{
    if (type->kind != IMP_KIND_RECORD)
        return sink->put(sink, type->kind == IMP_KIND_MAP ? "{" : "[", 1);
    size_t length = 0;
    while (type->name[length] != '\0')
        length++;
    return sink->put(sink, type->name, length) && PUT(sink, "(");
}

/* Writes a leaf, or opens an aggregate and puts it on the path. */
IMP_NOINLINE static bool begin(imp_sink *sink, imp_path *path, const imp_datatype *type,
                               const void *value)
{
    if (imp_is_aggregate(type))
        return put_opener(sink, type) &&
               imp_path_descend(sink->machine, sink->site, path, type, value, NULL);
    return type->kind == IMP_KIND_TEXT
               ? put_literal(sink, imp_text_in(value))
               : put_scalar(sink, type->kind, imp_load_element(type->kind, value, 0));
}

static bool put_next(imp_sink *sink, imp_path *path)
{
    imp_level *level = &path->levels[path->count - 1];
    const imp_type_kind kind = level->type->kind;
    const bool is_first = level->position < 0;
    const imp_datatype *type;
    const char *part = imp_next_part(level, &type);
    if (!part) {
        path->count--;
        return sink->put(sink, kind == IMP_KIND_RECORD ? ")" : kind == IMP_KIND_MAP ? "}" : "]", 1);
    }
    return (is_first || PUT(sink, ", ")) &&
           (kind != IMP_KIND_MAP ||
            (begin(sink, path, imp_key_type(level->type), imp_current_key(level)) &&
             PUT(sink, ": "))) &&
           imp_machine_spend(sink->machine, sink->site, 0) && begin(sink, path, type, part);
}

IMP_NOINLINE bool imp_write_value(imp_sink *sink, const imp_datatype *type, const void *value)
{
    if (type->kind == IMP_KIND_TEXT) {
        const imp_text text = imp_text_in(value);
        return text.length == 0 || sink->put(sink, text.bytes, (size_t)text.length);
    }
    if (!imp_is_aggregate(type))
        return put_scalar(sink, type->kind, *(const int64_t *)value);
    imp_path path;
    imp_path_start(&path);
    bool succeeded = begin(sink, &path, type, value);
    while (succeeded && path.count > 0)
        succeeded = put_next(sink, &path);
    imp_path_end(sink->machine, &path);
    return succeeded;
}

static bool put_in_output(imp_sink *sink, const char *bytes, size_t length)
{
    return imp_output_text(sink->machine, sink->site, bytes, length);
}

bool imp_output_value(imp_machine *machine, imp_site site, const imp_datatype *type,
                      const void *value)
{
    imp_sink sink = {machine, site, put_in_output, NULL};
    return imp_write_value(&sink, type, value);
}

bool imp_output_variable(imp_machine *machine, imp_site site, const char *name, size_t length,
                         const imp_datatype *type, const int64_t *slots)
{
    static const char arrow[] = "\t-> ";
    return imp_output_text(machine, site, name, length) &&
           imp_output_text(machine, site, arrow, sizeof arrow - 1) &&
           imp_output_value(machine, site, type, slots) && imp_output_text(machine, site, "\n", 1);
}

static bool put_in_text(imp_sink *sink, const char *bytes, size_t length)
{
    return imp_append_to_text(sink->machine, sink->site, sink->target, bytes, (int64_t)length);
}

IMP_BUILTIN(text)
{
    if (type->kind == IMP_KIND_TEXT) {
        imp_share_text(slots, slots, 0, slots[IMP_LENGTH]);
        return true;
    }
    if (type->kind == IMP_KIND_INT) {
        const int64_t number = slots[0];
        char *digits = imp_new_text(machine, site, slots, (int64_t)imp_decimal_length(number));
        return digits && imp_decimal_write(number, digits) > 0;
    }
    int64_t text[IMP_MOST_VIEW_SLOTS] = {0};
    imp_sink sink = {machine, site, put_in_text, text};
    const bool succeeded = imp_write_value(&sink, type, imp_passed_value(type, slots));
    for (size_t i = 0; i < IMP_MOST_VIEW_SLOTS; i++)
        slots[i] = text[i];
    return succeeded;
}
