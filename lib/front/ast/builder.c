/* The AST builder. It replays a derivation beside its tokens, and acts on the role of each rule.
 * The parser has accepted both, so nothing here can be a mistake. */
#include "front/ast/ast.h"

#include "front/parser/derivation.h"

#include <string.h>

enum {
    MOST_OPEN_CHAINS = 5 /* or, and, a comparison, a sum, a product */
};

/* All that differs between the dialects, beyond their rules' roles. */
typedef struct dialect_traits {
    bool has_header;               /* a program has a name */
    bool parenthesizes_conditions; /* IF ( ... ) */
    bool has_single_bodies;        /* a body is one statement, and nothing closes it */
    bool prints_state;
} dialect_traits;

static const dialect_traits traits_by_dialect[IMP_DIALECT_IMPX + 1] = {
    [IMP_DIALECT_FORTR_S] = {.has_header = true, .parenthesizes_conditions = true},
    [IMP_DIALECT_BRACE] = {.has_single_bodies = true, .prints_state = true},
};

typedef struct builder {
    imp_ast *ast;
    const imp_tokens *tokens;
    uint32_t base; /* of their source: a token's span is local to it, a node's is the program's */
    dialect_traits traits;
    const uint8_t *step;
    const imp_token *token;
    const imp_name **name_of_word;
    imp_node spare; /* stands in once memory has run out, and is never walked */
} builder;

/* A node that is being given its children. */
typedef struct open_node {
    imp_node *node;
    imp_node **end;
} open_node;

static imp_node *build_expression(builder *b);
static imp_node *build_statement(builder *b, imp_role role);

static inline imp_role next_role(builder *b)
{
    const uint8_t *step = b->step;
    imp_role role;
    do
        role = imp_rule_role((imp_rule)*step++);
    while (role == IMP_ROLE_NONE);
    b->step = step;
    return role;
}

static const imp_token *take(builder *b)
{
    return b->token++;
}

static void skip_separators(builder *b)
{
    while (b->token->kind == IMP_TOKEN_SEMICOLON || b->token->kind == IMP_TOKEN_END_OF_LINE)
        b->token++;
}

/* A node that starts at the current token. */
static inline open_node start(builder *b, imp_node_kind kind)
{
    imp_node *node = b->ast->failure == IMP_OK ? imp_ast_allocate_node(b->ast, kind) : NULL;
    node = node ? node : &b->spare;
    node->span = (imp_span){b->base + b->token->span.start, b->base + b->token->span.start};
    return (open_node){node, &node->first};
}

static void add(open_node *parent, imp_node *child)
{
    child->parent = parent->node;
    *parent->end = child;
    parent->end = &child->next;
}

/* Ends the node at the last token taken. */
static imp_node *finish(const builder *b, open_node open)
{
    open.node->span.end = b->base + b->token[-1].span.end;
    return open.node;
}

static const char *text_of(const builder *b, const imp_token *token)
{
    return b->tokens->source->text + token->span.start;
}

static open_node start_named(builder *b, imp_node_kind kind)
{
    const open_node open = start(b, kind);
    const imp_token *token = take(b);
    const imp_name **name = &b->name_of_word[token->word];
    if (!*name)
        *name = imp_ast_intern(b->ast, text_of(b, token), token->span.end - token->span.start);
    open.node->name = *name;
    return open;
}

static imp_node *build_variable(builder *b)
{
    return finish(b, start_named(b, IMP_NODE_VARIABLE));
}

IMP_NOINLINE static const imp_name *intern_string(builder *b, const char *text, size_t length)
{
    char *bytes = imp_allocate(&b->ast->allocator, length, 1);
    if (!bytes) {
        b->ast->failure = IMP_NO_MEMORY;
        return NULL;
    }
    const imp_name *string = imp_ast_intern(b->ast, bytes, imp_string_value(text, length, bytes));
    imp_deallocate(&b->ast->allocator, bytes);
    return string;
}

