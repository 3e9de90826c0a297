#include "llvm/object/c_abi.h"

#include "llvm/ir/functions.h"
#include "llvm/ir/types.h"
#include "llvm/object/float_mode.h"

static LLVMTypeRef byte_type(const imp_builder *b)
{
    return LLVMInt8TypeInContext(b->context);
}

unsigned imp_list_c_parameters(const imp_builder *b, const imp_function *function,
                               LLVMTypeRef *types)
{
    unsigned count = 0;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_datatype *type = function->variables.items[i].type;
        types[count++] = imp_is_composite(type) ? b->words : imp_llvm_type(b, type);
        if (imp_is_view(type))
            types[count++] = b->i64;
    }
    return count;
}

LLVMTypeRef imp_type_from_c(const imp_builder *b, LLVMTypeRef type)
{
    return type == b->i1 ? byte_type(b) : type;
}

LLVMValueRef imp_accept_from_c(imp_builder *b, LLVMValueRef value)
{
    return LLVMTypeOf(value) == byte_type(b) ? LLVMBuildIsNotNull(b->ir, value, "") : value;
}

/* The only narrow values are the bools that an extern takes, and the int that an export returns. */
void imp_widen_for_c(imp_builder *b, LLVMValueRef function)
{
    for (unsigned i = 0; i < LLVMCountParams(function); i++) {
        if (LLVMTypeOf(LLVMGetParam(function, i)) == b->i1)
            LLVMAddAttributeAtIndex(function, i + 1, imp_attribute(b, "zeroext"));
    }
    if (LLVMGetReturnType(LLVMGlobalGetValueType(function)) == b->i32)
        LLVMAddAttributeAtIndex(function, LLVMAttributeReturnIndex, imp_attribute(b, "signext"));
}

/* A record's result goes through a last parameter. So does the length of a text, whose bytes are
 * returned. */
static void define_thunk(imp_builder *b, const imp_function *function, LLVMValueRef in_c)
{
    LLVMValueRef thunk = imp_function_value(b, function);
    imp_add_attribute(b, thunk, imp_switches_float_mode(b) ? "noinline" : "alwaysinline");
    LLVMPositionBuilderAtEnd(b->ir, LLVMAppendBasicBlockInContext(b->context, thunk, "entry"));
    LLVMValueRef arguments[2 * IMP_MAX_PARAMETERS + 1];
    unsigned count = 0;
    unsigned next = IMP_FIRST_ARGUMENT;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        for (uint32_t slot = 0; slot < imp_slots_of(parameter); slot++, next++) {
            if (slot != IMP_OWNER)
                arguments[count++] = LLVMGetParam(thunk, next);
        }
    }
    LLVMValueRef target = imp_is_composite(function->result) ? LLVMGetParam(thunk, next) : NULL;
    arguments[count] =
        function->result == IMP_TEXT ? imp_word_address(b, target, IMP_LENGTH) : target;
    if (function->result == IMP_TEXT)
        LLVMBuildStore(b->ir, imp_i64(b, 0), arguments[count]);

    LLVMValueRef machine = LLVMGetParam(thunk, 0);
    imp_build_host_float_mode(b, machine);
    LLVMValueRef result = imp_call(b, in_c, arguments, "");
    imp_build_default_float_mode(b, machine);
    if (function->result == IMP_TEXT) {
        LLVMBuildStore(b->ir, imp_to_slot(b, result), target);
        LLVMBuildStore(b->ir, imp_i64(b, IMP_HOST_TEXT), imp_word_address(b, target, IMP_OWNER));
    }
    LLVMBuildRet(b->ir, target ? imp_i64(b, 0) : imp_accept_from_c(b, result));
}

LLVMValueRef imp_declare_extern(imp_builder *b, const imp_function *function)
{
    LLVMTypeRef parameters[2 * IMP_MAX_PARAMETERS + 1];
    unsigned count = imp_list_c_parameters(b, function, parameters);
    LLVMTypeRef result = imp_type_from_c(b, imp_llvm_type(b, function->result));
    if (imp_is_composite(function->result)) {
        parameters[count++] = b->words;
        result = function->result == IMP_TEXT ? b->bytes : LLVMVoidTypeInContext(b->context);
    }
    LLVMValueRef in_c = LLVMAddFunction(b->module, function->name->text,
                                        LLVMFunctionType(result, parameters, count, false));
    imp_add_attribute(b, in_c, "nobuiltin"); /* whatever its name, it is the linker's */
    imp_widen_for_c(b, in_c);
    define_thunk(b, function, in_c);
    return in_c;
}
