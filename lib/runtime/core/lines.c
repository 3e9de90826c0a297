/* Reads the input by lines. */
#include "runtime/core/texts.h"

#include <string.h>

/* False at the end, and after a failure. */
static bool has_more(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    if (input->is_closed || !imp_input_has_byte(machine, site))
        return false;
    const bool is_rest_of_line_end = input->ended_at_cr && *input->next == '\n';
    input->ended_at_cr = false;
    input->next += is_rest_of_line_end;
    return !is_rest_of_line_end || imp_input_has_byte(machine, site);
}

IMP_BUILTIN(at_end)
{
    slots[0] = !has_more(machine, site);
    return !machine->failure.fault;
}

static void drop_marks(imp_input *input, int64_t *line, bool ends_with_lf)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    const int64_t mark_length = sizeof byte_order_mark - 1;
    const imp_text text = imp_text_in(line);
    if (ends_with_lf && text.length > 0 && text.bytes[text.length - 1] == '\r')
        line[IMP_LENGTH]--;
    if (!input->has_started && text.length >= mark_length &&
        memcmp(text.bytes, byte_order_mark, (size_t)mark_length) == 0) {
        line[IMP_ADDRESS] += mark_length;
        line[IMP_LENGTH] -= mark_length;
    }
    input->has_started = true;
}

IMP_BUILTIN(read_line)
{
    imp_input *input = &machine->input;
    if (!has_more(machine, site))
        return imp_machine_fail(machine, site, &imp_fault_end_before_line, 0);
    memset(slots, 0, IMP_MOST_VIEW_SLOTS * sizeof *slots);
    const char *line_end;
    do {
        const char *start = input->next;
        line_end = memchr(start, '\n', (size_t)(input->end - start));
        input->next = line_end ? line_end + 1 : input->end;
        if (!imp_append_to_text(machine, site, slots, start,
                                (line_end ? line_end : input->end) - start))
            return false;
    } while (!line_end && imp_input_has_byte(machine, site));
    drop_marks(input, slots, line_end != NULL);
    return !machine->failure.fault;
}
