#include "llvm/ir/module.h"

#include "llvm/ir/debug.h"
#include "llvm/ir/descriptors.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/growth_sites.h"
#include "optimizer/plans/effort.h"
#include "optimizer/plans/growth.h"
#include "optimizer/plans/recursion.h"

#include <string.h>

enum {
    USUAL_WEIGHT = 1 << 20 /* against 1 for the rare way */
};

static void make_types(imp_builder *b)
{
    b->i1 = LLVMInt1TypeInContext(b->context);
    b->i32 = LLVMInt32TypeInContext(b->context);
    b->i64 = LLVMInt64TypeInContext(b->context);
    b->f64 = LLVMDoubleTypeInContext(b->context);
    b->machine = LLVMPointerType(LLVMStructCreateNamed(b->context, "machine"), 0);
    b->words = LLVMPointerType(b->i64, 0);
    b->bytes = LLVMPointerType(LLVMInt8TypeInContext(b->context), 0);
    b->view = LLVMStructTypeInContext(b->context, (LLVMTypeRef[]){b->words, b->i64}, 2, false);
    b->text =
        LLVMStructTypeInContext(b->context, (LLVMTypeRef[]){b->words, b->i64, b->i64}, 3, false);
    b->result = LLVMStructTypeInContext(b->context, (LLVMTypeRef[]){b->i64, b->i1}, 2, false);

    static const char tag[] = "branch_weights";
    LLVMMetadataRef weights[] = {LLVMMDStringInContext2(b->context, tag, sizeof tag - 1),
                                 LLVMValueAsMetadata(imp_i32(b, 1)),
                                 LLVMValueAsMetadata(imp_i32(b, USUAL_WEIGHT))};
    b->rarely = LLVMMetadataAsValue(b->context, LLVMMDNodeInContext2(b->context, weights, 3));
}

bool imp_builder_start(imp_builder *b, const imp_ast *ast, const imp_settings *settings,
                       const imp_allocator *allocator, LLVMModuleRef module,
                       imp_vector_unit vectors, bool for_object)
{
    LLVMContextRef context = LLVMGetModuleContext(module);
    *b = (imp_builder){
        .ast = ast,
        .settings = settings,
        .allocator = allocator,
        .for_object = for_object,
        .keeps_state = imp_keeps_state(ast, for_object || settings->standalone),
        .is_metered = imp_settings_metered(settings),
        .divides_narrowly = strncmp(LLVMGetTarget(module), "x86_64", strlen("x86_64")) == 0,
        .vectors = vectors,
        .tags_memory = ast->state || ast->has_data,
        .most_argument_slots = IMP_MOST_VIEW_SLOTS * IMP_MOST_BUILTIN_ARGUMENTS,
        .lightest_optimized = imp_lightest_optimized_loop(ast, settings->optimization),
        .growing_loops = imp_count_growing_loops(ast),
        .small_recursions = imp_count_small_recursions(ast),
        .context = context,
        .module = module,
        .ir = LLVMCreateBuilderInContext(context),
        .entry_ir = LLVMCreateBuilderInContext(context),
    };
    make_types(b);

    uint32_t largest_frame = 0;
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        b->tags_memory &= !function->frame.is_bulky; /* its frame holds one type after another */
        b->counts_depth |= function->call_height > IMP_MAX_CALL_DEPTH;
        if (!function->body && imp_parameter_slots(function) > b->most_argument_slots)
            b->most_argument_slots = imp_parameter_slots(function);
        largest_frame = function->frame.size > largest_frame ? function->frame.size : largest_frame;
    }
    b->functions = imp_allocate(allocator, ast->functions.count, sizeof(LLVMValueRef));
    b->strings = imp_allocate(allocator, ast->names.by_id.count, sizeof(LLVMValueRef));
    b->locals = imp_allocate(allocator, largest_frame, sizeof(imp_local));
    const bool plans_loops = settings->optimization >= 2 && ast->is_typed;
    b->plan = plans_loops ? imp_allocate(allocator, 1, sizeof *b->plan) : NULL;

    /* With this much room, these two need no checks later. */
    b->out_of_memory = !b->functions || !b->strings || !b->locals || (plans_loops && !b->plan) ||
                       !IMP_VECTOR_RESERVE(allocator, &b->declared, ast->functions.count) ||
                       !IMP_VECTOR_RESERVE(allocator, &b->used_slots, largest_frame);
    return !b->out_of_memory;
}

imp_status imp_builder_finish(imp_builder *b)
{
    for (size_t i = 0; i < b->declared.count; i++)
        imp_build_function(b, &b->ast->functions.items[b->declared.items[i]]);
    imp_bound_growth(b);
    imp_define_descriptors(b);
    imp_debug_finish(b);

    const imp_allocator *allocator = b->allocator;
    LLVMDisposeBuilder(b->ir);
    LLVMDisposeBuilder(b->entry_ir);
    imp_deallocate(allocator, b->functions);
    imp_deallocate(allocator, b->strings);
    imp_deallocate(allocator, b->locals);
    imp_deallocate(allocator, b->plan);
    IMP_VECTOR_FREE(allocator, &b->vector_loops);
    IMP_VECTOR_FREE(allocator, &b->growth_sites);
    IMP_VECTOR_FREE(allocator, &b->declared);
    IMP_VECTOR_FREE(allocator, &b->used_slots);
    IMP_VECTOR_FREE(allocator, &b->arguments);
    IMP_VECTOR_FREE(allocator, &b->temporaries);
    IMP_VECTOR_FREE(allocator, &b->described);
    imp_deallocate(allocator, b->descriptors);
    return b->out_of_memory ? IMP_NO_MEMORY : IMP_OK;
}
