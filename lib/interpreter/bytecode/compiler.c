/* Whole functions, and the program. */
#include "interpreter/bytecode/compiler.h"

/* The run prepares main's frame, and keeps its arrays. */
static void compile_function(imp_compiler *c, const imp_function *function)
{
    const imp_frame_layout *frame = &function->frame;
    const imp_node *node = function->node;
    const bool is_main = !function->name;
    const int32_t start = imp_here(c);
    c->function = function;
    c->free_register = c->frame_size = (int32_t)frame->size;

    const int32_t hot_spot =
        is_main && c->runs_main_once ? IMP_NO_JUMPS : imp_emit_hot_spot(c, NULL);
    if (!is_main && frame->zeroed_end > frame->zeroed_start)
        imp_emit_instruction(c, node, OP_CLEAR, (int32_t)frame->zeroed_start,
                             (int32_t)(frame->zeroed_end - frame->zeroed_start), 0);
    c->free_temporary = (int32_t)frame->temporaries;
    imp_retain_parameters(c);
    imp_compile_statement(c, function->body);

    imp_aim_jumps(c, &c->returns, imp_here(c));
    imp_release_variables(c);
    imp_aim_hot_spot(c, hot_spot);
    imp_emit_instruction(c, node, OP_RETURN, IMP_RESULT_SLOT, 0, 0);
    c->bytecode->routines[function->index] =
        (imp_routine){(uint32_t)start, (uint32_t)imp_here(c), (uint32_t)c->frame_size};
}

/* There is usually less than one instruction for two nodes, and a hot spot for each function. */
static bool make_room(const imp_compiler *c)
{
    const imp_ast *ast = c->ast;
    const size_t spots = c->has_hot_spots ? ast->functions.count : 0;
    return IMP_VECTOR_RESERVE(&ast->allocator, &c->bytecode->code, ast->root->weight / 2 + 1) &&
           IMP_VECTOR_RESERVE(&ast->allocator, &c->bytecode->hot_spots, spots);
}

imp_status imp_bytecode_compile(imp_bytecode *bytecode, const imp_ast *ast,
                                const imp_settings *settings, bool has_hot_spots)
{
    *bytecode = (imp_bytecode){
        .ast = ast,
        .routines = imp_allocate(&ast->allocator, ast->functions.count, sizeof(imp_routine))};
    imp_compiler c = {.bytecode = bytecode,
                      .ast = ast,
                      .is_metered = imp_settings_metered(settings),
                      .has_hot_spots = has_hot_spots,
                      .runs_main_once = settings->standalone,
                      .keeps_state = imp_keeps_state(ast, settings->standalone),
                      .returns = IMP_NO_JUMPS};
    c.out_of_memory = !bytecode->routines || !make_room(&c);
    for (size_t i = 0; i < ast->functions.count && !c.out_of_memory; i++) {
        if (ast->functions.items[i].body)
            compile_function(&c, &ast->functions.items[i]);
    }
    IMP_VECTOR_FREE(&ast->allocator, &c.temporaries);
    IMP_VECTOR_FREE(&ast->allocator, &c.indexes);
    return !c.out_of_memory && IMP_VECTOR_TRIM(&ast->allocator, &bytecode->code) ? IMP_OK
                                                                                 : IMP_NO_MEMORY;
}

void imp_bytecode_free(imp_bytecode *bytecode)
{
    if (!bytecode->ast)
        return;
    const imp_allocator *allocator = &bytecode->ast->allocator;
    IMP_VECTOR_FREE(allocator, &bytecode->code);
    IMP_VECTOR_FREE(allocator, &bytecode->hot_spots);
    imp_deallocate(allocator, bytecode->routines);
}