static imp_node *build_leaf(builder *b)
{
    const imp_token_kind kind = (imp_token_kind)b->token->kind;
    if (kind == IMP_TOKEN_NAME)
        return build_variable(b);
    const open_node leaf = start(b, kind == IMP_TOKEN_NUMBER   ? IMP_NODE_NUMBER
                                    : kind == IMP_TOKEN_STRING ? IMP_NODE_STRING
                                                               : IMP_NODE_BOOLEAN);
    const imp_token *token = take(b);
    const size_t length = token->span.end - token->span.start;
    if (kind == IMP_TOKEN_NUMBER) {
        const imp_value number = imp_number_value(text_of(b, token), length);
        leaf.node->kind = number.type == IMP_TYPE_REAL ? IMP_NODE_REAL : IMP_NODE_NUMBER;
        leaf.node->value = number.as.integer;
    } else if (kind == IMP_TOKEN_STRING) {
        leaf.node->name = intern_string(b, text_of(b, token), length);
    } else {
        leaf.node->value = kind == IMP_TOKEN_TRUE;
    }
    return finish(b, leaf);
}

/* ( a, b, c ) or [ a, b, c ] */
static void add_list(builder *b, open_node *parent, imp_node *(*build_item)(builder *))
{
    take(b);
    while (next_role(b) == IMP_ROLE_MORE) {
        if (b->token->kind == IMP_TOKEN_COMMA)
            take(b);
        add(parent, build_item(b));
    }
    take(b);
}

static imp_node *finish_with_list(builder *b, open_node parent)
{
    add_list(b, &parent, build_expression);
    return finish(b, parent);
}

static imp_node *build_enclosed(builder *b, imp_node *(*build_inner)(builder *))
{
    take(b);
    imp_node *inner = build_inner(b);
    take(b);
    return inner;
}

/* The indexes and fields after a value whose text begins at `from`. */
static imp_node *build_selectors(builder *b, imp_node *value, uint32_t from)
{
    for (imp_role role = IMP_ROLE_SELECTOR; role == IMP_ROLE_SELECTOR;) {
        role = next_role(b);
        if (role == IMP_ROLE_END)
            break;
        const bool is_field = b->token->kind == IMP_TOKEN_DOT;
        b->token += is_field;
        open_node selection = is_field ? start_named(b, IMP_NODE_FIELD) : start(b, IMP_NODE_INDEX);
        selection.node->span.start = from;
        add(&selection, value);
        if (!is_field)
            add(&selection, build_enclosed(b, build_expression));
        value = finish(b, selection);
    }
    return value;
}

static imp_node *build_place(builder *b)
{
    imp_node *variable = build_variable(b);
    return build_selectors(b, variable, variable->span.start);
}

/* From its `if` or `elif`. An `elif` starts a choice of its own, which is the last arm. */
static imp_node *build_choice(builder *b)
{
    open_node choice = start(b, IMP_NODE_CHOICE);
    for (uint32_t part = 0; part < 2; part++) {
        take(b);
        add(&choice, build_expression(b));
    }
    add(&choice,
        next_role(b) == IMP_ROLE_ELIF ? build_choice(b) : build_enclosed(b, build_expression));
    return finish(b, choice);
}

static imp_node *build_prefix(builder *b)
{
    open_node prefix = start(b, IMP_NODE_UNARY);
    prefix.node->operation = (uint8_t)imp_operator_for_token(take(b)->kind, true);
    add(&prefix, build_expression(b));
    return finish(b, prefix);
}

static imp_node *build_atom(builder *b, imp_role role)
{
    switch (role) {
    case IMP_ROLE_PREFIX:
        return build_prefix(b);
    case IMP_ROLE_PARENTHESES:
        return build_enclosed(b, build_expression);
    case IMP_ROLE_ARRAY:
        return finish_with_list(b, start(b, IMP_NODE_ARRAY));
    case IMP_ROLE_CALL:
        return finish_with_list(b, start_named(b, IMP_NODE_CALL));
    case IMP_ROLE_PLACE:
        return build_place(b);
    case IMP_ROLE_CHOICE:
        return build_choice(b);
    case IMP_ROLE_LEAF:
        return build_leaf(b);
    default:
        IMP_UNREACHABLE();
    }
}

