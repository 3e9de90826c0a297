/* Variables with their indexes and fields. */
#include "interpreter/bytecode/compiler.h"

enum {
    WORD_SIZE = sizeof(int64_t),
    MOST_MOVES = 4, /* a longer value is moved by one instruction, through its address */
};

static void note_index(imp_compiler *c, int32_t index)
{
    c->out_of_memory |= !IMP_VECTOR_PUSH(&c->ast->allocator, &c->indexes, index);
}

static int32_t take_index(imp_compiler *c)
{
    return c->out_of_memory ? 0 : c->indexes.items[c->indexes.count++];
}

static void compile_indexes(imp_compiler *c, const imp_node *node)
{
    if (imp_is_selection(node))
        compile_indexes(c, node->first);
    else if (node->kind == IMP_NODE_VARIABLE)
        imp_compile_variable(c, node);
    else if (node->kind != IMP_NODE_VAR_USE)
        note_index(c, imp_compile_operand(c, node));
    if (node->kind == IMP_NODE_INDEX)
        note_index(c, imp_compile_operand(c, imp_second(node)));
}

size_t imp_compile_indexes(imp_compiler *c, const imp_node *place)
{
    const size_t mark = c->indexes.count;
    compile_indexes(c, place);
    return mark;
}

static int32_t or_new(imp_compiler *c, int32_t target, uint32_t count)
{
    return target == IMP_ANY_REGISTER ? imp_take_registers(c, (int32_t)count) : target;
}

int32_t imp_address_of(imp_compiler *c, const imp_node *origin, imp_spot spot, int32_t target)
{
    if (!spot.is_in_registers && spot.offset == 0)
        return imp_emit_move(c, origin, target, spot.base);
    target = or_new(c, target, 1);
    imp_emit_instruction(c, origin, spot.is_in_registers ? OP_ADDRESS : OP_OFFSET, target,
                         spot.base, spot.offset);
    return target;
}

static imp_spot in_memory(imp_compiler *c, const imp_node *origin, imp_spot spot)
{
    return spot.is_in_registers
               ? (imp_spot){.base = imp_address_of(c, origin, spot, IMP_ANY_REGISTER)}
               : spot;
}

static bool is_word(const imp_datatype *type)
{
    return imp_is_number(type);
}

static bool moves_as_words(const imp_datatype *type, imp_spot spot)
{
    return spot.is_in_registers && spot.offset % WORD_SIZE == 0 && type->size % WORD_SIZE == 0 &&
           type->slot_count <= MOST_MOVES;
}

int32_t imp_fetch(imp_compiler *c, const imp_node *origin, const imp_datatype *type, imp_spot spot,
                  int32_t target)
{
    target = or_new(c, target, type->slot_count);
    if (moves_as_words(type, spot)) {
        imp_emit_moves(c, origin, target, spot.base + spot.offset / WORD_SIZE, type->slot_count);
        return target;
    }
    const imp_opcode opcode = is_word(type)            ? OP_FETCH
                              : imp_is_container(type) ? OP_FETCH_VIEW
                                                       : OP_FETCH_AS;
    imp_emit_with_type(c, origin, opcode, target, in_memory(c, origin, spot), type);
    return target;
}

void imp_put_at(imp_compiler *c, const imp_node *origin, const imp_datatype *type, imp_spot spot,
                int32_t value)
{
    if (moves_as_words(type, spot))
        imp_emit_moves(c, origin, spot.base + spot.offset / WORD_SIZE, value, type->slot_count);
    else
        imp_emit_with_type(c, origin, is_word(type) ? OP_PUT : OP_PUT_AS, value,
                           in_memory(c, origin, spot), type);
}

void imp_check_range(imp_compiler *c, const imp_node *value, const imp_datatype *type,
                     int32_t value_register)
{
    if (imp_is_narrow_integer(type) && imp_has(value->parent, IMP_OVERFLOW_FAILS))
        imp_emit_with_type(c, value->parent, OP_CHECK_RANGE, value_register, (imp_spot){0}, type);
}

static imp_spot find(imp_compiler *c, const imp_node *node);

/* The registers that hold an array, a map or a text. */
static int32_t find_view(imp_compiler *c, const imp_node *node)
{
    const imp_spot spot = find(c, node);
    return spot.is_in_registers ? spot.base + spot.offset / WORD_SIZE
                                : imp_fetch(c, node, node->type, spot, IMP_ANY_REGISTER);
}

static imp_spot find_in_map(imp_compiler *c, const imp_node *element)
{
    const imp_datatype *map = element->first->type;
    const imp_spot spot = find(c, element->first);
    const bool adds = imp_has(element, IMP_MAY_ADD_KEY);
    const int32_t map_slots = adds ? 1 : (int32_t)map->slot_count;
    const int32_t slots = imp_take_registers(c, map_slots + IMP_MOST_VIEW_SLOTS);
    imp_emit_moves(c, element, slots + map_slots, take_index(c), imp_key_type(map)->slot_count);
    if (adds)
        imp_address_of(c, element, spot, slots);
    else
        imp_fetch(c, element, map, spot, slots);
    imp_emit_runtime_call(c, element, adds ? IMP_BUILTIN_ADD_KEY : IMP_BUILTIN_LOOK_UP, map, slots);
    return (imp_spot){.base = slots};
}

