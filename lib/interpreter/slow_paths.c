#include "interpreter/slow_paths.h"

#include <string.h>

const imp_instruction imp_return_to_host[2] = {{.opcode = OP_CALL}, {.opcode = OP_LEAVE}};
static const imp_instruction return_to_chunk[2] = {{.opcode = OP_CALL}, {.opcode = OP_LEAVE_CHUNK}};

static const imp_frame_layout *layout_of_callee(const imp_interpreter *vm,
                                                const imp_instruction *call)
{
    return &vm->bytecode->ast->functions.items[call->c].frame;
}

/* Each chunk is twice as large as the last, so a deep recursion needs few. */
int64_t *imp_call_in_new_chunk(imp_interpreter *vm, const imp_instruction *call, int64_t *r)
{
    const int64_t *unfit = r + call->b;
    int64_t *frame = imp_push_chunk(
        &vm->frames, vm->machine, call->site, (size_t)(unfit - vm->frames.current->slots),
        vm->bytecode->routines[call->c].frame_size, 2 * vm->frames.current->capacity);
    if (!frame)
        return NULL;
    const imp_frame_layout *layout = layout_of_callee(vm, call);
    memcpy(frame + layout->parameters, unfit + layout->parameters,
           (layout->zeroed_start - layout->parameters) * sizeof *frame);
    frame[-1] = imp_address_to_slot(return_to_chunk);
    vm->frames.current->call = call;
    vm->frames.current->caller = r;
    return frame;
}

int64_t *imp_return_from_chunk(imp_interpreter *vm)
{
    imp_chunk *chunk = vm->frames.current;
    memcpy(chunk->caller + chunk->call->a, imp_first_frame_of(chunk),
           layout_of_callee(vm, chunk->call)->parameters * sizeof(int64_t));
    imp_pop_chunk(&vm->frames);
    return chunk->caller;
}

static void fail_index(imp_machine *machine, const imp_instruction *at, const int64_t *r)
{
    const bool is_of_text = at->opcode == OP_GET_BYTE && at->k;
    (is_of_text ? imp_rt_fail_text_index : imp_rt_fail_out_of_bounds)(
        machine, at->site >> 32, (uint32_t)at->site, r[at->c], r[at->b + IMP_LENGTH]);
}

static void fail_narrow_store(imp_machine *machine, const imp_instruction *at, const int64_t *r,
                              imp_type_kind element)
{
    if ((uint64_t)r[at->c] < (uint64_t)r[at->b + IMP_LENGTH])
        imp_rt_fail_element_range(machine, at->site >> 32, (uint32_t)at->site, r[at->a], element);
    else
        fail_index(machine, at, r);
}

void imp_fail_instruction(imp_interpreter *vm, const imp_instruction *at, const int64_t *r)
{
    imp_machine *machine = vm->machine;
    switch (at->opcode) {
    case OP_CHECK:
        imp_machine_fail(machine, at->site, &imp_fault_unassigned,
                         imp_address_to_slot(vm->bytecode->ast->names.by_id.items[at->k]->text));
        break;
    case OP_SET_BYTE:
        fail_narrow_store(machine, at, r, IMP_KIND_BYTE);
        break;
    case OP_SET_INT16:
        fail_narrow_store(machine, at, r, IMP_KIND_INT16);
        break;
    case OP_SET_INT32:
        fail_narrow_store(machine, at, r, IMP_KIND_INT32);
        break;
    case OP_ELEMENT:
    case OP_GET:
    case OP_SET:
    case OP_GET_BYTE:
    case OP_GET_INT16:
    case OP_GET_INT32:
    case OP_GET_REAL32:
    case OP_SET_REAL32:
        fail_index(machine, at, r);
        break;
    case OP_TO_INT:
        imp_rt_fail_real_to_int(machine, at->site >> 32, (uint32_t)at->site,
                                imp_slot_to_real(r[at->b]));
        break;
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
    case OP_SHIFT_UNSIGNED:
        imp_machine_fail(machine, at->site, &imp_fault_shift_count, r[at->c]);
        break;
    case OP_CALL:
        imp_machine_fail(machine, at->site, &imp_fault_call_depth, IMP_MAX_CALL_DEPTH);
        break;
    default:
        imp_machine_fail(machine, at->site, &imp_fault_overflow, 0);
    }
}