static imp_node *build_operand(builder *b, imp_role role)
{
    const imp_token *first = b->token;
    const bool has_selectors = role == IMP_ROLE_CHOICE || first[role == IMP_ROLE_CALL].is_marked;
    imp_node *atom = build_atom(b, role);
    return has_selectors ? build_selectors(b, atom, b->base + first->span.start) : atom;
}

static imp_node *build_link(builder *b, imp_node *left, uint32_t chain_start)
{
    open_node link = start(b, IMP_NODE_BINARY);
    link.node->operator_offset = link.node->span.start;
    link.node->span.start = chain_start;
    link.node->operation = (uint8_t)imp_operator_for_token(take(b)->kind, false);
    add(&link, left);
    add(&link, build_expression(b));
    return finish(b, link);
}

static bool opens_chain(imp_role role)
{
    return role == IMP_ROLE_CHAIN || role == IMP_ROLE_COMPARISON ||
           role == IMP_ROLE_OPTIONAL_COMPARISON;
}

/* Each level of precedence opens a chain before the first operand, and ends it after. */
static imp_node *build_expression(builder *b)
{
    const uint32_t chain_start = b->base + b->token->span.start;
    uint8_t open_chains[MOST_OPEN_CHAINS];
    size_t count = 0;
    imp_role role = next_role(b);
    for (; opens_chain(role); role = next_role(b))
        open_chains[count++] = (uint8_t)role;

    imp_node *result = build_operand(b, role);
    while (count > 0) {
        role = (imp_role)open_chains[count - 1];
        const bool goes_on = role == IMP_ROLE_COMPARISON || next_role(b) == IMP_ROLE_MORE;
        if (goes_on)
            result = build_link(b, result, chain_start);
        count -= !goes_on || role != IMP_ROLE_CHAIN;
    }
    return result;
}

/* Leaves the token that closes the list. */
static imp_node *build_block(builder *b)
{
    skip_separators(b);
    open_node block = start(b, IMP_NODE_BLOCK);
    for (imp_role role; (role = next_role(b)) != IMP_ROLE_END; skip_separators(b)) {
        add(&block, build_statement(b, role));
        finish(b, block);
    }
    return block.node;
}

/* From the keyword before a body. */
static imp_node *build_body(builder *b)
{
    take(b);
    if (!b->traits.has_single_bodies)
        return build_block(b);
    const imp_role role = next_role(b);
    if (role == IMP_ROLE_GROUP)
        return build_statement(b, role);
    open_node block = start(b, IMP_NODE_BLOCK);
    add(&block, build_statement(b, role));
    return finish(b, block);
}

/* `if`, `elif` or `while`, its condition, and its body. */
static void add_guarded_body(builder *b, open_node *statement)
{
    take(b);
    add(statement, b->traits.parenthesizes_conditions ? build_enclosed(b, build_expression)
                                                      : build_expression(b));
    add(statement, build_body(b));
}

static imp_node *finish_compound(builder *b, open_node statement)
{
    if (!b->traits.has_single_bodies)
        take(b);
    return finish(b, statement);
}

static imp_node *build_if(builder *b)
{
    open_node statement = start(b, IMP_NODE_IF);
    imp_role suffix;
    do {
        add_guarded_body(b, &statement);
        suffix = b->traits.has_single_bodies ? IMP_ROLE_MORE : next_role(b);
    } while (suffix == IMP_ROLE_ELIF);
    if (suffix == IMP_ROLE_MORE)
        add(&statement, build_body(b));
    return finish_compound(b, statement);
}

