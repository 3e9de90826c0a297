/* A derivation step by step. The nonterminals of a parse tree, in preorder, are its steps. */
#include "render/json.h"
#include "render/tree_formats.h"

#include "base/diagnostics/reporter.h"
#include "base/support/utf8.h"
#include "grammar/core/grammar.h"
#include "render/tree_limits.h"

#include <inttypes.h>

enum {
    WIDEST_ALIGNED_RULE = 48 /* a longer rule pushes its own line out, not all of them */
};

typedef struct steps {
    imp_printer *out;
    const imp_tree *tree;
    bool json;
    uint32_t *matched; /* the terminals to the left of the current step */
    size_t matched_count;
    size_t symbols_in_list;
} steps;

typedef struct measures {
    uint64_t form_bytes; /* of all sentential forms together */
    size_t terminal_count;
    size_t rule_columns;
    uint32_t largest_rule;
} measures;

static size_t label_columns(const imp_tree *tree, uint32_t node)
{
    const imp_name *label = imp_tree_label_of(tree, node);
    return imp_utf8_count(label->text, label->length);
}

static size_t rule_columns(const imp_tree *tree, uint32_t head)
{
    size_t columns = label_columns(tree, head) + sizeof " ->" - 1;
    IMP_EACH_TREE_CHILD (child, tree, head)
        columns += 1 + label_columns(tree, child);
    return columns;
}

static uint64_t bytes_in_form(const imp_tree *tree, uint32_t node)
{
    return tree->nodes[node].kind == IMP_TREE_EPSILON ? 0
                                                      : imp_tree_label_of(tree, node)->length + 1;
}

static measures measure(const imp_tree *tree)
{
    measures found = {0};
    uint64_t form = bytes_in_form(tree, 0);
    for (uint32_t node = 0; node < tree->count; node++) {
        const imp_tree_node *entry = &tree->nodes[node];
        found.terminal_count += entry->kind == IMP_TREE_TERMINAL;
        if (entry->kind != IMP_TREE_NONTERMINAL)
            continue;
        form -= bytes_in_form(tree, node);
        IMP_EACH_TREE_CHILD (child, tree, node)
            form += bytes_in_form(tree, child);
        found.form_bytes += form;
        const size_t columns = rule_columns(tree, node);
        if (columns > found.rule_columns && columns <= WIDEST_ALIGNED_RULE)
            found.rule_columns = columns;
        if (entry->rule > found.largest_rule)
            found.largest_rule = entry->rule;
    }
    return found;
}

static void put_symbol(steps *list, uint32_t node)
{
    if (list->tree->nodes[node].kind == IMP_TREE_EPSILON)
        return;
    const imp_name *label = imp_tree_label_of(list->tree, node);
    if (list->json) {
        imp_put(list->out, list->symbols_in_list > 0 ? ", " : "");
        imp_put_json_string(list->out, label->text, label->length);
    } else {
        imp_put(list->out, " ");
        imp_put_name(list->out, label, imp_escape_terminal);
    }
    list->symbols_in_list++;
}

static void end_symbols(steps *list)
{
    if (list->json)
        imp_put(list->out, "]");
    else if (list->symbols_in_list == 0)
        imp_put(list->out, " " IMP_EPSILON);
    list->symbols_in_list = 0;
}

static void put_body(steps *list, uint32_t head)
{
    IMP_EACH_TREE_CHILD (child, list->tree, head)
        put_symbol(list, child);
    end_symbols(list);
}

/* What has been matched, then the root of each subtree that is still to come. */
static void put_form(steps *list, uint32_t head)
{
    for (size_t i = 0; i < list->matched_count; i++)
        put_symbol(list, list->matched[i]);
    for (uint32_t node = head + 1; node < list->tree->count; node = list->tree->nodes[node].end)
        put_symbol(list, node);
    end_symbols(list);
}

static void put_text_step(steps *list, uint32_t head, measures sizes)
{
    const int digits = snprintf(NULL, 0, "%" PRIu32, sizes.largest_rule);
    imp_put_format(list->out, "%-*" PRIu32 "  ", digits, list->tree->nodes[head].rule);
    imp_put_name(list->out, imp_tree_label_of(list->tree, head), imp_escape_terminal);
    imp_put(list->out, " ->");
    put_body(list, head);
    const size_t columns = rule_columns(list->tree, head);
    imp_put_repeated(list->out, ' ',
                     columns < sizes.rule_columns ? sizes.rule_columns - columns : 0);
    imp_put(list->out, "  =>");
    put_form(list, head);
    imp_put(list->out, "\n");
}

static void put_json_step(steps *list, uint32_t head)
{
    const imp_name *label = imp_tree_label_of(list->tree, head);
    imp_json_start_item(list->out, head);
    imp_put_format(list->out, "{\"rule\": %" PRIu32 ", \"head\": ", list->tree->nodes[head].rule);
    imp_put_json_string(list->out, label->text, label->length);
    imp_put(list->out, ", \"body\": [");
    put_body(list, head);
    imp_put(list->out, ", \"form\": [");
    put_form(list, head);
    imp_put(list->out, "}");
}

static void put_steps(steps *list, measures sizes)
{
    if (list->json) {
        imp_json_open(list->out, list->tree->source);
        imp_put(list->out, ", \"steps\": [");
    }
    for (uint32_t node = 0; node < list->tree->count && !list->out->failed; node++) {
        const imp_tree_kind kind = list->tree->nodes[node].kind;
        if (kind == IMP_TREE_TERMINAL)
            list->matched[list->matched_count++] = node;
        else if (kind == IMP_TREE_NONTERMINAL && list->json)
            put_json_step(list, node);
        else if (kind == IMP_TREE_NONTERMINAL)
            put_text_step(list, node, sizes);
    }
    imp_put(list->out, list->json ? "\n]}\n" : "");
}

static imp_status refuse(const imp_tree *tree, uint64_t mib, imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, tree->source);
    imp_report_error(&reporter, IMP_CODE_OUTPUT_TOO_LARGE, IMP_NOWHERE,
                     "the derivation is too long to show each step: %" PRIu64
                     " MiB of sentential forms, over the limit of %d",
                     mib, IMP_MAX_QUADRATIC_MIB);
    imp_report_help(&reporter, "the rule numbers alone (--derivation) and a tree as JSON (--tree "
                               "or --ast, with --format=json) have no such limit");
    return imp_reporter_status(&reporter);
}

imp_status imp_tree_render_steps(const imp_tree *tree, imp_format format,
                                 imp_diagnostics *diagnostics, imp_writer writer)
{
    if (!tree)
        return imp_report_null(diagnostics, __func__);
    if (!imp_tree_is_parse_tree(tree))
        return imp_report_misuse(diagnostics, "only a parse tree has the steps of a derivation");
    if (format != IMP_FORMAT_TEXT && format != IMP_FORMAT_JSON)
        return imp_report_misuse(diagnostics, "a derivation cannot be written in this format");
    const measures sizes = measure(tree);
    if (imp_whole_mib(sizes.form_bytes) > IMP_MAX_QUADRATIC_MIB)
        return refuse(tree, imp_whole_mib(sizes.form_bytes), diagnostics);

    imp_printer out;
    imp_printer_start(&out, writer);
    steps list = {.out = &out, .tree = tree, .json = format == IMP_FORMAT_JSON};
    list.matched = imp_allocate(&tree->allocator, sizes.terminal_count, sizeof(uint32_t));
    if (!list.matched)
        return IMP_NO_MEMORY;
    put_steps(&list, sizes);
    imp_deallocate(&tree->allocator, list.matched);
    return imp_printer_finish(&out);
}
