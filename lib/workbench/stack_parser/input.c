/* Turns a scanner's tokens, or plain text, into a grammar's terminals. */
#include "workbench/stack_parser/parse.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"
#include "front/scanner/lexicon.h"
#include "front/scanner/tokens.h"

typedef struct splitter {
    imp_stack_parse *parse;
    const imp_grammar *grammar;
    const char *text;
    imp_grammar_symbol classes[IMP_CLASS_COUNT];
} splitter;

typedef struct match {
    imp_grammar_symbol terminal;
    uint32_t length;
} match;

static splitter splitter_for(imp_stack_parse *parse)
{
    splitter split = {parse, parse->analysis->grammar, imp_source_text(parse->source), {0}};
    for (uint32_t kind = 0; kind < IMP_CLASS_COUNT; kind++)
        split.classes[kind] = imp_grammar_find_class(split.grammar, (imp_token_kind)kind);
    return split;
}

static bool add(const splitter *split, imp_grammar_symbol terminal, imp_span span)
{
    return IMP_VECTOR_PUSH(&split->grammar->allocator, &split->parse->input, terminal) &&
           IMP_VECTOR_PUSH(&split->grammar->allocator, &split->parse->spans, span);
}

/* An input that stops too early is pointed at just after its last token. */
static bool add_end(const splitter *split)
{
    const size_t count = split->parse->spans.count;
    const uint32_t end = count > 0 ? split->parse->spans.items[count - 1].end : 0;
    return add(split, imp_grammar_end_symbol(split->grammar), (imp_span){end, end});
}