static imp_node *build_while(builder *b)
{
    open_node loop = start(b, IMP_NODE_WHILE);
    add_guarded_body(b, &loop);
    return finish_compound(b, loop);
}

static imp_node *build_after_keyword(builder *b)
{
    take(b);
    return build_expression(b);
}

static imp_node *build_for(builder *b)
{
    open_node loop = start(b, IMP_NODE_FOR);
    take(b);
    add(&loop, build_variable(b));
    add(&loop, build_after_keyword(b));
    if (next_role(b) == IMP_ROLE_MORE) {
        add(&loop, build_after_keyword(b));
    } else {
        imp_node *step = start(b, IMP_NODE_NUMBER).node;
        step->value = 1;
        add(&loop, step);
    }
    add(&loop, build_after_keyword(b));
    add(&loop, build_body(b));
    return finish_compound(b, loop);
}

static imp_node *build_assignment(builder *b, imp_node *(*build_target)(builder *))
{
    open_node assignment = start(b, IMP_NODE_ASSIGN);
    add(&assignment, build_target(b));
    add(&assignment, build_after_keyword(b));
    return finish(b, assignment);
}

/* A statement that its keyword begins. */
static open_node start_keyword(builder *b)
{
    static const uint8_t kinds[] = {
        [IMP_TOKEN_PRINT] = IMP_NODE_PRINT, [IMP_TOKEN_WRITE] = IMP_NODE_WRITE,
        [IMP_TOKEN_READ] = IMP_NODE_READ,   [IMP_TOKEN_RETURN] = IMP_NODE_RETURN,
        [IMP_TOKEN_BREAK] = IMP_NODE_BREAK, [IMP_TOKEN_CONTINUE] = IMP_NODE_CONTINUE,
    };
    const open_node statement = start(b, (imp_node_kind)kinds[b->token->kind]);
    take(b);
    return statement;
}

static imp_node *build_keyword_statement(builder *b, imp_role role)
{
    open_node statement = start_keyword(b);
    if (role == IMP_ROLE_PRINT_LIST)
        return finish_with_list(b, statement);
    if (role == IMP_ROLE_PRINT || role == IMP_ROLE_READ)
        add(&statement, build_enclosed(b, build_variable));
    else if (role == IMP_ROLE_READ_PLACE)
        add(&statement, build_enclosed(b, build_place));
    else if (role == IMP_ROLE_RETURN && next_role(b) == IMP_ROLE_MORE)
        add(&statement, build_expression(b));
    return finish(b, statement);
}

static imp_node *build_type_name(builder *b)
{
    return finish(b, start_named(b, IMP_NODE_TYPE));
}

/* From its colon. The tokens say all, so the rules of a type have no roles. */
static imp_node *build_type(builder *b)
{
    take(b);
    imp_node *type = build_type_name(b);
    while (b->token->kind == IMP_TOKEN_LEFT_BRACKET && b->token->is_marked) {
        const bool is_map = take(b)[1].kind == IMP_TOKEN_NAME;
        open_node outer = start(b, is_map ? IMP_NODE_MAP_TYPE : IMP_NODE_ARRAY_TYPE);
        outer.node->span.start = type->span.start;
        add(&outer, type);
        if (is_map)
            add(&outer, build_type_name(b));
        take(b);
        type = finish(b, outer);
    }
    return type;
}

/* What follows the name in a `var` that has its keyword. */
static imp_node *finish_var(builder *b, open_node var)
{
    if (b->token->kind == IMP_TOKEN_COLON)
        add(&var, build_type(b));
    if (b->token->kind == IMP_TOKEN_ASSIGN)
        add(&var, build_after_keyword(b));
    return finish(b, var);
}

/* The keyword of a local `var` or of a `for`, and the name after it. */
static open_node start_with_variable(builder *b, imp_node_kind kind)
{
    open_node statement = start(b, kind);
    take(b);
    add(&statement, build_variable(b));
    return statement;
}

