#include "llvm/ir/builder.h"

#include "base/diagnostics/reporter.h"

#include <string.h>

LLVMValueRef imp_i64(const imp_builder *b, int64_t value)
{
    return LLVMConstInt(b->i64, (uint64_t)value, true);
}

LLVMValueRef imp_i32(const imp_builder *b, int32_t value)
{
    return LLVMConstInt(b->i32, (uint32_t)value, false);
}

LLVMValueRef imp_equals(imp_builder *b, LLVMValueRef value, int64_t constant)
{
    return LLVMBuildICmp(b->ir, LLVMIntEQ, value, imp_i64(b, constant), "");
}

LLVMValueRef imp_add_constant(imp_builder *b, const char *name, LLVMValueRef value)
{
    LLVMValueRef global = LLVMAddGlobal(b->module, LLVMTypeOf(value), name);
    LLVMSetInitializer(global, value);
    LLVMSetGlobalConstant(global, true);
    LLVMSetLinkage(global, LLVMPrivateLinkage);
    LLVMSetUnnamedAddress(global, LLVMGlobalUnnamedAddr);
    return LLVMConstBitCast(global, b->bytes);
}

LLVMValueRef imp_zero_words(imp_builder *b)
{
    static const char name[] = "imp.zeros";
    if (!LLVMGetNamedGlobal(b->module, name))
        imp_add_constant(b, name, LLVMConstNull(LLVMArrayType(b->i64, IMP_MOST_VIEW_SLOTS)));
    return LLVMConstBitCast(LLVMGetNamedGlobal(b->module, name), b->words);
}

LLVMValueRef imp_text_constant(imp_builder *b, const char *text, size_t length)
{
    return imp_add_constant(b, "imp.text",
                            LLVMConstStringInContext(b->context, text, (unsigned)length, false));
}

LLVMValueRef imp_name_constant(imp_builder *b, const imp_name *name)
{
    if (!b->strings[name->id])
        b->strings[name->id] = imp_text_constant(b, name->text, name->length);
    return b->strings[name->id];
}

LLVMValueRef imp_word_address(imp_builder *b, LLVMValueRef words, uint32_t index)
{
    LLVMValueRef offset = imp_i64(b, index);
    return LLVMBuildInBoundsGEP2(b->ir, b->i64, words, &offset, 1, "");
}

LLVMValueRef imp_machine_word_address(imp_builder *b, imp_machine_word word)
{
    return imp_word_address(b, LLVMBuildBitCast(b->ir, b->piece->machine, b->words, ""), word);
}

LLVMValueRef imp_load_machine_word(imp_builder *b, imp_machine_word word, const char *name)
{
    return LLVMBuildLoad2(b->ir, b->i64, imp_machine_word_address(b, word), name);
}

LLVMBasicBlockRef imp_new_block(imp_builder *b, const char *name)
{
    return LLVMAppendBasicBlockInContext(b->context, b->piece->llvm, name);
}

void imp_enter_block(imp_builder *b, LLVMBasicBlockRef block)
{
    LLVMMoveBasicBlockAfter(block, LLVMGetInsertBlock(b->ir));
    LLVMPositionBuilderAtEnd(b->ir, block);
}

void imp_fall_into(imp_builder *b, LLVMBasicBlockRef block)
{
    LLVMBuildBr(b->ir, block);
    imp_enter_block(b, block);
}

LLVMValueRef imp_join(imp_builder *b, LLVMValueRef values[2], LLVMBasicBlockRef from[2])
{
    LLVMValueRef phi = LLVMBuildPhi(b->ir, LLVMTypeOf(values[0]), "");
    LLVMAddIncoming(phi, values, from, 2);
    return phi;
}

void imp_branch_rarely(imp_builder *b, LLVMValueRef condition, LLVMBasicBlockRef rare)
{
    LLVMBasicBlockRef usual = imp_new_block(b, b->piece->is_hot ? "ok" : "");
    LLVMValueRef branch = LLVMBuildCondBr(b->ir, condition, rare, usual);
    if (b->piece->is_hot)
        LLVMSetMetadata(branch, LLVMGetMDKindIDInContext(b->context, "prof", 4), b->rarely);
    imp_enter_block(b, usual);
}

