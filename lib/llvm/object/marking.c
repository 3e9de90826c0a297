#include "llvm/object/marking.h"

#include <string.h>

enum {
    /* A thread's shadow stack is as large as its stack, so the smallest holds four times this. */
    MOST_SHADOWED_FRAMES = 4096,

    ELF_FLAGS_OFFSET = 48,
    RISCV_DOUBLE_FLOAT_ABI = 4,
};

static void add_flag(LLVMModuleRef module, const char *name, LLVMMetadataRef value)
{
    LLVMAddModuleFlag(module, LLVMModuleFlagBehaviorOverride, name, strlen(name), value);
}

/* Deep calls move to new stacks, but their return addresses would stay on the one shadow stack. */
static bool fits_shadow_stack(LLVMModuleRef module, const imp_ast *ast)
{
    for (size_t i = 0; i < ast->functions.count; i++) {
        if (ast->functions.items[i].call_height == IMP_UNBOUNDED_CALLS)
            return false;
    }
    size_t count = 0;
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f))
        count++;
    return count <= MOST_SHADOWED_FRAMES;
}

/* The linker marks a program for Intel's control-flow enforcement only if every object is. */
static void mark_for_cet(LLVMModuleRef module, const imp_ast *ast)
{
    LLVMTypeRef i32 = LLVMInt32TypeInContext(LLVMGetModuleContext(module));
    LLVMMetadataRef on = LLVMValueAsMetadata(LLVMConstInt(i32, 1, false));
    add_flag(module, "cf-protection-branch", on);
    if (fits_shadow_stack(module, ast))
        add_flag(module, "cf-protection-return", on);
}

/* With no version of LLVM can these be set through the target machine's C interface. */
void imp_mark_module(LLVMModuleRef module, const imp_ast *ast, const imp_architecture *kind,
                     bool is_generic)
{
    if (kind->abi)
        add_flag(
            module, "target-abi",
            LLVMMDStringInContext2(LLVMGetModuleContext(module), kind->abi, strlen(kind->abi)));
    if (strcmp(kind->generic_cpu, "x86-64") != 0)
        return;
    if (strstr(LLVMGetTarget(module), "-linux"))
        mark_for_cet(module, ast);
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f)) {
        if (is_generic && !LLVMIsDeclaration(f))
            LLVMAddTargetDependentFunctionAttr(f, "tune-cpu", "generic");
    }
}

void imp_add_unwind_tables(LLVMModuleRef module)
{
    const unsigned kind = LLVMGetEnumAttributeKindForName("uwtable", strlen("uwtable"));
    LLVMAttributeRef tables =
        LLVMCreateEnumAttribute(LLVMGetModuleContext(module), kind, IMP_ASYNCHRONOUS_UNWIND_TABLES);
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f)) {
        if (!LLVMIsDeclaration(f))
            LLVMAddAttributeAtIndex(f, (LLVMAttributeIndex)LLVMAttributeFunctionIndex, tables);
    }
}

bool imp_write_marked_object(LLVMMemoryBufferRef object, const imp_architecture *kind,
                             imp_writer writer)
{
    const char *bytes = LLVMGetBufferStart(object);
    size_t done = 0;
    if (IMP_LLVM_FORGETS_RISCV_ABI && kind->abi) {
        char start[ELF_FLAGS_OFFSET + 1];
        done = sizeof start;
        memcpy(start, bytes, done);
        start[ELF_FLAGS_OFFSET] |= RISCV_DOUBLE_FLOAT_ABI;
        if (!writer.write(writer.data, start, done))
            return false;
    }
    return writer.write(writer.data, bytes + done, LLVMGetBufferSize(object) - done);
}