void imp_unwind(imp_interpreter *vm, const int64_t *r)
{
    for (const imp_instruction *call; (call = imp_slot_to_address(r[-1])) != imp_return_to_host;) {
        r -= call->b;
        if (call == return_to_chunk) {
            call = vm->frames.current->call;
            r = vm->frames.current->caller;
            imp_pop_chunk(&vm->frames);
        }
        imp_rt_note_call(vm->machine, call->site >> 32, (uint32_t)call->site);
    }
}

bool imp_divide_carefully(imp_interpreter *vm, const imp_instruction *at, int64_t *r)
{
    const imp_site site = at->site;
    if (r[at->c] == 0)
        return imp_machine_fail(vm->machine, site, &imp_fault_division_by_zero, 0);
    int64_t quotient;
    if (__builtin_sub_overflow(0, r[at->b], &quotient) && at->k)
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
    target[IMP_OWNER] = text[IMP_OWNER];
    return true;
}

static void fetch(const imp_datatype *type, int64_t *target, const void *address)
{
    if (imp_is_composite(type))
        memmove(target, address, type->size);
    else
        *target = imp_load_element(type->kind, address, 0);
}

static void put(const imp_datatype *type, const int64_t *value, void *address)
{
    if (imp_is_composite(type))
        memmove(address, value, type->size);
    else
        imp_store_scalar_at(type->kind, address, *value);
}

static bool check_range(imp_machine *machine, imp_site site, const imp_datatype *type,
                        int64_t value)
{
    const bool fits = value >= type->lowest && value <= type->highest;
    if (!fits)
        imp_rt_fail_element_range(machine, site >> 32, (uint32_t)site, value, type->kind);
    return fits;
}

bool imp_run_slow_instruction(imp_interpreter *vm, const imp_instruction *at, int64_t *r)
{
    imp_machine *m = vm->machine;
    const imp_site site = at->site;
    int64_t *a = &r[at->a];
    const int64_t *b = &r[at->b];
    const imp_datatype *type = imp_slot_to_address(at->k); /* for those that have one */
    switch ((imp_slow_opcode)at->opcode) {
    case OP_NEW_ARRAY:
        return keep_array(a, imp_rt_new_array(m, site, *b, type->element->size, type), *b);
    case OP_COPY_ARRAY:
        return keep_array(
            a, imp_rt_copy_array(m, site, imp_slot_to_address(a[0]), a[1], type->element->size),
            a[1]);
    case OP_DUPLICATE:
        return imp_rt_duplicate(m, site, type, a);
    case OP_KEEP_TEXT:
        return imp_rt_keep_text(m, site, a);
    case OP_RELEASE:
        imp_rt_release(m, type, a);
        return true;
    case OP_RELEASE_AT:
        imp_rt_release(m, type, imp_slot_to_address(*b + at->c));
        return true;
    case OP_ERASE_AT:
        memset(imp_slot_to_address(*b + at->c), 0, type->size);
        return true;
    case OP_FETCH_AS:
        fetch(type, a, imp_slot_to_address(*b + at->c));
        return true;
    case OP_PUT_AS:
        put(type, a, imp_slot_to_address(*b + at->c));
        return true;
    case OP_CHECK_RANGE:
        return check_range(m, site, type, *a);
    case OP_WRITE_VALUE:
        return imp_rt_print_value(m, site, type, imp_slot_to_address(*a));
    case OP_SLICE:
        return take_slice(m, site, a, b, &r[at->c]);
    case OP_CALL_RUNTIME:
        return imp_runtime_builtins[at->builtin](m, site, type, a);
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