LLVMBasicBlockRef imp_begin_if(imp_builder *b, LLVMValueRef condition, const char *name)
{
    LLVMBasicBlockRef then = imp_new_block(b, name);
    LLVMBasicBlockRef after = imp_new_block(b, "");
    LLVMBuildCondBr(b->ir, condition, then, after);
    imp_enter_block(b, then);
    return after;
}

LLVMBasicBlockRef imp_target_of(imp_builder *b, imp_outcome outcome)
{
    static const char *const names[IMP_OUTCOME_COUNT] = {
        [IMP_OUTCOME_FAILED] = "fail",  [IMP_OUTCOME_RETURNED] = "return",
        [IMP_OUTCOME_BROKE] = "break",  [IMP_OUTCOME_CONTINUED] = "continue",
        [IMP_OUTCOME_CHOSE] = "chosen",
    };
    imp_piece *piece = b->piece;
    if (piece->targets[outcome])
        return piece->targets[outcome];
    if (!piece->exits[outcome])
        piece->exits[outcome] = imp_new_block(b, names[outcome]);
    return piece->exits[outcome];
}

void imp_leave_unless(imp_builder *b, LLVMValueRef succeeded)
{
    imp_branch_rarely(b, LLVMBuildNot(b->ir, succeeded, "failed"),
                      imp_target_of(b, IMP_OUTCOME_FAILED));
}

/* A loop's node starts with itself, which makes it unique. */
void imp_keep_loop_plain(imp_builder *b, LLVMValueRef branch)
{
    static const char hint[] = "llvm.loop.disable_nonforced";
    LLVMMetadataRef name = LLVMMDStringInContext2(b->context, hint, sizeof hint - 1);
    LLVMMetadataRef parts[] = {LLVMTemporaryMDNode(b->context, NULL, 0),
                               LLVMMDNodeInContext2(b->context, &name, 1)};
    LLVMMetadataRef loop = LLVMMDNodeInContext2(b->context, parts, 2);
    LLVMMetadataReplaceAllUsesWith(parts[0], loop);
    LLVMSetMetadata(branch, LLVMGetMDKindIDInContext(b->context, "llvm.loop", 9),
                    LLVMMetadataAsValue(b->context, loop));
}

LLVMAttributeRef imp_attribute(const imp_builder *b, const char *name)
{
    return LLVMCreateEnumAttribute(b->context, LLVMGetEnumAttributeKindForName(name, strlen(name)),
                                   0);
}

void imp_add_attribute(imp_builder *b, LLVMValueRef function, const char *name)
{
    LLVMAddAttributeAtIndex(function, (LLVMAttributeIndex)LLVMAttributeFunctionIndex,
                            imp_attribute(b, name));
}

/* The dot in the prefix keeps a program's `abs` or `main` apart from anything of libc's. */
LLVMValueRef imp_add_function(imp_builder *b, const char *prefix, const imp_name *name,
                              LLVMTypeRef type)
{
    char symbol[2 * IMP_PHRASE_SIZE];
    (void)snprintf(symbol, sizeof symbol, "%s.%s", prefix,
                   name ? imp_abbreviate(name->text, name->length).text : "main");
    LLVMValueRef function = LLVMAddFunction(b->module, symbol, type);
    LLVMSetLinkage(function, LLVMInternalLinkage);
    return function;
}

LLVMValueRef imp_call(imp_builder *b, LLVMValueRef function, LLVMValueRef *arguments,
                      const char *name)
{
    LLVMTypeRef type = LLVMGlobalGetValueType(function);
    return LLVMBuildCall2(b->ir, type, function, arguments, LLVMCountParamTypes(type), name);
}

LLVMValueRef imp_intrinsic(imp_builder *b, const char *name, LLVMTypeRef overload)
{
    const unsigned id = LLVMLookupIntrinsicID(name, strlen(name));
    return LLVMGetIntrinsicDeclaration(b->module, id, &overload,
                                       LLVMIntrinsicIsOverloaded(id) != 0);
}