static imp_node *build_for_in(builder *b)
{
    open_node loop = start_with_variable(b, IMP_NODE_FOR_IN);
    add(&loop, build_after_keyword(b));
    add(&loop, build_body(b));
    return finish_compound(b, loop);
}

static imp_node *build_statement(builder *b, imp_role role)
{
    switch (role) {
    case IMP_ROLE_TYPE: /* out of place, which the checker will say */
        return build_type(b);
    case IMP_ROLE_ASSIGN:
        return build_assignment(b, build_variable);
    case IMP_ROLE_ASSIGN_PLACE:
        return build_assignment(b, build_place);
    case IMP_ROLE_IF:
        return build_if(b);
    case IMP_ROLE_WHILE:
        return build_while(b);
    case IMP_ROLE_FOR:
        return build_for(b);
    case IMP_ROLE_FOR_IN:
        return build_for_in(b);
    case IMP_ROLE_VAR:
        return finish_var(b, start_with_variable(b, IMP_NODE_DECLARE));
    case IMP_ROLE_GROUP:
        return build_enclosed(b, build_block);
    case IMP_ROLE_CALL:
        return build_atom(b, role);
    case IMP_ROLE_PRINT:
    case IMP_ROLE_PRINT_LIST:
    case IMP_ROLE_READ:
    case IMP_ROLE_READ_PLACE:
    case IMP_ROLE_RETURN:
    case IMP_ROLE_JUMP:
        return build_keyword_statement(b, role);
    default:
        IMP_UNREACHABLE();
    }
}

static imp_node *build_parameter(builder *b)
{
    open_node parameter = start_named(b, IMP_NODE_PARAMETER);
    imp_role suffix = next_role(b);
    if (suffix == IMP_ROLE_TYPE) {
        add(&parameter, build_type(b));
        suffix = next_role(b);
    }
    if (suffix == IMP_ROLE_MORE) {
        parameter.node->kind = IMP_NODE_ARRAY_PARAMETER;
        b->token += 2;
    }
    return finish(b, parameter);
}

/* A function's span runs from its name, which is where errors about it point. */
static imp_node *build_function(builder *b, bool is_extern)
{
    const bool has_suffixes = b->token->is_marked;
    b->token += is_extern ? 2 : 1;
    open_node function = start_named(b, is_extern ? IMP_NODE_EXTERN : IMP_NODE_FUNCTION);
    add_list(b, &function, build_parameter);
    if (has_suffixes || (b->token->kind == IMP_TOKEN_COLON && next_role(b) == IMP_ROLE_TYPE))
        add(&function, build_type(b));
    if (is_extern)
        return finish(b, function);
    add(&function, build_block(b));
    return finish_compound(b, function);
}

static bool is_word(const builder *b, const char *word)
{
    return strcmp(b->tokens->words.by_id.items[b->token->word]->text, word) == 0;
}

/* Any first word but the two is kept as a type, for the checker to refuse. */
static imp_node *build_definition(builder *b)
{
    const imp_node_kind kind = is_word(b, "const") ? IMP_NODE_CONST : IMP_NODE_VAR;
    imp_node *type = NULL;
    if (kind == IMP_NODE_CONST || is_word(b, "var"))
        take(b);
    else
        type = finish(b, start_named(b, IMP_NODE_TYPE));
    open_node definition = start_named(b, kind);
    add(&definition, build_after_keyword(b));
    if (type)
        add(&definition, type);
    return finish(b, definition);
}

/* A record, an import, or a `var` with a type. Each starts after its keyword. */
static imp_node *build_keyword_declaration(builder *b, imp_role role)
{
    take(b);
    if (role == IMP_ROLE_VAR)
        return finish_var(b, start_named(b, IMP_NODE_VAR));
    if (role == IMP_ROLE_IMPORT) {
        imp_node *path = build_leaf(b);
        path->kind = IMP_NODE_IMPORT;
        return path;
    }
    open_node record = start_named(b, IMP_NODE_RECORD);
    add_list(b, &record, build_parameter);
    return finish(b, record);
}