/* The first of the sorted names from `low` up to `high` whose byte at `at` is at least `byte`. */
static uint32_t lower_bound(const imp_grammar *grammar, uint32_t low, uint32_t high, uint32_t at,
                            uint32_t byte)
{
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if ((uint8_t)grammar->by_name[middle]->name[at] < byte)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Narrows the sorted names one byte at a time, as a walk down a trie would. */
static match longest_literal(const imp_grammar *grammar, const char *text, uint32_t length)
{
    match best = {IMP_GRAMMAR_NO_SYMBOL, 0};
    uint32_t low = grammar->nonterminal_count;
    uint32_t high = imp_grammar_end_symbol(grammar);
    for (uint32_t at = 0; at < length && text[at] != '\0' && low < high; at++) {
        low = lower_bound(grammar, low, high, at, (uint8_t)text[at]);
        high = lower_bound(grammar, low, high, at, (uint8_t)text[at] + 1U);
        if (low < high && grammar->by_name[low]->name[at + 1] == '\0')
            best = (match){(imp_grammar_symbol)(grammar->by_name[low] - grammar->symbols), at + 1};
    }
    return best;
}

/* Whether the grammar is impx's own, where a name stays a name even if it is spelled `record`. */
static bool is_told_by_context(const imp_grammar *grammar, const imp_tokens *tokens)
{
    return !tokens->language && tokens->dialect == IMP_DIALECT_IMPX &&
           imp_grammar_find_terminal(grammar, imp_marked_terminal(IMP_TOKEN_FOR)) !=
               IMP_GRAMMAR_NO_SYMBOL;
}

static imp_grammar_symbol terminal_of_token(const splitter *split, const imp_tokens *tokens,
                                            size_t index)
{
    const imp_token_kind kind = imp_tokens_kind(tokens, index);
    const imp_span span = imp_tokens_span(tokens, index);
    if (kind == IMP_TOKEN_INVALID)
        return IMP_GRAMMAR_NO_SYMBOL;
    const imp_grammar_symbol usual =
        (size_t)kind >= IMP_CLASS_COUNT || tokens->list.items[index].is_marked
            ? imp_grammar_find_terminal(split->grammar, imp_tokens_terminal(tokens, index))
            : split->classes[kind];
    if (usual == IMP_GRAMMAR_NO_SYMBOL && tokens->language) {
        const imp_grammar_symbol unit =
            imp_grammar_find_terminal(split->grammar, imp_tokens_unit(tokens, index));
        if (unit != IMP_GRAMMAR_NO_SYMBOL)
            return unit;
    }
    if ((size_t)kind >= IMP_CLASS_COUNT || is_told_by_context(split->grammar, tokens))
        return usual;
    const uint32_t length = span.end - span.start;
    const match literal = longest_literal(split->grammar, split->text + span.start, length);
    bool is_literal = length > 0 && literal.length == length;
    for (size_t other = 0; other < IMP_CLASS_COUNT; other++)
        is_literal &= literal.terminal != split->classes[other];
    return is_literal ? literal.terminal : usual;
}

bool imp_input_from_tokens(imp_stack_parse *parse, const imp_tokens *tokens)
{
    const splitter split = splitter_for(parse);
    parse->scanner_objected = tokens->rejected;
    for (size_t i = 0; imp_tokens_kind(tokens, i) != IMP_TOKEN_END_OF_FILE; i++) {
        if (!tokens->list.items[i].is_ignored &&
            !add(&split, terminal_of_token(&split, tokens, i), imp_tokens_span(tokens, i)))
            return false;
    }
    return add_end(&split);
}

static uint32_t run_length(const char *text, bool (*fits)(char))
{
    uint32_t length = 0;
    while (fits(text[length]))
        length++;
    return length;
}

/* 0 if the string is not closed on its line. */
static uint32_t string_length(const char *text)
{
    for (uint32_t at = 1; text[at] != '\0' && text[at] != '\n'; at++) {
        if (text[at] == '"')
            return at + 1;
        at += text[at] == '\\' && (text[at + 1] == '"' || text[at + 1] == '\\');
    }
    return 0;
}

static imp_token_kind class_at(const splitter *split, char first)
{
    if (imp_is_digit(first))
        return IMP_TOKEN_NUMBER;
    if (imp_is_upper(first) && split->classes[IMP_TOKEN_PROGRAM_NAME] != IMP_GRAMMAR_NO_SYMBOL)
        return IMP_TOKEN_PROGRAM_NAME;
    if (imp_is_word_part(first))
        return IMP_TOKEN_NAME;
    if (first == '"')
        return IMP_TOKEN_STRING;
    return first == '\n' ? IMP_TOKEN_END_OF_LINE : IMP_TOKEN_INVALID;
}

static match class_match(const splitter *split, const char *text)
{
    const imp_token_kind kind = class_at(split, text[0]);
    const imp_grammar_symbol terminal = split->classes[kind];
    if (terminal == IMP_GRAMMAR_NO_SYMBOL)
        return (match){terminal, 0};
    if (kind == IMP_TOKEN_STRING)
        return (match){terminal, string_length(text)};
    if (kind == IMP_TOKEN_END_OF_LINE)
        return (match){terminal, 1};
    return (match){terminal,
                   run_length(text, kind == IMP_TOKEN_NUMBER ? imp_is_digit : imp_is_word_part)};
}

/* The size of a space or line end at `at`, or 0. */
static uint32_t space_at(const splitter *split, uint32_t at, uint32_t end)
{
    uint32_t character = 0;
    const size_t size = imp_utf8_decode(split->text + at, end - at, &character);
    return character == '\n' || imp_is_blank(character) ? (uint32_t)size : 0;
}

/* Exercises often write out the `$` that ends the input. */
static bool is_final_dollar(const splitter *split, uint32_t at, uint32_t end)
{
    if (split->text[at++] != '$')
        return false;
    while (space_at(split, at, end) > 0)
        at += space_at(split, at, end);
    return at == end;
}

static imp_span stray_at(const splitter *split, uint32_t at, uint32_t end)
{
    uint32_t character;
    const uint32_t word = run_length(split->text + at, imp_is_word_part);
    const uint32_t size = (uint32_t)imp_utf8_decode(split->text + at, end - at, &character);
    return (imp_span){at, at + (word > 0 ? word : size)};
}

bool imp_input_from_text(imp_stack_parse *parse)
{
    const splitter split = splitter_for(parse);
    const uint32_t end = (uint32_t)imp_source_length(parse->source);
    for (uint32_t at = 0; at < end;) {
        const match literal = longest_literal(split.grammar, split.text + at, end - at);
        const match general = class_match(&split, split.text + at);
        const match best = general.length > literal.length ? general : literal;
        if (best.length > 0) {
            if (!add(&split, best.terminal, (imp_span){at, at + best.length}))
                return false;
            at += best.length;
        } else if (space_at(&split, at, end) > 0) {
            at += space_at(&split, at, end);
        } else if (is_final_dollar(&split, at, end)) {
            break;
        } else {
            return add(&split, IMP_GRAMMAR_NO_SYMBOL, stray_at(&split, at, end)) && add_end(&split);
        }
    }
    return add_end(&split);
}
