#include "llvm/ir/debug.h"

#include "llvm/ir/debug_types.h"
#include "llvm/ir/state.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

#include <string.h>

enum {
    DWARF_VERSION = 4,
    DW_OP_DEREF = 0x06,
    DW_OP_PLUS_UCONST = 0x23,
};

#define TEXT(literal) literal, sizeof(literal) - 1

void imp_debug_start(imp_builder *b, const char *directory)
{
    if (!directory || !b->ast->sources.first)
        return;
    const char *file = b->ast->sources.first->name;
    b->debug = LLVMCreateDIBuilder(b->module);
    b->debug_file =
        LLVMDIBuilderCreateFile(b->debug, file, strlen(file), directory, strlen(directory));
    LLVMDIBuilderCreateCompileUnit(b->debug, LLVMDWARFSourceLanguageC99, b->debug_file,
                                   TEXT("libimp " IMP_VERSION), b->settings->optimization > 0,
                                   TEXT(""), 0, TEXT(""), LLVMDWARFEmissionFull, 0, false, false,
                                   TEXT(""), TEXT(""));
    LLVMAddModuleFlag(b->module, LLVMModuleFlagBehaviorWarning, TEXT("Debug Info Version"),
                      LLVMValueAsMetadata(imp_i32(b, (int32_t)LLVMDebugMetadataVersion())));
    LLVMAddModuleFlag(b->module, LLVMModuleFlagBehaviorWarning, TEXT("Dwarf Version"),
                      LLVMValueAsMetadata(imp_i32(b, DWARF_VERSION)));
}

void imp_debug_finish(imp_builder *b)
{
    if (!b->debug)
        return;
    imp_debug_define_records(b);
    LLVMDIBuilderFinalize(b->debug);
    LLVMDisposeDIBuilder(b->debug);
}

static imp_position position_of(const imp_builder *b, uint32_t offset)
{
    return imp_location_start(imp_locate(&b->ast->sources, (imp_span){offset, offset}));
}

/* LLVM interns files, so each source gets one however often it is asked for. */
static LLVMMetadataRef file_of(const imp_builder *b, uint32_t offset)
{
    const imp_location location = imp_locate(&b->ast->sources, (imp_span){offset, offset});
    if (location.index == 0)
        return b->debug_file;
    const char *name = location.source->name;
    unsigned length;
    const char *directory = LLVMDIFileGetDirectory(b->debug_file, &length);
    return LLVMDIBuilderCreateFile(b->debug, name, strlen(name), directory, length);
}

/* A location takes its file from its scope, so one outside the function's file needs its own. */
static LLVMMetadataRef location_of(const imp_builder *b, uint32_t offset)
{
    const imp_position position = position_of(b, offset);
    LLVMMetadataRef file = file_of(b, offset);
    LLVMMetadataRef scope = b->piece->scope;
    if (file != LLVMDIScopeGetFile(scope))
        scope = LLVMDIBuilderCreateLexicalBlockFile(b->debug, scope, file, 0);
    return LLVMDIBuilderCreateDebugLocation(b->context, position.line, position.column, scope,
                                            NULL);
}

static bool hides(const imp_function *function, const imp_name *var)
{
    for (size_t i = 0; i < function->variables.count; i++) {
        if (function->variables.items[i].name == var && !function->variables.items[i].is_scoped)
            return true;
    }
    return false;
}

/* They have no fixed address, so each function shows them as its own. The store is volatile, or
 * the optimiser would remove the place that the debugger starts from. */
static void declare_vars(imp_builder *b)
{
    const imp_piece *piece = b->piece;
    LLVMValueRef holder = LLVMBuildAlloca(b->entry_ir, b->words, "state.holder");
    LLVMValueRef state = imp_state_address(b);
    LLVMSetVolatile(LLVMBuildStore(b->entry_ir, state, holder), true);
    for (size_t i = 0; i < b->ast->state->globals.count; i++) {
        const imp_global *var = &b->ast->state->globals.items[i];
        const imp_name *name = var->variable.name;
        if (hides(piece->function, name))
            continue;
        const uint32_t start = var->variable.first_use.start;
        LLVMMetadataRef description = LLVMDIBuilderCreateAutoVariable(
            b->debug, piece->scope, name->text, name->length, file_of(b, start),
            position_of(b, start).line, imp_debug_type_of_global(b, var), true, LLVMDIFlagZero, 0);
        uint64_t path[] = {DW_OP_DEREF, DW_OP_PLUS_UCONST, (uint64_t)var->offset * sizeof(int64_t)};
        imp_declare_at_end(b->debug, holder, description,
                           LLVMDIBuilderCreateExpression(b->debug, path, 3), location_of(b, start),
                           piece->entry);
    }
}