static imp_spot find_root(imp_compiler *c, const imp_node *root)
{
    if (root->kind == IMP_NODE_VARIABLE) {
        const imp_variable *variable = imp_variable_of(c->function, root);
        return (imp_spot){(int32_t)variable->slot, 0, !variable->is_reference};
    }
    if (root->kind != IMP_NODE_VAR_USE)
        return (imp_spot){take_index(c), 0, true};
    const bool is_fixed = imp_is_fixed_array(c->ast, root);
    const int32_t base = imp_take_registers(c, 2);
    imp_emit_on_global(c, root, is_fixed ? OP_VIEW_VAR : OP_ADDRESS_VAR, base);
    return (imp_spot){base, 0, is_fixed};
}

static imp_spot view_inline_array(imp_compiler *c, const imp_node *field, imp_spot elements)
{
    const int32_t view = imp_take_registers(c, 2);
    imp_address_of(c, field, elements, view + IMP_ADDRESS);
    imp_emit_with_constant(c, field, OP_LOAD, view + IMP_LENGTH, 0, imp_field_of(field)->capacity);
    return (imp_spot){view, 0, true};
}

static imp_spot find(imp_compiler *c, const imp_node *node)
{
    if (!imp_is_selection(node))
        return find_root(c, node);
    if (node->kind == IMP_NODE_FIELD) {
        imp_spot spot = find(c, node->first);
        spot.offset += (int32_t)imp_field_of(node)->offset;
        return imp_names_inline_array(node) ? view_inline_array(c, node, spot) : spot;
    }
    if (imp_is_map(node->first->type))
        return find_in_map(c, node);
    const int32_t view = find_view(c, node->first);
    const int32_t address = imp_take_registers(c, 1);
    imp_emit_whole(c, node,
                   (imp_instruction){OP_ELEMENT, .a = address, view, take_index(c),
                                     imp_stored_type(node)->size});
    return (imp_spot){.base = address};
}

/* The indexes are read from the mark on, and then dropped. */
imp_spot imp_find_place(imp_compiler *c, const imp_node *place, size_t mark)
{
    c->indexes.count = mark;
    const imp_spot spot = find(c, place);
    c->indexes.count = mark;
    return spot;
}

static imp_opcode access_for(const imp_node *element, bool stores)
{
    switch (imp_stored_type(element)->kind) {
    case IMP_KIND_INT:
    case IMP_KIND_REAL:
        return stores ? OP_SET : OP_GET;
    case IMP_KIND_BYTE:
        return stores ? OP_SET_BYTE : OP_GET_BYTE;
    case IMP_KIND_INT16:
        return stores ? OP_SET_INT16 : OP_GET_INT16;
    case IMP_KIND_INT32:
        return stores ? OP_SET_INT32 : OP_GET_INT32;
    case IMP_KIND_REAL32:
        return stores ? OP_SET_REAL32 : OP_GET_REAL32;
    case IMP_KIND_BOOL:
    case IMP_KIND_UINT16:
    case IMP_KIND_UINT32:
    case IMP_COMPOSITE_KINDS:
        break;
    }
    IMP_UNREACHABLE();
}

/* A number in an array, or a byte of a text, takes one instruction for its checks and its access.
 */
static bool access_directly(imp_compiler *c, const imp_node *place, size_t mark, bool stores,
                            int32_t value)
{
    if (place->kind != IMP_NODE_INDEX || !imp_is_simple(place->first->type))
        return false;
    c->indexes.count = mark;
    const int32_t view = find_view(c, place->first);
    imp_emit_whole(
        c, place,
        (imp_instruction){(uint8_t)access_for(place, stores), .a = value, view, take_index(c),
                          stores ? imp_checks_overflow(place) : place->first->type == IMP_TEXT});
    c->indexes.count = mark;
    return true;
}

int32_t imp_compile_selection(imp_compiler *c, const imp_node *selection, int32_t target)
{
    target = or_new(c, target, 1);
    const int32_t first_free = c->free_register;
    const size_t temporaries = c->temporaries.count;
    const size_t mark = imp_compile_indexes(c, selection);
    if (!access_directly(c, selection, mark, false, target))
        imp_fetch(c, selection, imp_stored_type(selection), imp_find_place(c, selection, mark),
                  target);
    imp_release_temporaries(c, selection, temporaries);
    c->free_register = first_free;
    return target;
}

void imp_store_in_place(imp_compiler *c, const imp_node *place, size_t mark, int32_t value)
{
    if (access_directly(c, place, mark, true, value))
        return;
    const imp_datatype *type = imp_stored_type(place);
    const imp_spot spot = imp_find_place(c, place, mark);
    if (imp_is_narrow_integer(type) && imp_checks_overflow(place))
        imp_emit_with_type(c, place, OP_CHECK_RANGE, value, (imp_spot){0}, type);
    if (place->transfer == IMP_REPLACE && spot.is_in_registers)
        imp_emit_with_type(c, place, OP_RELEASE, spot.base + spot.offset / WORD_SIZE, (imp_spot){0},
                           type);
    else if (place->transfer == IMP_REPLACE)
        imp_emit_with_type(c, place, OP_RELEASE_AT, 0, spot, type);
    imp_put_at(c, place, type, spot, value);
}
