#include "front/checker/checker.h"

static uint32_t take_slots(imp_frame_layout *frame, size_t count)
{
    const uint32_t first = frame->size;
    frame->size += (uint32_t)count;
    return first;
}

void imp_lay_out_frame(imp_function *function)
{
    const bool is_main = !function->name;
    imp_variable *variables = function->variables.items;
    const size_t count = function->variables.count;
    imp_frame_layout *frame = &function->frame;
    frame->size = IMP_FIRST_PARAMETER_SLOT;

    for (size_t i = 0; i < function->parameter_count; i++)
        variables[i].slot = take_slots(frame, variables[i].type->slot_count);

    frame->zeroed_start = frame->size;
    for (size_t i = function->parameter_count; i < count; i++) {
        if (imp_is_view(variables[i].type))
            variables[i].slot = take_slots(frame, variables[i].type->slot_count);
        if (variables[i].is_checked || is_main)
            variables[i].flag_slot = take_slots(frame, 1);
    }
    frame->order_slot = take_slots(frame, is_main);
    frame->zeroed_end = frame->size;
    take_slots(frame, is_main ? count : 0);

    for (size_t i = function->parameter_count; i < count; i++) {
        if (!imp_is_view(variables[i].type))
            variables[i].slot = take_slots(frame, 1);
    }
    frame->loop_slots = take_slots(frame, 2 * (size_t)function->loop_depth);
    frame->temporaries = take_slots(frame, function->temporary_slots);
}