/* Each piece of a function goes by the function's name, so a breakpoint on that finds them all. */
void imp_debug_open_piece(imp_builder *b)
{
    if (!b->debug)
        return;
    imp_piece *piece = b->piece;
    size_t length;
    const char *name = LLVMGetValueName2(piece->llvm, &length);
    if (!piece->is_wrapper)
        name = piece->function->name ? piece->function->name->text : "main";
    const uint32_t start = piece->function->node->span.start;
    const uint32_t line = position_of(b, start).line;
    LLVMMetadataRef file = file_of(b, start);
    const imp_datatype *returned = piece->function->result; /* a debugger looks for an i64 */
    LLVMMetadataRef result =
        imp_debug_type(b, returned == IMP_INT || returned == IMP_BOOL ? returned : IMP_NO_TYPE);
    LLVMMetadataRef type =
        LLVMDIBuilderCreateSubroutineType(b->debug, b->debug_file, &result, 1, LLVMDIFlagZero);
    piece->scope = LLVMDIBuilderCreateFunction(b->debug, file, name, strlen(name), TEXT(""), file,
                                               line, type, true, true, line, LLVMDIFlagZero,
                                               b->settings->optimization > 0);
    LLVMSetSubprogram(piece->llvm, piece->scope);
    /* A breakpoint on the function goes to its first instruction with a line: after the prologue.
     */
    LLVMSetCurrentDebugLocation2(b->ir, NULL);
    if (!piece->is_hot || piece->function->frame.is_bulky)
        piece->frame_holder = LLVMBuildAlloca(b->entry_ir, b->words, "frame.holder");
    if (piece->frame)
        imp_debug_show_frame(b);
    if (b->ast->state && !piece->is_wrapper)
        declare_vars(b);
}

void imp_debug_show_frame(imp_builder *b)
{
    if (b->piece->frame_holder)
        LLVMBuildStore(b->ir, b->piece->frame ? b->piece->frame : b->piece->bulk_frame,
                       b->piece->frame_holder);
}

void imp_debug_locate(imp_builder *b, uint32_t offset)
{
    if (b->debug)
        LLVMSetCurrentDebugLocation2(b->ir, location_of(b, offset));
}

void imp_debug_declare(imp_builder *b, const imp_variable *variable, LLVMValueRef address)
{
    if (!b->debug || (variable->is_scoped && strchr(variable->name->text, '.')))
        return;
    const imp_piece *piece = b->piece;
    const imp_name *name = variable->name;
    const uint32_t line = position_of(b, variable->first_use.start).line;
    LLVMMetadataRef file = file_of(b, variable->first_use.start);
    LLVMMetadataRef type = imp_debug_type(b, variable->type);
    if (variable->is_reference)
        type = imp_debug_reference_to(b, type);
    LLVMMetadataRef scope = variable->is_scoped ? piece->scope : LLVMGetSubprogram(piece->llvm);
    const unsigned number = (unsigned)(variable - piece->function->variables.items) + 1;
    LLVMMetadataRef description =
        variable->is_parameter && address
            ? LLVMDIBuilderCreateParameterVariable(b->debug, scope, name->text, name->length,
                                                   number, file, line, type, true, LLVMDIFlagZero)
            : LLVMDIBuilderCreateAutoVariable(b->debug, scope, name->text, name->length, file, line,
                                              type, true, LLVMDIFlagZero, 0);
    uint64_t into_frame[] = {DW_OP_DEREF, DW_OP_PLUS_UCONST, variable->slot * sizeof(int64_t)};
    LLVMMetadataRef path = LLVMDIBuilderCreateExpression(b->debug, into_frame, address ? 0 : 3);
    imp_declare_at_end(b->debug, address ? address : piece->frame_holder, description, path,
                       location_of(b, variable->first_use.start), piece->entry);
}

/* The loop's name has no slot, since its uses have become elements. So it gets a place here. */
static void show_element(imp_builder *b, const imp_node *loop)
{
    const imp_piece *piece = b->piece;
    const imp_variable *counter = imp_cursor_of(piece->function, loop);
    const imp_variable *element = piece->function->variables.items;
    while (!element->is_element || element->source->variable != loop->first->variable)
        element++;
    const imp_node *whole = counter->source;
    const imp_view view = whole->kind == IMP_NODE_VAR_USE
                              ? imp_view_global(b, whole)
                              : imp_load_view(b, imp_variable_of(piece->function, whole));
    LLVMValueRef address = imp_element_address(b, whole->type, view, imp_load_scalar(b, counter));
    LLVMValueRef holder = LLVMBuildAlloca(b->entry_ir, LLVMTypeOf(address), "element.holder");
    LLVMBuildStore(b->ir, address, holder);
    const uint32_t start = element->first_use.start;
    LLVMMetadataRef type =
        imp_debug_reference_to(b, imp_debug_stored_type(b, whole->type->element));
    LLVMMetadataRef description = LLVMDIBuilderCreateAutoVariable(
        b->debug, piece->scope, element->name->text, element->name->length, file_of(b, start),
        position_of(b, start).line, type, true, LLVMDIFlagZero, 0);
    imp_declare_at_end(b->debug, holder, description,
                       LLVMDIBuilderCreateExpression(b->debug, NULL, 0), location_of(b, start),
                       piece->entry);
}

void imp_debug_enter_body(imp_builder *b, const imp_node *loop)
{
    if (!b->debug || !imp_has(loop, IMP_IS_OF_FOR_IN))
        return;
    const uint32_t start = loop->span.start;
    const imp_position position = position_of(b, start);
    b->piece->scope = LLVMDIBuilderCreateLexicalBlock(b->debug, b->piece->scope, file_of(b, start),
                                                      position.line, position.column);
    if (loop->kind == IMP_NODE_FOR)
        show_element(b, loop);
}
