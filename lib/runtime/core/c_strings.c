/* The strings in a host's struct. The first three slots are the struct's address, the offset of the
 * field, and its capacity, or 0 for a pointer. */
#include "runtime/core/texts.h"

#include <string.h>

/* The host may change the string at any callback, so the text is a copy. */
IMP_BUILTIN(c_string)
{
    const void *field = imp_slot_to_address(slots[0] + slots[1]);
    const char *bytes = field;
    const int64_t most = slots[2] > 0 ? slots[2] : INT64_MAX;
    if (slots[2] == 0)
        memcpy(&bytes, field, sizeof bytes);
    int64_t length = 0;
    while (bytes && length < most && bytes[length] != '\0')
        length++;
    return imp_copy_bytes_to_text(machine, site, slots, bytes, length);
}

/* The text may be the host's, and so lie in this very field. */
IMP_BUILTIN(set_c_string)
{
    char *field = imp_slot_to_address(slots[0] + slots[1]);
    const imp_text text = imp_text_in(slots + 3);
    if (text.length >= slots[2])
        return imp_machine_fail_twofold(machine, site, &imp_fault_string_too_long, text.length,
                                        slots[2] - 1);
    if (text.length > 0)
        memmove(field, text.bytes, (size_t)text.length);
    field[text.length] = '\0';
    return imp_machine_spend(machine, site, text.length);
}
