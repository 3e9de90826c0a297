#include "interpreter/bytecode/compiler.h"

static int32_t slot_of(const imp_compiler *c, const imp_node *variable)
{
    return (int32_t)imp_variable_of(c->function, variable)->slot;
}

static void emit_jump(imp_compiler *c, const imp_node *origin, imp_jumps *jumps)
{
    imp_add_jump(c, jumps, imp_emit_instruction(c, origin, OP_JUMP, 0, 0, 0));
}

static void note_assignment(imp_compiler *c, const imp_node *target)
{
    const int32_t flag = (int32_t)imp_variable_of(c->function, target)->flag_slot;
    const imp_bookkeeping work = imp_bookkeeping_for(c->function, target, c->keeps_state);
    if (work == IMP_RECORD_ORDER)
        imp_emit_instruction(c, target, OP_RECORD, flag, (int32_t)c->function->frame.order_slot,
                             (int32_t)target->variable);
    else if (work == IMP_SET_FLAG)
        imp_emit_with_constant(c, target, OP_LOAD, flag, 0, true);
}

/* The value of an assignment or a `read`. */
static int32_t compile_source(imp_compiler *c, const imp_node *statement, int32_t target)
{
    if (statement->kind == IMP_NODE_ASSIGN)
        return imp_compile_value(c, imp_second(statement), target);
    target = target == IMP_ANY_REGISTER ? imp_take_registers(c, 1) : target;
    imp_emit_instruction(c, statement, imp_takes_reals(statement) ? OP_READ_REAL : OP_READ, target,
                         0, 0);
    return target;
}

static void check_place(imp_compiler *c, const imp_node *place)
{
    imp_find_place(c, place, imp_compile_indexes(c, place));
}

IMP_NOINLINE static void compile_store(imp_compiler *c, const imp_node *statement)
{
    const imp_node *target = statement->first;
    if (imp_swapped_with(statement)) {
        check_place(c, target->next);
        check_place(c, imp_swapped_with(statement));
    }
    if (imp_is_selection(target) || imp_is_composite(target->type)) {
        const size_t mark =
            imp_is_selection(target) ? imp_compile_indexes(c, target) : c->indexes.count;
        const int32_t value = target->next ? imp_compile_operand(c, target->next)
                                           : compile_source(c, statement, IMP_ANY_REGISTER);
        imp_store_in_place(c, target, mark, value);
    } else if (target->kind == IMP_NODE_VAR_USE) {
        imp_emit_on_global(c, target, OP_STORE_VAR, compile_source(c, statement, IMP_ANY_REGISTER));
    } else {
        compile_source(c, statement, slot_of(c, target));
    }
    if (target->kind == IMP_NODE_VARIABLE)
        note_assignment(c, target);
}

static imp_opcode writer_for(const imp_datatype *type, bool ends_line)
{
    switch (type->kind) {
    case IMP_KIND_INT:
        return ends_line ? OP_PRINT : OP_WRITE;
    case IMP_KIND_REAL:
        return OP_WRITE_REAL;
    case IMP_KIND_BOOL:
        return OP_WRITE_BOOL;
    case IMP_KIND_TEXT:
        return OP_WRITE_VIEW;
    case IMP_KIND_ARRAY:
        return OP_WRITE_ARRAY;
    case IMP_KIND_MAP:
    case IMP_KIND_RECORD:
    case IMP_NARROW_KINDS:
        break;
    }
    IMP_UNREACHABLE();
}

/* An int at the end of a `print` ends the line with the same instruction. */
static void compile_item(imp_compiler *c, const imp_node *item, bool ends_line)
{
    const imp_node *statement = item->parent;
    if (item->kind == IMP_NODE_STRING) {
        imp_emit_with_constant(c, statement, OP_WRITE_TEXT, 0, 0, item->name->id);
        return;
    }
    if (item->builtin == IMP_BUILTIN_FIXED) {
        const int32_t real = imp_compile_value(c, item->first, IMP_ANY_REGISTER);
        const int32_t places = imp_compile_value(c, imp_second(item), IMP_ANY_REGISTER);
        imp_emit_instruction(c, statement, OP_WRITE_FIXED, real, places, 0);
        return;
    }
    if (!imp_is_simple(item->type)) {
        imp_emit_with_type(c, statement, OP_WRITE_VALUE,
                           imp_compile_address(c, item, IMP_ANY_REGISTER), (imp_spot){0},
                           item->type);
        return;
    }
    const int32_t value = imp_compile_operand(c, item);
    imp_emit_instruction(c, statement, writer_for(item->type, ends_line), value, 0,
                         imp_is_view(item->type) ? (int32_t)item->type->element->kind : 0);
}

IMP_NOINLINE static void compile_print(imp_compiler *c, const imp_node *statement)
{
    const int32_t first_free = c->free_register;
    bool owes_line_end = statement->kind == IMP_NODE_PRINT;
    IMP_EACH_CHILD (item, statement) {
        const bool ends_line = owes_line_end && !item->next && item->type == IMP_INT;
        compile_item(c, item, ends_line);
        imp_release_temporaries(c, statement, 0);
        owes_line_end &= !ends_line;
        c->free_register = first_free;
    }
    if (owes_line_end)
        imp_emit_instruction(c, statement, OP_END_LINE, 0, 0, 0);
}

static void compile_if(imp_compiler *c, const imp_node *statement)
{
    imp_jumps done = IMP_NO_JUMPS;
    const imp_node *child = statement->first;
    for (; child && imp_is_arm(child); child = child->next->next) {
        imp_jumps skipped = IMP_NO_JUMPS;
        imp_compile_branch(c, child, false, &skipped);
        imp_compile_statement(c, child->next);
        if (child->next->next)
            emit_jump(c, statement, &done);
        imp_aim_jumps(c, &skipped, imp_here(c));
    }
    if (child)
        imp_compile_statement(c, child);
    imp_aim_jumps(c, &done, imp_here(c));
}

