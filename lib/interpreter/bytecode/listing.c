/* Lists bytecode for people, with the source's names and a label at each jump's target. */
#include <imp/bytecode.h>

#include "base/diagnostics/reporter.h"
#include "base/support/escape.h"
#include "base/support/real_text.h"
#include "base/support/repeats.h"
#include "interpreter/bytecode/bytecode.h"

#include <inttypes.h>
#include <string.h>

typedef struct lister {
    imp_printer out;
    const imp_bytecode *bytecode;
    const imp_function *function;
    uint32_t *labels;            /* by instruction; 0 for none */
    const imp_variable **owners; /* by slot */
    size_t *text_lines;          /* by name id: the line that has all of a long text, or 0 */
    size_t line;
} lister;

static const char *listing_of(const imp_instruction *instruction)
{
    static const char *const listings[] = {
#define LISTING_OF(name, listing) listing,
        IMP_OPCODES(LISTING_OF)
#undef LISTING_OF
    };
    return listings[instruction->opcode];
}

static int32_t operand(const imp_instruction *instruction, char letter)
{
    if (letter == 'a')
        return instruction->a;
    return letter == 'b' ? instruction->b : instruction->c;
}

static void end_line(lister *l)
{
    imp_put(&l->out, "\n");
    l->line++;
}

static void put_text(lister *l, const imp_name *text)
{
    size_t *first_line = &l->text_lines[text->id];
    if (*first_line > 0) {
        imp_put_repeat(&l->out, text, imp_escape_string, *first_line);
        return;
    }
    imp_put_string(&l->out, text->text, text->length);
    if (text->length > IMP_LONGEST_REPEATED)
        *first_line = l->line;
}

static void put_register(lister *l, uint32_t slot)
{
    const imp_frame_layout *frame = &l->function->frame;
    const imp_variable *owner = slot < frame->size ? l->owners[slot] : NULL;
    if (owner) {
        imp_put(&l->out, owner->name->text);
        if (slot == owner->flag_slot)
            imp_put(&l->out, ".assigned");
        else if (slot != owner->slot && imp_is_view(owner->type))
            imp_put(&l->out, slot - owner->slot == IMP_LENGTH ? ".length" : ".owner");
        else if (slot != owner->slot)
            imp_put_format(&l->out, ".%" PRIu32, slot - owner->slot);
    } else if (slot >= frame->size) {
        imp_put_format(&l->out, "%%%" PRIu32, slot - frame->size);
    } else if (slot >= frame->temporaries) {
        imp_put_format(&l->out, "%%temporary%" PRIu32, slot - frame->temporaries);
    } else if (slot >= frame->loop_slots) {
        imp_put_format(&l->out, "%%%s%" PRIu32, (slot - frame->loop_slots) % 2 ? "last" : "step",
                       (slot - frame->loop_slots) / 2);
    } else if (slot == IMP_RESULT_SLOT) {
        imp_put(&l->out, "%result");
    } else if (slot < frame->parameters) {
        imp_put_format(&l->out, "%%result.%" PRIu32, slot);
    } else {
        imp_put(&l->out, "%order");
    }
}

static void put_builtin_call(lister *l, const imp_instruction *call)
{
    imp_put(&l->out, imp_builtins[call->builtin].name);
    for (uint32_t i = 0; i < imp_builtins[call->builtin].arity; i++) {
        imp_put(&l->out, i == 0 ? "(" : ", ");
        put_register(l, (uint32_t)(i == 0 ? call->b : call->c));
    }
    imp_put(&l->out, ")");
}

static void put_operand(lister *l, size_t at, char sigil, char letter)
{
    const imp_ast *ast = l->bytecode->ast;
    const imp_instruction *instruction = &l->bytecode->code.items[at];
    if (letter == 'k') {
        imp_put_integer(&l->out, instruction->k);
    } else if (letter == 'r') {
        char text[IMP_SHORTEST_REAL_SIZE];
        imp_put_bytes(&l->out, text, imp_write_shortest(imp_slot_to_real(instruction->k), text));
    } else if (letter == 'm') {
        put_builtin_call(l, instruction);
    } else if (letter == 'n') {
        imp_put(&l->out, imp_builtins[instruction->builtin].name);
    } else if (letter == 't') {
        const char *name = ((const imp_datatype *)imp_slot_to_address(instruction->k))->name;
        imp_put(&l->out, imp_abbreviate(name, strlen(name)).text);
    } else if (letter == 'v') {
        imp_put(&l->out, ast->state->globals.items[instruction->c].variable.name->text);
    } else if (letter == 's') {
        put_text(l, ast->names.by_id.items[instruction->k]);
    } else if (letter == 'f') {
        imp_put(&l->out, ast->functions.items[instruction->c].name->text);
    } else if (sigil == '@') {
        imp_put_format(&l->out, "L%" PRIu32, l->labels[(int64_t)at + operand(instruction, letter)]);
    } else if (sigil == '#') {
        imp_put_integer(&l->out, operand(instruction, letter));
    } else {
        put_register(l, (uint32_t)operand(instruction, letter));
    }
}

