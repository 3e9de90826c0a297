#include "interpreter/slow_paths.h"

static const imp_node *origin_of(const imp_interpreter *vm, const imp_instruction *at)
{
    return vm->bytecode->origins.items[at - vm->bytecode->code.items];
}

imp_site imp_site_of_instruction(const imp_interpreter *vm, const imp_instruction *at)
{
    return imp_site_at(origin_of(vm, at));
}

bool imp_interpreter_reserve(imp_interpreter *interpreter, imp_site site, size_t count)
{
    imp_machine *machine = interpreter->machine;
    return imp_machine_has_stack_for(machine, site, count * sizeof(int64_t)) &&
           (IMP_VECTOR_RESERVE(imp_host_of(machine)->allocator, &interpreter->slots, count) ||
            imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0));
}

void imp_interpreter_limit(imp_interpreter *interpreter, const imp_limits *limits)
{
    const uint64_t most = limits->stack / sizeof(int64_t);
    if (limits->stack < interpreter->machine->limits.stack && most < interpreter->slots.capacity)
        interpreter->slots.capacity = most;
}

static void fail_element(imp_interpreter *vm, const imp_instruction *at, const int64_t *r)
{
    const imp_node *element = origin_of(vm, at);
    const imp_span span = element->span;
    const int64_t length = r[at->b + 1];
    if ((uint64_t)r[at->c] < (uint64_t)length)
        imp_rt_fail_element_range(vm->machine, span.start, span.end, r[at->a],
                                  element->first->type->element->kind);
    else if (element->first->type == IMP_TEXT)
        imp_rt_fail_text_index(vm->machine, span.start, span.end, r[at->c], length);
    else
        imp_rt_fail_out_of_bounds(vm->machine, span.start, span.end, r[at->c], length);
}

void imp_fail_instruction(imp_interpreter *vm, const imp_instruction *at, const int64_t *r)
{
    const imp_site site = imp_site_of_instruction(vm, at);
    if (at->opcode == OP_CHECK)
        imp_machine_fail(vm->machine, site, &imp_fault_unassigned,
                         imp_address_to_slot(origin_of(vm, at)->name->text));
    else if (origin_of(vm, at)->kind == IMP_NODE_INDEX)
        fail_element(vm, at, r);
    else if (at->opcode == OP_TO_INT)
        imp_rt_fail_real_to_int(vm->machine, site >> 32, (uint32_t)site,
                                imp_slot_to_real(r[at->b]));
    else if (imp_shifts(origin_of(vm, at)))
        imp_machine_fail(vm->machine, site, &imp_fault_shift_count, r[at->c]);
    else if (at->opcode == OP_CALL)
        imp_machine_fail(vm->machine, site, &imp_fault_call_depth, IMP_MAX_CALL_DEPTH);
    else
        imp_machine_fail(vm->machine, site, &imp_fault_overflow, 0);
}

void imp_note_open_calls(imp_interpreter *vm, const int64_t *r, int64_t count)
{
    for (; count > 0; count--) {
        const imp_instruction *call = imp_slot_to_address(r[-1]);
        const imp_span span = imp_fault_span(origin_of(vm, call));
        imp_rt_note_call(vm->machine, span.start, span.end);
        r -= call->b;
    }
}

bool imp_divide_carefully(imp_interpreter *vm, const imp_instruction *at, int64_t *r)
{
    const imp_site site = imp_site_of_instruction(vm, at);
    if (r[at->c] == 0)
        return imp_machine_fail(vm->machine, site, &imp_fault_division_by_zero, 0);
    int64_t quotient;
    if (__builtin_sub_overflow(0, r[at->b], &quotient) && imp_checks_overflow(origin_of(vm, at)))
        return imp_machine_fail(vm->machine, site, &imp_fault_overflow, 0);
    r[at->a] = at->opcode == OP_DIVIDE ? quotient : 0;
    return true;
}