static imp_node *build_declaration(builder *b, imp_role role)
{
    if (role == IMP_ROLE_TYPE)
        return build_type(b);
    if (role == IMP_ROLE_FUNCTION || role == IMP_ROLE_EXTERN)
        return build_function(b, role == IMP_ROLE_EXTERN);
    imp_node *declaration =
        role == IMP_ROLE_DEFINITION ? build_definition(b) : build_keyword_declaration(b, role);
    skip_separators(b);
    return declaration;
}

/* A function that returns it, with a name that no call can have, and no parameters yet. */
static imp_node *build_formula(builder *b)
{
    static const char name[] = "<formula>";
    open_node function = start(b, IMP_NODE_FUNCTION);
    open_node body = start(b, IMP_NODE_BLOCK);
    open_node statement = start(b, IMP_NODE_RETURN);
    function.node->name = imp_ast_intern(b->ast, name, sizeof name - 1);
    b->ast->is_formula = true;
    add(&statement, build_expression(b));
    add(&body, finish(b, statement));
    add(&function, finish(b, body));
    return finish(b, function);
}

static imp_node *build_main(builder *b)
{
    if (b->traits.has_single_bodies)
        return build_block(b);
    skip_separators(b);
    b->token += b->traits.has_header;
    return build_enclosed(b, build_block);
}

/* What it declares goes in at `place`, among the children of the root. */
static void build_program(builder *b, imp_node **place)
{
    open_node program = {b->ast->root, place};
    if (*b->step == RULE_COND) {
        add(&program, build_formula(b));
        return;
    }
    imp_node *following = *place;
    imp_role role = next_role(b);
    if (role != IMP_ROLE_MAIN) { /* declarations, whose list has an end of its own */
        for (; role != IMP_ROLE_END; role = next_role(b))
            add(&program, build_declaration(b, role));
        role = next_role(b);
    }
    if (b->base > 0)
        *program.end = following;
    else if (role == IMP_ROLE_MAIN)
        add(&program, build_main(b));
}

/* Each word of the text will be a name of the tree, and few others will. */
static bool reserve_names(imp_ast *ast, const imp_names *words)
{
    size_t bytes = 0;
    for (size_t id = 0; id < words->by_id.count; id++)
        bytes += imp_name_footprint(words->by_id.items[id]->length);
    return imp_names_reserve(&ast->allocator, &ast->names, words->by_id.count, bytes);
}

static void build_at(const imp_derivation *derivation, uint32_t base, imp_ast *ast,
                     imp_node **place)
{
    const imp_tokens *tokens = derivation->tokens;
    builder b = {.ast = ast,
                 .tokens = tokens,
                 .base = base,
                 .traits = traits_by_dialect[tokens->dialect],
                 .step = derivation->steps.items,
                 .token = tokens->list.items,
                 .name_of_word = imp_allocate(&ast->allocator, tokens->words.by_id.count,
                                              sizeof(const imp_name *))};
    ast->prints_state = b.traits.prints_state;
    if (b.name_of_word && reserve_names(ast, &tokens->words))
        build_program(&b, place);
    else
        ast->failure = IMP_NO_MEMORY;
    imp_deallocate(&ast->allocator, b.name_of_word);
}

void imp_build_dialect(const imp_derivation *derivation, imp_ast *ast)
{
    build_at(derivation, 0, ast, &ast->root->first);
}

imp_status imp_ast_add_source(imp_ast *ast, const imp_derivation *derivation, imp_node **place)
{
    uint32_t base;
    const imp_status status =
        imp_source_map_add(&ast->allocator, &ast->sources, derivation->tokens->source, &base);
    if (status != IMP_OK)
        return status;
    build_at(derivation, base, ast, place);
    return ast->failure;
}
