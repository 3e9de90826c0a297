#include "workbench/report/encode.h"

#include <string.h>

void imp_encode_key(imp_printer *out, const char *key)
{
    imp_put_format(out, ",\n\"%s\": ", key);
}

void imp_encode_text(imp_printer *out, const char *text)
{
    imp_put_json_string(out, text, strlen(text));
}

void imp_encode_flag(imp_printer *out, bool flag)
{
    imp_put(out, flag ? "true" : "false");
}

void imp_encode_symbol(imp_printer *out, const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    imp_encode_text(out, grammar->symbols[symbol].spelling);
}

void imp_encode_symbols(imp_printer *out, const imp_grammar *grammar,
                        const imp_grammar_symbol *symbols, size_t count)
{
    imp_put(out, "[");
    for (size_t i = 0; i < count; i++) {
        imp_put(out, i > 0 ? ", " : "");
        imp_encode_symbol(out, grammar, symbols[i]);
    }
    imp_put(out, "]");
}

void imp_encode_numbers(imp_printer *out, const uint32_t *numbers, size_t count)
{
    imp_put(out, "[");
    for (size_t i = 0; i < count && !out->failed; i++) {
        imp_put(out, i > 0 ? ", " : "");
        imp_put_integer(out, numbers[i]);
    }
    imp_put(out, "]");
}

void imp_encode_rules(imp_printer *out, const imp_grammar *grammar)
{
    imp_put(out, "[");
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        imp_json_start_item(out, number - 1);
        imp_put(out, "{\"number\": ");
        imp_put_integer(out, number);
        imp_put(out, ", \"head\": ");
        imp_encode_symbol(out, grammar, rule->head);
        imp_put(out, ", \"body\": ");
        imp_encode_symbols(out, grammar, rule->body, rule->length);
        imp_put(out, "}");
    }
    imp_put(out, "]");
}

void imp_encode_having(imp_printer *out, const char *key, const imp_analysis *analysis,
                       imp_symbol_property property, bool value)
{
    const imp_grammar *grammar = imp_analysis_grammar(analysis);
    size_t count = 0;
    imp_encode_key(out, key);
    imp_put(out, "[");
    for (imp_grammar_symbol symbol = 0; symbol < grammar->nonterminal_count; symbol++) {
        if (imp_analysis_symbol_is(analysis, symbol, property) != value)
            continue;
        imp_put(out, count++ > 0 ? ", " : "");
        imp_encode_symbol(out, grammar, symbol);
    }
    imp_put(out, "]");
}
