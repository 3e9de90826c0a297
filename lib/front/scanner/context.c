/* impx reserves no new word, keeps the derivations of old programs, and stays LL(1). So each newer
 * construct must start with a terminal of its own, which this pass supplies. It changes a token
 * only where the older grammar would have had a syntax error.
 *
 *   record P(...)   import "..."   var x   x in a    the word becomes a keyword
 *   e.to   record Edge(from, to)                     a keyword becomes the name of a field
 *   for x in a                                       `for` is marked
 *   func f(): int[]                                  `func` or `extern` is marked
 *   a[i].x   f(x)[0]   "abc"[0]                      what opens the selected value is marked
 *   int[text]   int[][]                              the brackets of a type are marked */
#include "front/scanner/context.h"

#include "base/source/source.h"
#include "front/scanner/lexicon.h"

#include <string.h>

#define SELECTORS (TOKEN(DOT) | TOKEN(LEFT_BRACKET))
#define OPERAND_ENDS                                                                               \
    (TOKEN(NAME) | TOKEN(NUMBER) | TOKEN(STRING) | TOKEN(TRUE) | TOKEN(FALSE) |                    \
     TOKEN(RIGHT_PAREN) | TOKEN(RIGHT_BRACKET) | TOKEN(ENDIF))

typedef struct context {
    imp_tokens *tokens;
    imp_token *signature;  /* the `func` or `extern` whose parameters are being passed */
    const imp_token *body; /* the first token of the latest function's body */
    uint32_t open; /* the innermost open bracket's index plus one; its `word` has the next */
    bool in_body;
    bool in_fields;
    bool changed_names;
    bool out_of_memory;
} context;

static bool is_any(const imp_token *token, imp_token_set kinds)
{
    return is_in_set((imp_token_kind)token->kind, kinds);
}

static inline bool is_word(const context *c, const imp_token *token, const char *word)
{
    const size_t length = strlen(word);
    return token->kind == IMP_TOKEN_NAME && token->span.end - token->span.start == length &&
           memcmp(c->tokens->source->text + token->span.start, word, length) == 0;
}

static void retag(context *c, imp_token *token, imp_token_kind kind)
{
    token->kind = (uint8_t)kind;
    c->changed_names = true;
}

/* The token after the [] and [key] that start here. */
static imp_token *past_type_suffixes(imp_token *token)
{
    while (token->kind == IMP_TOKEN_LEFT_BRACKET) {
        imp_token *closer = token + 1 + (token[1].kind == IMP_TOKEN_NAME);
        if (closer->kind != IMP_TOKEN_RIGHT_BRACKET)
            break;
        token = closer + 1;
    }
    return token;
}

/* A parameter's plain `byte[]` has older rules of its own. */
static void mark_type(const context *c, imp_token *suffixes)
{
    const imp_token *end = past_type_suffixes(suffixes);
    for (imp_token *token = suffixes; token < end && (c->open == 0 || end > suffixes + 2); token++)
        token->is_marked = token->kind == IMP_TOKEN_LEFT_BRACKET;
}

/* `next` follows the parameters. In `func f(): a[i] := 0` the colon is a slip, and starts no type.
 */
static void end_signature(context *c, imp_token *next)
{
    c->body = next;
    if (next->kind == IMP_TOKEN_COLON && next[1].kind == IMP_TOKEN_NAME) {
        c->body = past_type_suffixes(next + 2);
        c->signature->is_marked =
            c->body > next + 2 && !is_any(c->body, TOKEN(ASSIGN) | TOKEN(EQUAL) | SELECTORS);
    }
    c->signature = NULL;
}

static void close_bracket(context *c, imp_token *closer)
{
    imp_token *opener = &c->tokens->list.items[c->open - 1];
    c->open = opener->word;
    opener->is_marked |= is_any(closer + 1, SELECTORS);
    if (c->open > 0 || closer->kind != IMP_TOKEN_RIGHT_PAREN)
        return;
    c->in_fields = false;
    if (c->signature)
        end_signature(c, closer + 1);
}

static bool is_being_defined(const imp_token *name)
{
    return is_any(name + 1, TOKEN(ASSIGN) | TOKEN(COLON));
}

