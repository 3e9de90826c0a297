/* The runtime's host in an object: libc's memory and streams, with no callback and no clock. */
#include "runtime/core/host.h"
#include "runtime/core/writing.h"

#include <stdlib.h>
#include <string.h>

void *imp_host_allocate(imp_machine *machine, size_t bytes)
{
    (void)machine;
    return malloc(bytes);
}

void *imp_host_allocate_zeros(imp_machine *machine, imp_site site, size_t bytes)
{
    (void)machine;
    (void)site;
    return calloc(1, bytes);
}

void *imp_host_resize(imp_machine *machine, void *block, size_t bytes)
{
    (void)machine;
    return realloc(block, bytes);
}

void imp_host_free(imp_machine *machine, void *block)
{
    (void)machine;
    if (block) /* so that a call from C that needs no memory does not pay for a call of free */
        free(block);
}

void *imp_host_new_stack(imp_machine *machine)
{
    return imp_host_allocate(machine, IMP_SEGMENT_SIZE);
}

void imp_host_free_stack(imp_machine *machine, void *stack)
{
    imp_host_free(machine, stack);
}

bool imp_host_write(imp_machine *machine, const char *bytes, size_t length)
{
    return imp_write_standard_output(machine, bytes, length);
}

bool imp_rt_poll(imp_machine *machine, imp_site site)
{
    (void)machine;
    (void)site;
    return true;
}

/* Inlined, these would crowd the program's loops. */

IMP_NOINLINE bool imp_rt_read(imp_machine *machine, imp_site site)
{
    return imp_input_integer(machine, site);
}

bool imp_rt_read_real(imp_machine *machine, imp_site site)
{
    return imp_input_real(machine, site);
}

IMP_NOINLINE bool imp_rt_print_integer(imp_machine *machine, imp_site site, int64_t value,
                                       int64_t ends_line)
{
    return imp_output_integer(machine, site, value, ends_line != 0);
}

bool imp_rt_print_text(imp_machine *machine, imp_site site, const char *text, int64_t length)
{
    return imp_output_text(machine, site, text, (size_t)length);
}

bool imp_rt_print_real(imp_machine *machine, imp_site site, double real)
{
    return imp_output_real(machine, site, real);
}

IMP_NOINLINE bool imp_rt_print_fixed(imp_machine *machine, imp_site site, double real,
                                     int64_t places)
{
    return imp_output_fixed(machine, site, real, places, true);
}

bool imp_rt_print_array(imp_machine *machine, imp_site site, const int64_t *elements,
                        int64_t length, int64_t element_kind)
{
    return imp_output_array(machine, site, elements, length, (imp_type_kind)element_kind);
}

bool imp_rt_print_value(imp_machine *machine, imp_site site, const imp_datatype *type,
                        const int64_t *value)
{
    return imp_output_value(machine, site, type, value);
}

IMP_NOINLINE bool imp_rt_print_state(imp_machine *machine, imp_site site, const int64_t *variables,
                                     const int64_t *frame, const int64_t *order)
{
    bool succeeded = imp_output_fresh_line(machine, site);
    for (int64_t i = 1; i <= order[0] && succeeded; i++) {
        const int64_t *words = variables + order[i] * IMP_VARIABLE_WORD_COUNT;
        succeeded = imp_output_variable(
            machine, site, imp_slot_to_address(words[IMP_VARIABLE_NAME]),
            (size_t)words[IMP_VARIABLE_NAME_LENGTH], imp_slot_to_address(words[IMP_VARIABLE_TYPE]),
            frame + words[IMP_VARIABLE_SLOT]);
    }
    return succeeded;
}
