#include "llvm/ir/growth_sites.h"

#include "optimizer/plans/effort.h"
#include "optimizer/plans/growth.h"

static void note_site(imp_builder *b, imp_growth_site site)
{
    imp_piece *piece = b->piece;
    if (!piece->is_hot || b->settings->optimization == 0)
        return;
    if (piece->growth_number == 0)
        piece->growth_number = ++b->growing_pieces;
    site.piece = piece->growth_number - 1;
    b->out_of_memory |= !IMP_VECTOR_PUSH(b->allocator, &b->growth_sites, site);
}

void imp_note_call_site(imp_builder *b, LLVMValueRef instruction, const imp_node *call)
{
    const imp_function *callee = imp_callee(b->ast, call);
    note_site(b, (imp_growth_site){instruction, callee, imp_inlined_size(callee),
                                   .deserves_inlining = b->settings->optimization >= 2 &&
                                                        !b->is_rare &&
                                                        imp_deserves_inlining(call, callee)});
}

/* LLVM copies a loop with others inside only once it has unrolled those away. */
void imp_note_loop_site(imp_builder *b, LLVMValueRef back, const imp_node *loop)
{
    if (imp_loop_height(loop) == 1)
        note_site(b, (imp_growth_site){back, .size = IMP_LARGEST_COPY});
}

static bool is_large_module(const imp_builder *b)
{
    uint64_t weight = 0;
    for (size_t i = 0; i < b->declared.count; i++)
        weight += b->ast->functions.items[b->declared.items[i]].node->weight;
    return weight > IMP_LARGEST_WHOLE;
}

/* LLVM inlines a function of any size into its only caller, which could merge a large module into
 * one huge function. */
static bool could_merge(const imp_function *function)
{
    return function->call_height > 0 || function->node->weight > IMP_LARGEST_INLINED;
}

static void keep_functions_apart(imp_builder *b)
{
    for (size_t i = 0; i < b->declared.count; i++) {
        const imp_function *function = &b->ast->functions.items[b->declared.items[i]];
        if (could_merge(function))
            imp_add_attribute(b, b->functions[function->index], "noinline");
    }
}

static void mark_call(imp_builder *b, const imp_growth_site *site, const char *attribute)
{
    LLVMAddCallSiteAttribute(site->instruction, (LLVMAttributeIndex)LLVMAttributeFunctionIndex,
                             imp_attribute(b, attribute));
}

static void forbid_growth(imp_builder *b, const imp_growth_site *site)
{
    if (site->callee)
        mark_call(b, site, "noinline");
    else
        imp_keep_loop_plain(b, site->instruction);
}

/* The smallest sites are served first, since they gain the most for their size. No piece may grow
 * by more than a whole, for LLVM's time grows faster than a function. */
void imp_bound_growth(imp_builder *b)
{
    const bool is_large = is_large_module(b);
    if (is_large)
        keep_functions_apart(b);
    if (b->growth_sites.count == 0)
        return;
    uint32_t *growths = imp_allocate(b->allocator, b->growing_pieces, sizeof *growths);
    b->out_of_memory |= !growths;
    uint64_t budget = imp_growth_limit(b->ast->root->weight, 1);
    for (uint32_t size = 1; size <= IMP_LARGEST_COPY && growths && !b->out_of_memory; size++) {
        for (size_t i = 0; i < b->growth_sites.count; i++) {
            const imp_growth_site *site = &b->growth_sites.items[i];
            if (site->size != size || (is_large && site->callee && could_merge(site->callee)))
                continue;
            if (size <= budget && growths[site->piece] + size <= IMP_LARGEST_WHOLE) {
                budget -= size;
                growths[site->piece] += size;
                if (site->deserves_inlining)
                    mark_call(b, site, "alwaysinline");
            } else {
                forbid_growth(b, site);
            }
        }
    }
    imp_deallocate(b->allocator, growths);
}
