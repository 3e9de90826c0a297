#include "llvm/object/c_abi.h"

#include "llvm/ir/functions.h"
#include "llvm/ir/types.h"
#include "llvm/object/float_mode.h"

static LLVMTypeRef byte_type(const imp_builder *b)
{
    return LLVMInt8TypeInContext(b->context);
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

static void define_thunk(imp_builder *b, LLVMValueRef thunk, LLVMValueRef in_c)
{
    LLVMValueRef parameters[IMP_FIRST_ARGUMENT + 2 * IMP_MAX_PARAMETERS];
    LLVMGetParams(thunk, parameters);
    imp_add_attribute(b, thunk, imp_switches_float_mode(b) ? "noinline" : "alwaysinline");
    LLVMPositionBuilderAtEnd(b->ir, LLVMAppendBasicBlockInContext(b->context, thunk, "entry"));
    LLVMValueRef machine = parameters[0];
    imp_build_host_float_mode(b, machine);
    LLVMValueRef result = imp_call(b, in_c, parameters + IMP_FIRST_ARGUMENT, "");
    imp_build_default_float_mode(b, machine);
    LLVMBuildRet(b->ir, imp_accept_from_c(b, result));
}

LLVMValueRef imp_declare_extern(imp_builder *b, const imp_function *function)
{
    LLVMTypeRef parameters[2 * IMP_MAX_PARAMETERS];
    const unsigned count = imp_list_parameters(b, function, parameters);
    LLVMTypeRef result = imp_type_from_c(b, imp_llvm_type(b, function->result));
    LLVMValueRef in_c = LLVMAddFunction(b->module, function->name->text,
                                        LLVMFunctionType(result, parameters, count, false));
    imp_add_attribute(b, in_c, "nobuiltin"); /* whatever its name, it is the linker's */
    imp_widen_for_c(b, in_c);
    define_thunk(b, imp_function_value(b, function), in_c);
    return in_c;
}
