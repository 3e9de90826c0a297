/* Lays out the `var`s, once it is known which arrays keep their lengths. */
#include "front/checker/constant_data.h"

#include <inttypes.h>
#include <string.h>

enum {
    WORD_SIZE = sizeof(int64_t)
};

/* NULL after an error. */
static int64_t *add_words(imp_checker *c, const imp_node *definition, size_t count)
{
    imp_state_layout *state = c->ast->state;
    if (imp_is_record(definition->type) && !imp_may_go_over(c, definition, definition->type->size))
        return NULL;
    c->reporter.out_of_memory |= !IMP_VECTOR_RESERVE(&c->ast->allocator, &state->image, count + 1);
    if (c->reporter.out_of_memory)
        return NULL;
    state->image.count += count;
    return memset(state->image.items + state->image.count - count, 0, count * WORD_SIZE);
}

/* A fixed array of zeros is placed later, and has the offset -1 until then. One with a written type
 * is never fixed, so that the host can give it any length. */
static void add_to_image(imp_checker *c, imp_global *var, const imp_outer_name *outer)
{
    const imp_datatype *type = var->variable.type;
    const imp_node *definition = outer->definition;
    var->is_fixed = imp_is_number_array(type) && !var->variable.is_resized &&
                    imp_makes_array(definition->first);
    var->length = var->is_fixed ? outer->value.slot : 0;
    var->offset = (int64_t)c->ast->state->image.count;
    if (var->is_fixed && definition->first->kind != IMP_NODE_ARRAY) {
        var->offset = -1;
        return;
    }
    int64_t *words =
        add_words(c, definition, var->is_fixed ? (size_t)var->length : type->slot_count);
    if (words && var->length > 0)
        memcpy(words, outer->value.data, (size_t)var->length * WORD_SIZE);
    else if (words && !var->is_fixed)
        imp_store_constant(imp_is_composite(type) ? type : IMP_INT, words, &outer->value);
}

static void place_fixed_arrays(imp_checker *c, imp_state_layout *state)
{
    state->words = (int64_t)state->image.count;
    for (size_t i = 0; i < state->globals.count; i++) {
        imp_global *var = &state->globals.items[i];
        if (!var->is_fixed)
            continue;
        const int64_t size = var->variable.type->element->size;
        if (var->length > (IMP_LONGEST_VIEW - state->array_bytes) / size) {
            imp_report_error(&c->reporter, IMP_CODE_MEMORY_LIMIT, var->variable.first_use,
                             "no machine has the memory for '%s'",
                             imp_quote(var->variable.name).text);
            return;
        }
        state->array_bytes += var->length * size;
        if (var->offset < 0) {
            var->offset = state->words;
            state->words += (var->length * size + WORD_SIZE - 1) / WORD_SIZE;
        }
    }
}

static bool is_owner(const imp_global *var)
{
    return var->variable.type->owns_memory && !var->is_fixed;
}

static void list_owners(imp_checker *c, imp_state_layout *state)
{
    uint32_t count = 0;
    for (size_t i = 0; i < state->globals.count; i++)
        count += is_owner(&state->globals.items[i]);
    imp_field_info *field = count > 0 ? imp_arena_allocate(&c->ast->allocator, &c->ast->names.arena,
                                                           count * sizeof *field)
                                      : NULL;
    c->reporter.out_of_memory |= count > 0 && !field;
    state->owners = (imp_datatype){IMP_KIND_RECORD, .field_count = count, .owns_memory = count > 0,
                                   .name = "",      .fields = field,      .id = UINT32_MAX};
    for (size_t i = 0; field && i < state->globals.count; i++) {
        const imp_global *var = &state->globals.items[i];
        if (is_owner(var))
            *field++ = (imp_field_info){.name = "",
                                        .type = var->variable.type,
                                        .offset = (uint32_t)var->offset * WORD_SIZE};
    }
}

void imp_lay_out_state(imp_checker *c)
{
    imp_state_layout *state = c->ast->state;
    for (size_t i = 0; i < state->globals.count; i++) {
        imp_global *var = &state->globals.items[i];
        add_to_image(c, var, &c->outer_names[var->variable.name->id]);
    }
    place_fixed_arrays(c, state);
    list_owners(c, state);
}
