/* The action table. Nothing stores it: each row is worked out from the director sets in turn. */
#include "workbench/report/encode.h"
#include "workbench/report/report.h"

/* The rules of each cell are a list through `entries`, in which 0 is the end. */
typedef struct entry {
    uint32_t rule;
    uint32_t next;
} entry;

typedef struct table_row {
    const imp_sets *sets;
    uint64_t *filled; /* the terminals that have a rule */
    uint32_t *first;  /* by terminal: its first entry, if it is filled */
    IMP_VECTOR(entry) entries;
} table_row;

static table_row new_row(const imp_sets *sets)
{
    const imp_grammar *grammar = sets->grammar;
    return (table_row){
        .sets = sets,
        .filled = imp_allocate(&grammar->allocator, sets->words, sizeof(uint64_t)),
        .first = imp_allocate(&grammar->allocator, grammar->symbol_count, sizeof(uint32_t)),
    };
}

static void free_row(table_row *row)
{
    const imp_allocator *allocator = &row->sets->grammar->allocator;
    imp_deallocate(allocator, row->filled);
    imp_deallocate(allocator, row->first);
    IMP_VECTOR_FREE(allocator, &row->entries);
}

/* False if there is no memory. */
static bool fill_row(table_row *row, imp_grammar_symbol head)
{
    const imp_sets *sets = row->sets;
    const imp_allocator *allocator = &sets->grammar->allocator;
    const imp_symbol_entry *own = &sets->grammar->symbols[head];
    row->entries.count = 0;
    if (!row->filled || !row->first || !IMP_VECTOR_PUSH(allocator, &row->entries, (entry){0}))
        return false;
    imp_bits_clear(row->filled, sets->words);
    for (uint32_t i = own->rule_count; i-- > 0;) {
        const uint64_t *director = imp_set_of(sets, IMP_SET_DIRECTOR, own->rules[i]);
        IMP_EACH_TERMINAL (terminal, sets, director) {
            const uint32_t next =
                imp_set_has(sets, row->filled, terminal) ? row->first[terminal] : 0;
            row->first[terminal] = (uint32_t)row->entries.count;
            if (!IMP_VECTOR_PUSH(allocator, &row->entries, (entry){own->rules[i], next}))
                return false;
        }
        imp_bits_unite(row->filled, director, sets->words);
    }
    return true;
}

static void put_rules(imp_printer *out, const table_row *row, imp_grammar_symbol terminal,
                      const char *separator)
{
    for (uint32_t at = row->first[terminal]; at != 0; at = row->entries.items[at].next) {
        imp_put(out, at == row->first[terminal] ? "" : separator);
        imp_put_integer(out, row->entries.items[at].rule);
    }
}

static void describe_row(imp_document *document, const table_row *row, imp_grammar_symbol head)
{
    const imp_grammar *grammar = row->sets->grammar;
    imp_document_row(document);
    imp_document_cell(document, grammar->symbols[head].spelling);
    IMP_EACH_TERMINAL (terminal, row->sets, row->filled) {
        const bool is_conflict = row->entries.items[row->first[terminal]].next != 0;
        imp_put(&document->out, is_conflict ? "[" : "");
        put_rules(&document->out, row, terminal, ",");
        imp_put(&document->out, is_conflict ? "]" : "");
        imp_document_cell_at(document, terminal - grammar->nonterminal_count + 1, is_conflict);
    }
}

void imp_describe_table(imp_document *document, const imp_grammar_report *report)
{
    const imp_grammar *grammar = report->grammar;
    imp_document_block(document, IMP_BLOCK_MATRIX, "Action table");
    imp_document_cell(document, "");
    for (uint32_t terminal = grammar->nonterminal_count; terminal < grammar->symbol_count;
         terminal++)
        imp_document_cell(document, grammar->symbols[terminal].spelling);
    table_row row = new_row(&report->analysis->sets);
    for (uint32_t head = 0; head < grammar->nonterminal_count && imp_document_is_sound(document);
         head++) {
        if (fill_row(&row, head))
            describe_row(document, &row, head);
        else
            document->status = IMP_NO_MEMORY;
    }
    free_row(&row);
}

static void encode_row(imp_printer *out, const table_row *row, imp_grammar_symbol head)
{
    size_t count = 0;
    imp_json_start_item(out, head);
    imp_encode_symbol(out, row->sets->grammar, head);
    imp_put(out, ": {");
    IMP_EACH_TERMINAL (terminal, row->sets, row->filled) {
        imp_put(out, count++ > 0 ? ", " : "");
        imp_encode_symbol(out, row->sets->grammar, terminal);
        imp_put(out, ": [");
        put_rules(out, row, terminal, ", ");
        imp_put(out, "]");
    }
    imp_put(out, "}");
}

bool imp_encode_table(imp_printer *out, const imp_grammar_report *report)
{
    table_row row = new_row(&report->analysis->sets);
    bool allocated = true;
    imp_encode_key(out, "table");
    imp_put(out, "{");
    for (uint32_t head = 0; head < report->grammar->nonterminal_count && allocated && !out->failed;
         head++) {
        allocated = fill_row(&row, head);
        if (allocated)
            encode_row(out, &row, head);
    }
    imp_put(out, "}");
    free_row(&row);
    return allocated;
}
