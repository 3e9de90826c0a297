#include "llvm/object/float_mode.h"

#include "llvm/object/targets.h"

#include <string.h>

static const imp_float_register *register_of(const imp_builder *b)
{
    return imp_architecture_of(LLVMGetTarget(b->module))->float_register;
}

bool imp_switches_float_mode(const imp_builder *b)
{
    return b->ast->uses_reals && b->may_use_assembly;
}

static void build_assembly(imp_builder *b, const char *code, LLVMValueRef address)
{
    char *constraints = (char *)register_of(b)->constraints;
    LLVMTypeRef type = LLVMFunctionType(LLVMVoidTypeInContext(b->context), &b->bytes, 1, false);
    LLVMValueRef assembly =
        LLVMGetInlineAsm(type, (char *)code, strlen(code), constraints, strlen(constraints), true,
                         false, LLVMInlineAsmDialectATT, false);
    address = LLVMBuildBitCast(b->ir, address, b->bytes, "");
    LLVMBuildCall2(b->ir, type, assembly, &address, 1, "");
}

static LLVMValueRef address_of_host_mode(imp_builder *b, LLVMValueRef machine)
{
    LLVMValueRef words = LLVMBuildBitCast(b->ir, machine, b->words, "");
    return LLVMBuildBitCast(b->ir, imp_word_address(b, words, IMP_WORD_FLOAT_MODE),
                            LLVMPointerType(b->i32, 0), "");
}

/* Writing the register is slow, so a host in the default mode is spared it. */
static void write_unless_default(imp_builder *b, LLVMValueRef host_mode, LLVMValueRef wanted)
{
    const imp_float_register *r = register_of(b);
    LLVMValueRef function = LLVMGetBasicBlockParent(LLVMGetInsertBlock(b->ir));
    LLVMBasicBlockRef write = LLVMAppendBasicBlockInContext(b->context, function, "mode.switch");
    LLVMBasicBlockRef done = LLVMAppendBasicBlockInContext(b->context, function, "mode.done");
    LLVMValueRef controls = LLVMBuildAnd(b->ir, LLVMBuildLoad2(b->ir, b->i32, host_mode, "mode"),
                                         imp_i32(b, (int32_t)r->control_bits), "");
    LLVMValueRef differs =
        LLVMBuildICmp(b->ir, LLVMIntNE, controls, imp_i32(b, (int32_t)r->default_mode), "");
    LLVMBuildCondBr(b->ir, differs, write, done);
    imp_enter_block(b, write);
    build_assembly(b, r->write, wanted);
    imp_fall_into(b, done);
}

void imp_build_default_float_mode(imp_builder *b, LLVMValueRef machine)
{
    static const char name[] = "imp.default_mode";
    if (!imp_switches_float_mode(b))
        return;
    if (!LLVMGetNamedGlobal(b->module, name))
        imp_add_constant(b, name, imp_i32(b, (int32_t)register_of(b)->default_mode));
    LLVMValueRef host_mode = address_of_host_mode(b, machine);
    build_assembly(b, register_of(b)->read, host_mode);
    write_unless_default(b, host_mode, LLVMGetNamedGlobal(b->module, name));
}

void imp_build_host_float_mode(imp_builder *b, LLVMValueRef machine)
{
    if (!imp_switches_float_mode(b))
        return;
    LLVMValueRef host_mode = address_of_host_mode(b, machine);
    write_unless_default(b, host_mode, host_mode);
}
