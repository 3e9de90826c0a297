/* Reads numbers. */
#include "runtime/core/machine.h"

#include "base/support/real_text.h"

#include <string.h>

enum {
    NO_BYTE = -1, /* the end of the input, or a failure */
    CONTROL_Z = 0x1A,
    LONGEST_PLAIN_WORD = 18, /* so many digits cannot overflow */
};

typedef struct word {
    uint64_t magnitude; /* stops growing once it is beyond any integer's */
    size_t length;
    bool has_digits;
    bool has_others;
    bool has_nul;
    bool has_comma;
    uint32_t tail; /* the bytes above ASCII at its end, which may yet turn out to be a space */
    size_t tail_length;
    char *text;            /* its start, to quote */
    imp_real_reader *real; /* NULL for an integer */
} word;

IMP_NOINLINE static bool refill(imp_machine *machine, imp_site site)
{
    return !machine->input.is_text && imp_rt_flush(machine) && imp_rt_poll(machine, site) &&
           imp_read_standard_input(machine, site);
}

bool imp_input_has_byte(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    return (input->next != input->end || refill(machine, site)) && input->next;
}

static int32_t next_byte(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    const int32_t byte = imp_input_has_byte(machine, site) ? (uint8_t)*input->next++ : NO_BYTE;
    input->has_started = true;
    input->ended_at_cr = byte == '\r';
    return byte;
}

static void add_byte(word *w, uint8_t byte)
{
    if (w->length < IMP_LONGEST_QUOTE)
        w->text[w->length] = (char)(byte < ' ' || byte == 0x7F ? '?' : byte);
    w->length++;
    if (byte >= 0x80) {
        w->tail = w->tail << 8 | byte;
        w->tail_length++;
        return;
    }
    w->has_nul |= byte == 0;
    w->has_comma |= byte == ',';
    if (w->real) {
        imp_real_reader_take(w->real, (char)byte);
        w->has_others |= w->real->part == IMP_REAL_MALFORMED;
    } else if (imp_is_digit((char)byte)) {
        w->has_digits = true;
        w->magnitude = w->magnitude > INT64_MAX / 10 ? UINT64_MAX : w->magnitude * 10 + byte - '0';
    } else {
        w->has_others |= w->length > 1 || (byte != '+' && byte != '-');
    }
    w->has_others |= w->tail_length > 0;
    w->tail = 0;
    w->tail_length = 0;
}

/* A no-break space, in UTF-8 or Latin-1, or a byte-order mark. */
static bool take_wide_space(word *w)
{
    if (w->tail != 0xC2A0 && w->tail != 0xA0 && w->tail != 0xEFBBBF)
        return false;
    w->length -= w->tail_length;
    w->tail = 0;
    w->tail_length = 0;
    return true;
}

static bool is_malformed(const word *w)
{
    return w->has_others || w->tail_length > 0 || !w->has_digits;
}

/* A short tail may yet be a space. */
static bool is_hopeless(const word *w)
{
    return w->tail_length > 0 ? w->tail_length > 3 : w->has_others || w->magnitude == UINT64_MAX;
}

/* An endless word is given up once it is wrong, and long enough to quote. */
static void read_word(imp_machine *machine, imp_site site, word *w)
{
    for (int32_t byte; (byte = next_byte(machine, site)) != NO_BYTE;) {
        bool is_space = byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == CONTROL_Z;
        if (!is_space) {
            add_byte(w, (uint8_t)byte);
            is_space = take_wide_space(w);
        }
        if (is_space ? w->length > 0 : w->length > IMP_LONGEST_QUOTE && is_hopeless(w))
            return;
    }
}

static bool reject(imp_machine *machine, imp_site site, word *w, const imp_fault *fault)
{
    if (w->length > IMP_LONGEST_QUOTE)
        memcpy(w->text + IMP_LONGEST_QUOTE, "...", sizeof "...");
    else
        w->text[w->length] = '\0';
    return imp_machine_fail(machine, site, fault, imp_address_to_slot(w->text));
}

IMP_NOINLINE static bool read_carefully(imp_machine *machine, imp_site site)
{
    word w = {.text = machine->input.quote};
    read_word(machine, site, &w);
    if (w.length == 0 || machine->failure.fault)
        return imp_machine_fail(machine, site, &imp_fault_end_of_input, 0);
    const bool is_negative = w.text[0] == '-';
    if (is_malformed(&w))
        return reject(machine, site, &w,
                      w.has_nul ? &imp_fault_wide_input : &imp_fault_not_an_integer);
    if (w.magnitude > (uint64_t)INT64_MAX + is_negative)
        return reject(machine, site, &w, &imp_fault_input_out_of_range);
    machine->words[IMP_WORD_VALUE] = (int64_t)(is_negative ? 0 - w.magnitude : w.magnitude);
    return true;
}

/* Nearly every word is a few digits, perhaps after a minus, and ends inside the buffer. */
static bool read_plain(imp_input *input, int64_t *value)
{
    const char *text = input->next;
    if (!text || input->end - text <= LONGEST_PLAIN_WORD)
        return false;
    const size_t first = text[0] == '-';
    size_t length = first;
    int64_t magnitude = 0;
    for (; length < LONGEST_PLAIN_WORD && imp_is_digit(text[length]); length++)
        magnitude = magnitude * 10 + (text[length] - '0');
    if (length == first || (text[length] != ' ' && text[length] != '\n'))
        return false;
    *value = first ? -magnitude : magnitude;
    input->next += length + 1;
    input->has_started = true;
    input->ended_at_cr = false;
    return true;
}

bool imp_input_integer(imp_machine *machine, imp_site site)
{
    return read_plain(&machine->input, &machine->words[IMP_WORD_VALUE]) ||
           read_carefully(machine, site);
}

/* What `print` writes for a real with no digits, so that its output can be read back. */
static bool read_name(const word *w, double *real)
{
    const char *name = w->text + (w->text[0] == '-' || w->text[0] == '+');
    if (w->length != (size_t)(name - w->text) + 3)
        return false;
    const bool is_infinite = name[0] == 'i' && name[1] == 'n' && name[2] == 'f';
    *real = is_infinite ? __builtin_inf() : __builtin_nan("");
    *real = w->text[0] == '-' ? -*real : *real;
    return is_infinite || (name[0] == 'n' && name[1] == 'a' && name[2] == 'n');
}

static const imp_fault *fault_of_real(const word *w)
{
    if (w->has_nul)
        return &imp_fault_wide_real;
    return w->has_comma ? &imp_fault_decimal_comma : &imp_fault_not_a_real;
}

IMP_NOINLINE bool imp_input_real(imp_machine *machine, imp_site site)
{
    imp_real_reader reader;
    imp_real_reader_start(&reader);
    word w = {.text = machine->input.quote, .real = &reader};
    read_word(machine, site, &w);
    if (w.length == 0 || machine->failure.fault)
        return imp_machine_fail(machine, site, &imp_fault_end_before_real, 0);
    double real;
    w.has_digits = imp_real_reader_is_complete(&reader);
    if (is_malformed(&w) && !read_name(&w, &real))
        return reject(machine, site, &w, fault_of_real(&w));
    if (!is_malformed(&w) && !imp_real_reader_finish(&reader, &real))
        return reject(machine, site, &w, &imp_fault_real_too_large);
    machine->words[IMP_WORD_VALUE] = imp_real_to_slot(real);
    return true;
}