static bool keep_array(int64_t *registers, const int64_t *elements, int64_t length)
{
    registers[0] = imp_address_to_slot(elements);
    registers[1] = length;
    return elements != NULL;
}

static bool keep_value(const imp_machine *machine, int64_t *target, bool succeeded)
{
    *target = machine->words[IMP_WORD_VALUE];
    return succeeded;
}

/* `bounds` has the start, then the count. */
static bool take_slice(imp_machine *machine, imp_site site, int64_t *target, const int64_t *text,
                       const int64_t *bounds)
{
    const int64_t start = bounds[0];
    const int64_t count = bounds[1];
    if (start < 0 || count < 0 || count > text[1] - start) {
        imp_rt_fail_slice(machine, site >> 32, (uint32_t)site, start, count, text[1]);
        return false;
    }
    target[0] = text[0] + start;
    target[1] = count;
    return true;
}

static bool call_runtime(imp_machine *machine, imp_site site, const imp_instruction *at,
                         const int64_t *r)
{
    const imp_builtin_info *info = &imp_builtins[at->builtin];
    int64_t arguments[2 * IMP_MOST_BUILTIN_ARGUMENTS];
    int64_t *next = arguments;
    for (uint32_t i = 0; i < info->arity; i++) {
        const int64_t *argument = &r[imp_argument_register(at, i)];
        *next++ = argument[0];
        if (imp_is_view(info->parameters[i]))
            *next++ = argument[1];
    }
    return imp_runtime_builtins[at->builtin](machine, site, arguments);
}

bool imp_run_slow_instruction(imp_interpreter *vm, const imp_instruction *at, int64_t *r)
{
    imp_machine *m = vm->machine;
    const imp_site site = imp_site_of_instruction(vm, at);
    int64_t *a = &r[at->a];
    const int64_t *b = &r[at->b];
    switch ((imp_slow_opcode)at->opcode) {
    case OP_NEW_ARRAY:
        return keep_array(a, imp_rt_new_array(m, site, *b, at->c), *b);
    case OP_COPY_ARRAY:
        return keep_array(a, imp_rt_copy_array(m, site, imp_slot_to_address(b[0]), b[1], at->c),
                          b[1]);
    case OP_REPLACE_ARRAY:
        imp_rt_release_array(m, imp_slot_to_address(*a));
        return keep_array(a, imp_slot_to_address(b[0]), b[1]);
    case OP_RELEASE_ARRAY:
        imp_rt_release_array(m, imp_slot_to_address(*a));
        return true;
    case OP_SLICE:
        return take_slice(m, site, a, b, &r[at->c]);
    case OP_CALL_RUNTIME:
        return keep_value(m, a, call_runtime(m, site, at, r));
    case OP_READ:
        return keep_value(m, a, imp_rt_read(m, site));
    case OP_READ_REAL:
        return keep_value(m, a, imp_rt_read_real(m, site));
    case OP_WRITE_REAL:
        return imp_rt_print_real(m, site, imp_slot_to_real(*a));
    case OP_WRITE_FIXED:
        return imp_rt_print_fixed(m, site, imp_slot_to_real(*a), *b);
    case OP_WRITE_BOOL:
        return *a ? imp_rt_print_text(m, site, "true", 4) : imp_rt_print_text(m, site, "false", 5);
    case OP_WRITE_VIEW:
        return imp_rt_print_text(m, site, imp_slot_to_address(a[0]), a[1]);
    case OP_WRITE_TEXT: {
        const imp_name *text = vm->bytecode->ast->names.by_id.items[at->k];
        return imp_rt_print_text(m, site, text->text, text->length);
    }
    case OP_WRITE_ARRAY:
        return imp_rt_print_array(m, site, imp_slot_to_address(a[0]), a[1], at->c);
    case OP_END_LINE:
        return imp_rt_print_text(m, site, "\n", 1);
    case OP_PRINT:
    case OP_WRITE:
        return imp_rt_print_integer(m, site, *a, at->opcode == OP_PRINT);
    }
    IMP_UNREACHABLE();
}
