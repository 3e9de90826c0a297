/* Instructions, registers and jumps. */
#include "interpreter/bytecode/compiler.h"

int32_t imp_emit_whole(imp_compiler *c, const imp_node *origin, imp_instruction instruction)
{
    imp_bytecode *bytecode = c->bytecode;
    const int32_t place = imp_here(c);
    instruction.site = imp_site_for(imp_fault_span(origin));
    c->out_of_memory =
        c->out_of_memory || !IMP_VECTOR_PUSH(&c->ast->allocator, &bytecode->code, instruction);
    return place;
}

int32_t imp_emit_instruction(imp_compiler *c, const imp_node *origin, imp_opcode opcode, int32_t a,
                             int32_t b, int32_t third)
{
    return imp_emit_whole(c, origin, (imp_instruction){(uint8_t)opcode, .a = a, b, third, 0});
}

int32_t imp_emit_with_constant(imp_compiler *c, const imp_node *origin, imp_opcode opcode,
                               int32_t a, int32_t b, int64_t k)
{
    const int32_t shift = k > 0 ? __builtin_ctzll((uint64_t)k) : 0; /* for a power of two */
    return imp_emit_whole(c, origin, (imp_instruction){(uint8_t)opcode, .a = a, b, shift, k});
}

int32_t imp_here(const imp_compiler *c)
{
    return (int32_t)c->bytecode->code.count;
}

int32_t imp_take_registers(imp_compiler *c, int32_t count)
{
    const int32_t first = c->free_register;
    c->free_register += count;
    if (c->free_register > c->frame_size)
        c->frame_size = c->free_register;
    return first;
}

int32_t imp_choose_register(imp_compiler *c, int32_t first_free, int32_t target)
{
    c->free_register = first_free;
    return target == IMP_ANY_REGISTER ? imp_take_registers(c, 1) : target;
}

int32_t imp_emit_move(imp_compiler *c, const imp_node *origin, int32_t target, int32_t source)
{
    if (target == IMP_ANY_REGISTER || target == source)
        return source;
    imp_emit_instruction(c, origin, OP_MOVE, target, source, 0);
    return target;
}

void imp_emit_moves(imp_compiler *c, const imp_node *origin, int32_t target, int32_t source,
                    uint32_t count)
{
    for (int32_t i = 0; i < (int32_t)count; i++)
        imp_emit_move(c, origin, target + i, source + i);
}

void imp_emit_with_type(imp_compiler *c, const imp_node *origin, imp_opcode opcode, int32_t a,
                        imp_spot at, const imp_datatype *type)
{
    imp_emit_whole(
        c, origin,
        (imp_instruction){(uint8_t)opcode, .a = a, at.base, at.offset, imp_address_to_slot(type)});
}

void imp_emit_on_global(imp_compiler *c, const imp_node *use, imp_opcode opcode, int32_t a)
{
    imp_emit_whole(c, use,
                   (imp_instruction){(uint8_t)opcode, .a = a, 0, (int32_t)use->variable,
                                     imp_global_of(c->ast, use)->offset});
}

void imp_add_jump(imp_compiler *c, imp_jumps *jumps, int32_t instruction)
{
    if (c->out_of_memory)
        return;
    c->bytecode->code.items[instruction].c = *jumps;
    *jumps = instruction;
}

void imp_aim_jumps(imp_compiler *c, imp_jumps *jumps, int32_t target)
{
    while (*jumps != IMP_NO_JUMPS) {
        imp_instruction *jump = &c->bytecode->code.items[*jumps];
        const int32_t distance = target - *jumps;
        *jumps = jump->c;
        jump->c = distance;
    }
}

int32_t imp_emit_hot_spot(imp_compiler *c, const imp_node *loop)
{
    if (!c->has_hot_spots)
        return IMP_NO_JUMPS;
    const int32_t number = (int32_t)c->bytecode->hot_spots.count;
    const imp_node *node = loop ? loop : c->function->node;
    const imp_hot_spot spot = {c->function, loop, .weight = node->weight & INT32_MAX,
                               .is_loop = loop != NULL};
    c->out_of_memory |= !IMP_VECTOR_PUSH(&c->ast->allocator, &c->bytecode->hot_spots, spot);
    const int32_t place = imp_emit_instruction(c, node, OP_HOT_SPOT, number, 0, 0);
    imp_add_jump(c, &c->returns, place);
    return place;
}

void imp_aim_hot_spot(imp_compiler *c, int32_t hot_spot)
{
    if (hot_spot != IMP_NO_JUMPS && !c->out_of_memory)
        c->bytecode->code.items[hot_spot].b = imp_here(c) - hot_spot;
}

void imp_emit_step(imp_compiler *c, const imp_node *origin)
{
    if (c->is_metered)
        imp_emit_instruction(c, origin, OP_STEP, 0, 0, 0);
}
