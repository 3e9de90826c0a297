#include "llvm/ir/runtime_calls.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/pieces.h"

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