static imp_token_kind kind_of_name(const context *c, const imp_token *name, const imp_token *before)
{
    const imp_token *next = name + 1;
    if (is_word(c, name, "in"))
        return is_any(before, OPERAND_ENDS) && name != c->body && !is_being_defined(name)
                   ? IMP_TOKEN_IN
                   : IMP_TOKEN_NAME;
    if (next->kind == IMP_TOKEN_STRING)
        return is_word(c, name, "import") ? IMP_TOKEN_IMPORT : IMP_TOKEN_NAME;
    if (next->kind != IMP_TOKEN_NAME || (is_word(c, next, "in") && !is_being_defined(next)) ||
        is_any(before, TOKEN(DOT) | TOKEN(COLON)))
        return IMP_TOKEN_NAME;
    if (is_word(c, name, "record") && next[1].kind == IMP_TOKEN_LEFT_PAREN)
        return IMP_TOKEN_RECORD;
    return is_word(c, name, "var") && !c->signature &&
                   (c->in_body || next[1].kind == IMP_TOKEN_COLON)
               ? IMP_TOKEN_VAR
               : IMP_TOKEN_NAME;
}

static bool names_a_field(const context *c, const imp_token *word, const imp_token *before)
{
    return before->kind == IMP_TOKEN_DOT ||
           (c->in_fields && is_any(before, TOKEN(LEFT_PAREN) | TOKEN(COMMA)) &&
            is_any(word + 1,
                   TOKEN(COMMA) | TOKEN(COLON) | TOKEN(RIGHT_PAREN) | TOKEN(LEFT_BRACKET)));
}

static void make_name(context *c, imp_token *keyword)
{
    const imp_source *source = c->tokens->source;
    const imp_span span = keyword->span;
    const imp_name *name = imp_names_intern(&source->allocator, &c->tokens->words,
                                            source->text + span.start, span.end - span.start);
    c->out_of_memory |= !name;
    if (!name)
        return;
    keyword->word = name->id;
    retag(c, keyword, IMP_TOKEN_NAME);
}

static void visit_name(context *c, imp_token *name, imp_token *before)
{
    const imp_token_kind kind = kind_of_name(c, name, before);
    if (kind != IMP_TOKEN_NAME)
        retag(c, name, kind);
    c->in_fields |= kind == IMP_TOKEN_RECORD;
    if (before->kind == IMP_TOKEN_FOR)
        before->is_marked = is_word(c, name + 1, "in");
    else if (before->kind == IMP_TOKEN_COLON)
        mark_type(c, name + 1);
}

static void visit(context *c, imp_token *token, imp_token *before)
{
    if (names_a_field(c, token, before) && imp_is_keyword((imp_token_kind)token->kind))
        make_name(c, token);
    if (token->kind == IMP_TOKEN_NAME) {
        visit_name(c, token, before);
    } else if (token->kind == IMP_TOKEN_STRING) {
        token->is_marked = is_any(token + 1, SELECTORS);
    } else if (is_any(token, TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))) {
        token->word = c->open;
        c->open = (uint32_t)(token - c->tokens->list.items) + 1;
    } else if (is_any(token, TOKEN(RIGHT_PAREN) | TOKEN(RIGHT_BRACKET)) && c->open > 0) {
        close_bracket(c, token);
    } else if (is_any(token, TOKEN(FUNC) | TOKEN(ENDFUNC) | TOKEN(BEGIN))) {
        const bool is_extern = before->kind == IMP_TOKEN_EXTERN;
        imp_token *signature = is_extern ? before : token;
        c->signature = token->kind == IMP_TOKEN_FUNC ? signature : NULL;
        c->in_body = token->kind != IMP_TOKEN_ENDFUNC && !is_extern;
        c->open = 0; /* a bracket that was left open affects only its own function */
    }
}

static bool list_symbols_again(imp_tokens *tokens)
{
    const imp_allocator *allocator = &tokens->source->allocator;
    bool *is_listed = imp_allocate(allocator, tokens->words.by_id.count, sizeof *is_listed);
    bool has_memory = is_listed != NULL;
    tokens->symbols.count = 0;
    for (size_t i = 0; i < tokens->list.count && has_memory; i++) {
        const imp_token *token = &tokens->list.items[i];
        if (token->kind != IMP_TOKEN_NAME || token->is_guessed || is_listed[token->word])
            continue;
        is_listed[token->word] = true;
        const imp_symbol symbol = {tokens->words.by_id.items[token->word], token->span};
        has_memory = IMP_VECTOR_PUSH(allocator, &tokens->symbols, symbol);
    }
    imp_deallocate(allocator, is_listed);
    return has_memory;
}

bool imp_apply_context(imp_tokens *tokens)
{
    context c = {.tokens = tokens};
    imp_token start = {.kind = IMP_TOKEN_END_OF_FILE};
    imp_token *before = &start;
    for (imp_token *token = tokens->list.items; token->kind != IMP_TOKEN_END_OF_FILE;
         before = token++)
        visit(&c, token, before);
    return !c.out_of_memory && (!c.changed_names || list_symbols_again(tokens));
}
