/* Calls to the runtime, and the ways in which compiled code fails. */
#include "llvm/ir/builder.h"

enum {
    MOST_PARAMETERS = 6
};

static const struct {
    const char *name;
    const char *signature;
} runtime_functions[] = {
#define ENTRY_OF(name, signature) {"imp_rt_" #name, signature},
    IMP_RUNTIME_FUNCTIONS(ENTRY_OF)
#undef ENTRY_OF
};

static LLVMTypeRef type_for(const imp_builder *b, char letter)
{
    switch (letter) {
    case 'v':
        return LLVMVoidTypeInContext(b->context);
    case 'b':
        return b->i1;
    case 'h':
        return b->i32;
    case 'w':
        return b->words;
    case 't':
        return b->bytes;
    default:
        return b->i64;
    }
}

static LLVMValueRef declare(imp_builder *b, imp_runtime_function which)
{
    const char *name = runtime_functions[which].name;
    const char *signature = runtime_functions[which].signature;
    LLVMValueRef function = LLVMGetNamedFunction(b->module, name);
    if (function)
        return function;

    LLVMTypeRef parameters[MOST_PARAMETERS] = {b->words};
    unsigned count = 1;
    for (; signature[count] != '\0'; count++)
        parameters[count] = type_for(b, signature[count]);
    function = LLVMAddFunction(
        b->module, name, LLVMFunctionType(type_for(b, signature[0]), parameters, count, false));
    imp_add_attribute(b, function, "nounwind");
    if (which == RT_fail_at || which == RT_refuel)
        imp_add_attribute(b, function, "cold");
    if (signature[0] == 'w') /* fresh memory, so stores to one array cannot change another */
        LLVMAddAttributeAtIndex(function, LLVMAttributeReturnIndex, imp_attribute(b, "noalias"));
    return function;
}

static imp_site site_of(const imp_builder *b, const imp_node *node)
{
    const imp_span span = imp_fault_span(node);
    if (!b->for_object)
        return imp_site_of(span.start, span.end);
    const imp_position position =
        b->ast->source ? imp_source_position(b->ast->source, span.start) : (imp_position){0};
    return imp_site_of(position.line, position.column);
}

LLVMValueRef imp_site_constant(const imp_builder *b, const imp_node *node)
{
    return imp_i64(b, (int64_t)site_of(b, node));
}

LLVMValueRef imp_call_runtime_at(imp_builder *b, const imp_node *node,
                                 imp_runtime_function function, const LLVMValueRef *arguments)
{
    const char *signature = runtime_functions[function].signature;
    LLVMValueRef all[MOST_PARAMETERS] = {b->piece->machine};
    for (size_t i = 1; signature[i] != '\0';
         i++) /* NOLINTNEXTLINE(*NullDereference): NULL only if there are none */
        all[i] = signature[i] == 's' ? imp_site_constant(b, node) : *arguments++;
    LLVMValueRef result = imp_call(b, declare(b, function), all, "");
    if (signature[0] == 'b')
        imp_leave_unless(b, result);
    else if (signature[0] != 'v')
        imp_branch_rarely(b, LLVMBuildIsNull(b->ir, result, "failed"),
                          imp_target_of(b, IMP_OUTCOME_FAILED));
    return result;
}

void imp_leave_unless(imp_builder *b, LLVMValueRef succeeded)
{
    imp_branch_rarely(b, LLVMBuildNot(b->ir, succeeded, "failed"),
                      imp_target_of(b, IMP_OUTCOME_FAILED));
}

static void build_failure(imp_builder *b, LLVMValueRef site, imp_fault fault, LLVMValueRef first,
                          LLVMValueRef second)
{
    LLVMValueRef zero = imp_i64(b, 0);
    LLVMValueRef high = LLVMBuildLShr(b->ir, site, imp_i64(b, 32), "");
    high = LLVMBuildTrunc(b->ir, high, b->i32, "");
    LLVMValueRef details[] = {high, LLVMBuildTrunc(b->ir, site, b->i32, ""), imp_i64(b, fault),
                              first ? first : zero, second ? second : zero};
    imp_call_runtime_at(b, NULL, RT_fail_at, details);
    LLVMBuildBr(b->ir, imp_target_of(b, IMP_OUTCOME_FAILED));
}

static LLVMBasicBlockRef new_failure_block(imp_builder *b, imp_fault fault)
{
    return imp_new_block(b, imp_code_name(imp_wording_of(fault)->code));
}

/* Cold code costs what it takes to compile, so its checks share a block, where a phi is the site.
 */
static void share_failure(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                          imp_fault fault)
{
    LLVMValueRef *site = &b->piece->shared_sites[fault];
    LLVMBasicBlockRef here = LLVMGetInsertBlock(b->ir);
    if (!*site) {
        LLVMPositionBuilderAtEnd(b->ir, new_failure_block(b, fault));
        *site = LLVMBuildPhi(b->ir, b->i64, "site");
        build_failure(b, *site, fault, NULL, NULL);
        LLVMPositionBuilderAtEnd(b->ir, here);
    }
    LLVMAddIncoming(*site, (LLVMValueRef[]){imp_site_constant(b, node)}, &here, 1);
    imp_branch_rarely(b, condition, LLVMGetInstructionParent(*site));
}

void imp_fail_if(imp_builder *b, LLVMValueRef condition, const imp_node *node, imp_fault fault,
                 LLVMValueRef first, LLVMValueRef second)
{
    if (b->retry) {
        imp_branch_rarely(b, condition, b->retry);
        return;
    }
    if (!b->piece->is_hot && !first) {
        share_failure(b, condition, node, fault);
        return;
    }
    LLVMBasicBlockRef failure = new_failure_block(b, fault);
    imp_branch_rarely(b, condition, failure);
    LLVMBasicBlockRef usual = LLVMGetInsertBlock(b->ir);

    LLVMPositionBuilderAtEnd(b->ir, failure);
    build_failure(b, imp_site_constant(b, node), fault, first, second);
    LLVMPositionBuilderAtEnd(b->ir, usual);
}

static void call_rarely(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                        imp_runtime_function function)
{
    LLVMBasicBlockRef rare = imp_new_block(b, "meter");
    imp_branch_rarely(b, condition, rare);
    LLVMBasicBlockRef usual = LLVMGetInsertBlock(b->ir);
    LLVMPositionBuilderAtEnd(b->ir, rare);
    imp_call_runtime_at(b, node, function, NULL);
    LLVMBuildBr(b->ir, usual);
    LLVMPositionBuilderAtEnd(b->ir, usual);
}

void imp_build_step(imp_builder *b, const imp_node *node)
{
    if (!b->is_metered)
        return;
    LLVMValueRef address = imp_word_address(b, b->piece->machine, IMP_WORD_FUEL);
    LLVMValueRef fuel =
        LLVMBuildSub(b->ir, LLVMBuildLoad2(b->ir, b->i64, address, ""), imp_i64(b, 1), "fuel");
    LLVMBuildStore(b->ir, fuel, address);
    call_rarely(b, LLVMBuildICmp(b->ir, LLVMIntSLT, fuel, imp_i64(b, 0), ""), node, RT_refuel);
}

void imp_build_poll(imp_builder *b, const imp_node *call)
{
    LLVMValueRef rest =
        LLVMBuildURem(b->ir, b->piece->depth, imp_i64(b, IMP_RETURNS_BETWEEN_POLLS), "");
    call_rarely(b, LLVMBuildIsNull(b->ir, rest, ""), call, RT_poll);
}
