/* Between texts and numbers. */
#include "base/support/decimal.h"
#include "base/support/real_text.h"
#include "base/support/utf8.h"
#include "runtime/core/writing.h"

enum {
    LAST_CODE_POINT = 0x10FFFF,
    FIRST_SURROGATE = 0xD800,
    LAST_SURROGATE = 0xDFFF,
    LONGEST_PLAIN_INT = 18, /* so many digits cannot overflow */
};

static bool parse_plain_int(imp_text text, int64_t *number)
{
    const int64_t first = text.length > 0 && text.bytes[0] == '-';
    if (text.length == first || text.length > LONGEST_PLAIN_INT)
        return false;
    int64_t magnitude = 0;
    for (int64_t i = first; i < text.length; i++) {
        if (text.bytes[i] < '0' || text.bytes[i] > '9')
            return false;
        magnitude = magnitude * 10 + (text.bytes[i] - '0');
    }
    *number = first ? -magnitude : magnitude;
    return true;
}

/* It reads the text as the input, so it takes just what `read` does, and then expects the end. */
IMP_NOINLINE static bool parse_as_input(imp_machine *machine, imp_site site, imp_text text,
                                        bool is_real, int64_t *number)
{
    const imp_input input = machine->input;
    machine->input = (imp_input){text.bytes, text.bytes + text.length, .is_text = true};
    bool is_valid = is_real ? imp_input_real(machine, site) : imp_input_integer(machine, site);
    *number = machine->words[IMP_WORD_VALUE];
    if (is_valid && machine->input.next != machine->input.end)
        is_valid =
            !imp_input_integer(machine, site) && machine->failure.fault == &imp_fault_end_of_input;
    machine->failure.fault = NULL;
    machine->input = input;
    return is_valid;
}

/* With a fault, a text that is no number fails. Without, the result says whether it is one. */
static bool parse(imp_machine *machine, imp_site site, int64_t *slots, bool is_real,
                  const imp_fault *fault)
{
    const imp_text text = imp_text_in(slots);
    int64_t number = 0;
    const bool is_valid =
        (!is_real && parse_plain_int(text, &number)) ||
        (text.length > 0 && parse_as_input(machine, site, text, is_real, &number));
    if (fault && !is_valid)
        return imp_fail_quoting(machine, site, fault, text);
    slots[0] = fault ? number : is_valid;
    return imp_machine_spend(machine, site, text.length);
}

IMP_BUILTIN(parse_int)
{
    return parse(machine, site, slots, false, &imp_fault_invalid_int);
}

IMP_BUILTIN(parse_real)
{
    return parse(machine, site, slots, true, &imp_fault_invalid_real);
}

IMP_BUILTIN(is_int)
{
    return parse(machine, site, slots, false, NULL);
}

IMP_BUILTIN(is_real)
{
    return parse(machine, site, slots, true, NULL);
}

IMP_BUILTIN(fixed_text)
{
    if (slots[1] < 0 || slots[1] > IMP_MOST_PLACES)
        return imp_machine_fail(machine, site, &imp_fault_places, slots[1]);
    char digits[IMP_FIXED_REAL_SIZE];
    const size_t length = imp_write_fixed(imp_slot_to_real(slots[0]), (int32_t)slots[1], digits);
    return imp_copy_bytes_to_text(machine, site, slots, digits, (int64_t)length);
}

#define FOUR_FROM(n) (n), (n) + 1, (n) + 2, (n) + 3
#define SIXTEEN_FROM(n) FOUR_FROM(n), FOUR_FROM((n) + 4), FOUR_FROM((n) + 8), FOUR_FROM((n) + 12)

IMP_BUILTIN(char)
{
    static const char ascii[] = {SIXTEEN_FROM(0),  SIXTEEN_FROM(16), SIXTEEN_FROM(32),
                                 SIXTEEN_FROM(48), SIXTEEN_FROM(64), SIXTEEN_FROM(80),
                                 SIXTEEN_FROM(96), SIXTEEN_FROM(112)};
    const int64_t point = slots[0];
    if (point < 0 || point > LAST_CODE_POINT ||
        (point >= FIRST_SURROGATE && point <= LAST_SURROGATE))
        return imp_machine_fail(machine, site, &imp_fault_code_point, point);
    if (point < (int64_t)sizeof ascii) {
        slots[IMP_ADDRESS] = imp_address_to_slot(&ascii[point]);
        slots[IMP_LENGTH] = 1;
        slots[IMP_OWNER] = IMP_STATIC_TEXT;
        return true;
    }
    char bytes[IMP_UTF8_LONGEST];
    return imp_copy_bytes_to_text(machine, site, slots, bytes,
                                  (int64_t)imp_utf8_encode((uint32_t)point, bytes));
}

IMP_BUILTIN(fail)
{
    return imp_machine_fail_with_text(machine, site, &imp_fault_failed, imp_text_in(slots).bytes,
                                      (size_t)slots[IMP_LENGTH]);
}