static void compile_loop_body(imp_compiler *c, const imp_node *loop, imp_loop_exits *exits)
{
    imp_loop_exits *outer = c->loop;
    c->loop = exits;
    imp_emit_step(c, loop);
    imp_compile_statement(c, imp_loop_body(loop));
    c->loop = outer;
    imp_aim_jumps(c, &exits->continues, imp_here(c));
}

/* The test comes after the body, so that a round takes one jump. */
static void compile_while(imp_compiler *c, const imp_node *loop)
{
    imp_loop_exits exits = {IMP_NO_JUMPS, IMP_NO_JUMPS};
    emit_jump(c, loop, &exits.continues);
    const int32_t body = imp_here(c);
    compile_loop_body(c, loop, &exits);

    const int32_t hot_spot = imp_emit_hot_spot(c, loop);
    imp_jumps repeats = IMP_NO_JUMPS;
    imp_compile_branch(c, loop->first, true, &repeats);
    imp_aim_jumps(c, &repeats, body);
    imp_aim_jumps(c, &exits.breaks, imp_here(c));
    imp_aim_hot_spot(c, hot_spot);
}

IMP_NOINLINE static void compile_for_header(imp_compiler *c, const imp_node *loop, int32_t counter,
                                            int32_t step)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    const int32_t first_free = c->free_register;
    const int32_t first = imp_compile_value(c, parts.first, IMP_ANY_REGISTER);
    imp_compile_value(c, parts.step, step);
    imp_compile_value(c, parts.last, step + 1);
    imp_emit_instruction(c, loop, OP_MOVE, counter, first, 0);
    if (imp_assigned_variable(loop))
        note_assignment(c, parts.variable);
    c->free_register = first_free;
}

/* A counter that is a `var` is stepped in a temporary. */
static void copy_counter(imp_compiler *c, const imp_node *loop, imp_opcode opcode, int32_t counter)
{
    if (!imp_assigned_variable(loop))
        imp_emit_on_global(c, loop->first, opcode, counter);
}

static void compile_for(imp_compiler *c, const imp_node *loop)
{
    const int32_t counter =
        imp_assigned_variable(loop) ? slot_of(c, loop->first) : imp_take_registers(c, 1);
    const int32_t step = (int32_t)imp_step_slot(c->function, loop);
    imp_loop_exits exits = {IMP_NO_JUMPS, IMP_NO_JUMPS};
    compile_for_header(c, loop, counter, step);
    copy_counter(c, loop, OP_STORE_VAR, counter);
    imp_add_jump(c, &exits.breaks, imp_emit_instruction(c, loop, OP_FOR_ENTER, counter, step, 0));

    const int32_t body = imp_here(c);
    copy_counter(c, loop, OP_STORE_VAR, counter);
    const int32_t hot_spot = imp_emit_hot_spot(c, loop);
    compile_loop_body(c, loop, &exits);
    copy_counter(c, loop, OP_LOAD_VAR, counter);

    imp_opcode next = OP_FOR_NEXT;
    if (!c->ast->excludes_last && imp_has(loop, IMP_COUNTS_UP | IMP_COUNTS_DOWN))
        next = imp_has(loop, IMP_COUNTS_UP) ? OP_FOR_NEXT_UP : OP_FOR_NEXT_DOWN;
    imp_emit_instruction(c, loop, next, counter, step, body - imp_here(c));
    copy_counter(c, loop, OP_STORE_VAR, counter);
    imp_aim_jumps(c, &exits.breaks, imp_here(c));
    imp_aim_hot_spot(c, hot_spot);
}

static void compile_return(imp_compiler *c, const imp_node *statement)
{
    const bool has_epilogue = c->function->releases_variables;
    const int32_t target = has_epilogue ? IMP_RESULT_SLOT : IMP_ANY_REGISTER;
    int32_t result = IMP_RESULT_SLOT;
    if (imp_is_composite(c->function->result)) {
        imp_compile_into(c, statement->first, IMP_RESULT_SLOT);
    } else if (statement->first) {
        result = imp_compile_value(c, statement->first, target);
    }
    if (has_epilogue)
        emit_jump(c, statement, &c->returns);
    else
        imp_emit_instruction(c, statement, OP_RETURN, result, 0, 0);
}

void imp_compile_statement(imp_compiler *c, const imp_node *node)
{
    const int32_t first_free = c->free_register;
    c->free_temporary = (int32_t)c->function->frame.temporaries;
    switch (imp_statement_kind_of(node)) {
    case IMP_NODE_BLOCK:
        IMP_EACH_CHILD (statement, node)
            imp_compile_statement(c, statement);
        break;
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
        compile_store(c, node);
        break;
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
        compile_print(c, node);
        break;
    case IMP_NODE_IF:
        compile_if(c, node);
        break;
    case IMP_NODE_WHILE:
        compile_while(c, node);
        break;
    case IMP_NODE_FOR:
        compile_for(c, node);
        break;
    case IMP_NODE_BREAK:
        emit_jump(c, node, &c->loop->breaks);
        break;
    case IMP_NODE_CONTINUE:
        emit_jump(c, node, &c->loop->continues);
        break;
    case IMP_NODE_RETURN:
        compile_return(c, node);
        break;
    case IMP_NODE_CALL:
        imp_compile_operand(c, node);
        break;
    }
    imp_release_temporaries(c, node, 0);
    c->free_temporary = (int32_t)c->function->frame.temporaries;
    c->free_register = first_free;
}