static void put_instruction(lister *l, size_t at)
{
    if (l->labels[at] > 0) {
        imp_put_format(&l->out, "L%" PRIu32 ":", l->labels[at]);
        end_line(l);
    }
    imp_put(&l->out, "    ");
    for (const char *text = listing_of(&l->bytecode->code.items[at]); *text != '\0';) {
        const size_t plain = strcspn(text, "$#@");
        imp_put_bytes(&l->out, text, plain);
        text += plain;
        if (*text != '\0') {
            put_operand(l, at, text[0], text[1]);
            text += 2;
        }
    }
    end_line(l);
}

static void number_labels(lister *l)
{
    const size_t count = l->bytecode->code.count;
    for (size_t at = 0; at < count; at++) {
        const imp_instruction *instruction = &l->bytecode->code.items[at];
        for (const char *jump = listing_of(instruction); (jump = strchr(jump, '@')); jump++)
            l->labels[(int64_t)at + operand(instruction, jump[1])] = 1;
    }
    for (uint32_t at = 0, number = 0; at < count; at++)
        l->labels[at] = l->labels[at] ? ++number : 0;
}

static bool put_function(lister *l, const imp_function *function)
{
    const imp_allocator *allocator = &l->bytecode->ast->allocator;
    l->function = function;
    l->owners = imp_allocate(allocator, function->frame.size, sizeof(const imp_variable *));
    if (!l->owners)
        return false;
    for (size_t i = 0; i < function->variables.count; i++) {
        const imp_variable *variable = &function->variables.items[i];
        for (uint32_t part = 0; part < imp_slots_of(variable); part++)
            l->owners[variable->slot + part] = variable;
        if (variable->flag_slot != 0)
            l->owners[variable->flag_slot] = variable;
    }

    const imp_routine *routine = &l->bytecode->routines[function->index];
    if (routine->start > 0)
        end_line(l);
    imp_put(&l->out, function->name ? "func " : "main");
    imp_put(&l->out, function->name ? function->name->text : "");
    imp_put(&l->out, ":");
    end_line(l);
    for (size_t at = routine->start; at < routine->end && !l->out.failed; at++)
        put_instruction(l, at);
    imp_deallocate(allocator, l->owners);
    return true;
}

static imp_status put_bytecode(const imp_bytecode *bytecode, imp_writer writer)
{
    const imp_ast *ast = bytecode->ast;
    lister l = {.bytecode = bytecode,
                .labels = imp_allocate(&ast->allocator, bytecode->code.count, sizeof(uint32_t)),
                .text_lines = imp_allocate(&ast->allocator, ast->names.by_id.count, sizeof(size_t)),
                .line = 1};
    imp_printer_start(&l.out, writer);
    bool has_memory = l.labels && l.text_lines;
    if (has_memory)
        number_labels(&l);
    for (size_t i = 0; i < ast->functions.count && has_memory; i++)
        has_memory = !ast->functions.items[i].body || put_function(&l, &ast->functions.items[i]);
    imp_deallocate(&ast->allocator, l.labels);
    imp_deallocate(&ast->allocator, l.text_lines);
    return has_memory ? imp_printer_finish(&l.out) : IMP_NO_MEMORY;
}

imp_status imp_bytecode_render(const imp_ast *ast, const imp_options *options, imp_writer writer)
{
    if (!ast)
        return IMP_MISUSE;
    imp_status status = imp_ast_require_checked(ast, NULL, NULL);
    if (status != IMP_OK)
        return status;
    imp_settings settings = imp_options_or_default(options)->settings;
    settings.standalone = true; /* the bookkeeping for a host would bury the program */

    imp_bytecode bytecode;
    status = imp_bytecode_compile(&bytecode, ast, &settings, settings.engine == IMP_ENGINE_TIERED);
    if (status == IMP_OK)
        status = put_bytecode(&bytecode, writer);
    imp_bytecode_free(&bytecode);
    return status;
}
