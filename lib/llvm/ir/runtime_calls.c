#include "llvm/ir/runtime_calls.h"

#include "llvm/ir/descriptors.h"
#include "llvm/ir/fuel.h"
#include "llvm/ir/types.h"

#include <string.h>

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

const char *imp_runtime_name(imp_runtime_function function)
{
    return runtime_functions[function].name;
}

static LLVMTypeRef type_for(const imp_builder *b, char letter)
{
    switch (letter) {
    case 'v':
        return LLVMVoidTypeInContext(b->context);
    case 'b':
        return b->i1;
    case 'd':
        return b->f64;
    case 'm':
        return b->machine;
    case 'c':
        return LLVMPointerType(imp_piece_type(b, false), 0);
    case 'w':
        return b->words;
    case 't':
    case 'y':
        return b->bytes;
    default:
        return b->i64;
    }
}

static LLVMValueRef declare(imp_builder *b, const char *name, const char *signature)
{
    LLVMValueRef function = LLVMGetNamedFunction(b->module, name);
    if (function)
        return function;

    LLVMTypeRef parameters[MOST_PARAMETERS];
    unsigned count = 0;
    for (; signature[count + 1] != '\0'; count++)
        parameters[count] = type_for(b, signature[count + 1]);
    function = LLVMAddFunction(
        b->module, name, LLVMFunctionType(type_for(b, signature[0]), parameters, count, false));
    if (strchr(signature, 'h') || name == runtime_functions[RT_grow_array].name ||
        name == runtime_functions[RT_refuel].name)
        imp_add_attribute(b, function, "cold");
    if (strchr(signature, 'h')) /* the others may call back, and a callback may throw */
        imp_add_attribute(b, function, "nounwind");
    return function;
}

_Static_assert(IMP_MAX_SOURCE_SIZE + 1 < IMP_SITE_COORDINATES, "a site holds any line and column");
_Static_assert(IMP_MAX_SOURCES <= IMP_SITE_FILE_RADIX * IMP_SITE_FILE_RADIX, "and any file");

static imp_site site_of(const imp_builder *b, const imp_node *node)
{
    const imp_span span = imp_fault_span(node);
    if (!b->for_object)
        return imp_site_of(span.start, span.end);
    const imp_location location = imp_locate(&b->ast->sources, span);
    const imp_position position = imp_location_start(location);
    return imp_object_site(location.index, position.line, position.column);
}

LLVMValueRef imp_site_constant(const imp_builder *b, const imp_node *node)
{
    return imp_i64(b, (int64_t)site_of(b, node));
}

LLVMValueRef imp_call_runtime(imp_builder *b, LLVMValueRef site, imp_runtime_function function,
                              const LLVMValueRef *arguments)
{
    const char *letters = runtime_functions[function].signature + 1;
    LLVMValueRef all[MOST_PARAMETERS];
    for (size_t i = 0; letters[i] != '\0'; i++) {
        if (letters[i] == 'm')
            all[i] = b->piece->machine;
        else if (letters[i] == 's')
            all[i] = site;
        else if (letters[i] == 'h' && letters[i + 1] == 'h')
            all[i] = LLVMBuildLShr(b->ir, site, imp_i64(b, 32), "");
        else if (letters[i] == 'h')
            all[i] = LLVMBuildAnd(b->ir, site, imp_i64(b, UINT32_MAX), "");
        else /* NOLINTNEXTLINE(*NullDereference): NULL only if there are none */
            all[i] = LLVMBuildBitCast(b->ir, *arguments++, type_for(b, letters[i]), "");
    }
    return imp_call(
        b, declare(b, runtime_functions[function].name, runtime_functions[function].signature), all,
        "");
}

LLVMValueRef imp_call_runtime_at(imp_builder *b, const imp_node *node,
                                 imp_runtime_function function, const LLVMValueRef *arguments)
{
    const char kind = runtime_functions[function].signature[0];
    imp_hand_over_fuel(b); /* a callback may ask for the steps so far */
    LLVMValueRef result =
        imp_call_runtime(b, node ? imp_site_constant(b, node) : NULL, function, arguments);
    if (function == RT_refuel || function == RT_call_extern)
        imp_fetch_fuel(b);
    if (kind == 'w') /* fresh memory, so stores to one array cannot change another */
        LLVMAddCallSiteAttribute(result, LLVMAttributeReturnIndex, imp_attribute(b, "noalias"));
    if (kind == 'b')
        imp_leave_unless(b, result);
    else if (kind != 'v')
        imp_branch_rarely(b, LLVMBuildIsNull(b->ir, result, "failed"),
                          imp_target_of(b, IMP_OUTCOME_FAILED));
    return result;
}

LLVMValueRef imp_argument_slots(imp_builder *b)
{
    imp_piece *piece = b->piece;
    if (!piece->argument_slots)
        piece->argument_slots = LLVMBuildArrayAlloca(
            b->entry_ir, b->i64, imp_i64(b, b->most_argument_slots), "arguments");
    return piece->argument_slots;
}

void imp_call_runtime_builtin(imp_builder *b, const imp_node *node, imp_builtin builtin,
                              const imp_datatype *type)
{
    char name[IMP_PHRASE_SIZE];
    (void)snprintf(name, sizeof name, "imp_rt_%s", imp_builtins[builtin].name);
    const bool needs_type =
        imp_is_aggregate(type) || imp_builtins[builtin].parameters[0] == IMP_ANY_VALUE;
    imp_hand_over_fuel(b);
    LLVMValueRef all[] = {b->piece->machine, imp_site_constant(b, node),
                          imp_descriptor_of(b, needs_type ? type : IMP_NO_TYPE),
                          imp_argument_slots(b)};
    imp_leave_unless(b, imp_call(b, declare(b, name, "bmsyw"), all, ""));
}
