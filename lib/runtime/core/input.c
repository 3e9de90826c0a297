/* Reads integers. llvm/runtime/input.ll follows the same steps, for objects. */
#include "runtime/core/machine.h"

#include "base/diagnostics/reporter.h"
#include "base/support/decimal.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum {
    NO_BYTE = -1, /* the end of the input, or a failure */
    CONTROL_Z = 0x1A,
};

typedef struct word {
    uint64_t magnitude; /* stops growing once it is beyond any integer's */
    size_t length;
    bool has_digits;
    bool has_others;
    bool has_nul;
    uint32_t tail; /* the bytes above ASCII at its end, which may yet turn out to be a space */
    size_t tail_length;
    char text[IMP_LONGEST_QUOTE + sizeof "..."];
} word;

static bool take_from_stdio(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    const int byte = getchar();
    if (byte == EOF)
        return ferror(stdin) && imp_machine_fail_with_text(machine, site, IMP_FAULT_READ_FAILED,
                                                           imp_describe_errno(errno).text);
    input->buffer[0] = (char)byte;
    input->next = input->buffer;
    input->end = input->buffer + 1;
    return true;
}

/* Only the sole reader may read ahead. Others share stdio's buffer, unless they are metered: they
 * must never block, and stdio cannot say whether it would. */
IMP_NOINLINE static bool refill(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    if (input->is_text || !imp_rt_flush(machine) || !imp_rt_poll(machine, site))
        return false;
    if (!input->buffer)
        input->buffer = imp_reallocate(machine->allocator, NULL, IMP_BUFFER_SIZE, 1);
    if (!input->buffer)
        return imp_machine_fail(machine, site, IMP_FAULT_OUT_OF_MEMORY, 0);

    if (!input->is_sole_reader && !machine->is_metered)
        return take_from_stdio(machine, site);

    const size_t size = input->is_sole_reader ? IMP_BUFFER_SIZE : 1;
    for (bool must_wait = machine->is_metered;; must_wait |= errno == EAGAIN) {
        if (must_wait && !imp_machine_wait(machine, site, STDIN_FILENO, POLLIN))
            return false;
        const ssize_t count = read(STDIN_FILENO, input->buffer, size);
        if (count >= 0) {
            input->next = input->buffer;
            input->end = input->buffer + count;
            return count > 0;
        }
        if (errno != EINTR && errno != EAGAIN)
            return imp_machine_fail_with_text(machine, site, IMP_FAULT_READ_FAILED,
                                              imp_describe_errno(errno).text);
    }
}

static int32_t next_byte(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    const bool has_byte = input->next != input->end || refill(machine, site);
    return has_byte && input->next ? (uint8_t)*input->next++ : NO_BYTE;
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
    if (imp_is_digit((char)byte)) {
        w->has_digits = true;
        w->magnitude = w->magnitude > INT64_MAX / 10 ? UINT64_MAX : w->magnitude * 10 + byte - '0';
    } else {
        w->has_others |= w->length > 1 || (byte != '+' && byte != '-');
        w->has_nul |= byte == 0;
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

static bool reject(imp_machine *machine, imp_site site, word *w)
{
    if (w->length > IMP_LONGEST_QUOTE)
        memcpy(w->text + IMP_LONGEST_QUOTE, "...", sizeof "...");
    else
        w->text[w->length] = '\0';
    const imp_fault malformed = w->has_nul ? IMP_FAULT_WIDE_INPUT : IMP_FAULT_NOT_AN_INTEGER;
    return imp_machine_fail_with_text(
        machine, site, is_malformed(w) ? malformed : IMP_FAULT_INPUT_OUT_OF_RANGE, w->text);
}

static bool ask_host(imp_machine *machine, imp_site site)
{
    const imp_input *input = &machine->input;
    if (!imp_rt_flush(machine))
        return false;
    int64_t value = 0;
    const bool succeeded = input->on_read(input->data, machine->run, &value);
    machine->words[IMP_WORD_VALUE] = value;
    return imp_machine_check_callback(machine, site, succeeded, IMP_FAULT_END_OF_INPUT, "");
}

IMP_NOINLINE static bool read_carefully(imp_machine *machine, imp_site site)
{
    word w = {0};
    read_word(machine, site, &w);
    if (w.length == 0 || machine->failure.fault != IMP_FAULT_NONE)
        return imp_machine_fail(machine, site, IMP_FAULT_END_OF_INPUT, 0);
    const bool is_negative = w.text[0] == '-';
    if (is_malformed(&w) || w.magnitude > (uint64_t)INT64_MAX + is_negative)
        return reject(machine, site, &w);
    machine->words[IMP_WORD_VALUE] = (int64_t)(is_negative ? 0 - w.magnitude : w.magnitude);
    return true;
}

/* Nearly every word is a few digits, perhaps after a minus, and ends inside the buffer. */
static bool read_plain(imp_input *input, int64_t *value)
{
    const char *text = input->next;
    if (!text || input->end - text <= IMP_LONGEST_PLAIN_WORD)
        return false;
    const size_t first = text[0] == '-';
    size_t length = first;
    int64_t magnitude = 0;
    for (; length < IMP_LONGEST_PLAIN_WORD && imp_is_digit(text[length]); length++)
        magnitude = magnitude * 10 + (text[length] - '0');
    if (length == first || (text[length] != ' ' && text[length] != '\n'))
        return false;
    *value = first ? -magnitude : magnitude;
    input->next += length + 1;
    return true;
}

bool imp_rt_read(imp_machine *machine, imp_site site)
{
    if (machine->input.on_read)
        return ask_host(machine, site);
    return read_plain(&machine->input, &machine->words[IMP_WORD_VALUE]) ||
           read_carefully(machine, site);
}
