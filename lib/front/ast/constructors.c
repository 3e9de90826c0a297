/* Builds an AST with no source text. These check the shapes that a parser would guarantee, so that
 * no later stage has to. */
#include "front/ast/ast.h"

#include "base/support/identifier.h"

#include <string.h>

static const char foreign_node[] = "a node belongs to another AST";

static imp_node *refuse(imp_ast *ast, const char *reason)
{
    if (ast->failure == IMP_OK) {
        ast->failure = IMP_MISUSE;
        ast->failure_reason = reason;
    }
    return NULL;
}

/* Whether the children match a pattern of roles, as kinds.h writes them. */
static bool matches(const char *pattern, imp_node *const *children, size_t count)
{
    size_t at = 0;
    while (*pattern != '\0') {
        const char role = *pattern++;
        const bool repeats = *pattern == '*';
        const bool is_optional = repeats || *pattern == '?';
        const size_t start = at;
        while (at < count && imp_has_role(children[at], role) && (repeats || at == start))
            at++;
        if (at == start && !is_optional)
            return false;
        pattern += is_optional;
    }
    return at == count;
}

static bool fits(const imp_node *node, imp_node *const *children, size_t count)
{
    for (; node->kind == IMP_NODE_IF && count > 3; children += 2, count -= 2) {
        if (!matches("vb", children, 2))
            return false;
    }
    const bool is_bare = (node->kind == IMP_NODE_VAR && count == 0) ||
                         (node->kind == IMP_NODE_DECLARE && count == 1);
    return !is_bare && matches(imp_kind_of(node)->children, children, count);
}

static imp_node *adopt(imp_ast *ast, imp_node *node, imp_node *const *children, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!children || !children[i])
            return refuse(ast, "a child is NULL");
        if (!imp_arena_holds(&ast->nodes, children[i]))
            return refuse(ast, foreign_node);
    }
    if (!node || !fits(node, children, count))
        return refuse(ast, "the children do not fit the kind of node");
    imp_node **place = &node->first;
    for (size_t i = 0; i < count; i++) {
        if (children[i]->parent)
            return refuse(ast, "a node is used twice");
        children[i]->parent = node;
        *place = children[i];
        place = &children[i]->next;
        imp_raise_nesting(node, children[i]);
    }
    if (node->nesting > IMP_MAX_NESTING)
        return refuse(ast, "nesting is deeper than IMP_MAX_NESTING");
    return node;
}

/* A checked AST may be shared, so not even a failure is recorded in it. */
static bool is_open(const imp_ast *ast)
{
    return ast && ast->stage == IMP_AST_UNCHECKED;
}

static imp_node *new_constant(imp_ast *ast, imp_node_kind kind, int64_t value)
{
    imp_node *node = is_open(ast) ? imp_ast_allocate_node(ast, kind) : NULL;
    if (node)
        node->value = value;
    return node;
}

static imp_node *new_named(imp_ast *ast, imp_node_kind kind, const char *text, size_t length)
{
    const imp_name *name = imp_ast_intern(ast, text, length);
    imp_node *node = name ? imp_ast_allocate_node(ast, kind) : NULL;
    if (node)
        node->name = name;
    return node;
}

static imp_node *new_operation(imp_ast *ast, imp_operator operation, imp_node *const *operands,
                               size_t count)
{
    if (!is_open(ast))
        return NULL;
    const bool is_unary = count == 1;
    if (operation == IMP_OPERATOR_NONE || (uint32_t)operation >= IMP_OPERATOR_COUNT ||
        imp_operator_info_of(operation)->is_unary != is_unary)
        return refuse(ast, "the operator takes another number of operands");
    imp_node *node = imp_ast_allocate_node(ast, is_unary ? IMP_NODE_UNARY : IMP_NODE_BINARY);
    if (node)
        node->operation = (uint8_t)operation;
    return adopt(ast, node, operands, count);
}

imp_node *imp_ast_number(imp_ast *ast, int64_t value)
{
    return new_constant(ast, IMP_NODE_NUMBER, value);
}

imp_node *imp_ast_real(imp_ast *ast, double value)
{
    return new_constant(ast, IMP_NODE_REAL, imp_real_to_slot(value));
}

imp_node *imp_ast_boolean(imp_ast *ast, bool value)
{
    return new_constant(ast, IMP_NODE_BOOLEAN, value);
}

imp_node *imp_ast_string(imp_ast *ast, const char *text, size_t length)
{
    if (!is_open(ast))
        return NULL;
    if (!text)
        return length == 0 ? new_named(ast, IMP_NODE_STRING, "", 0)
                           : refuse(ast, "a string is NULL");
    if (length > IMP_MAX_SOURCE_SIZE || memchr(text, '\0', length))
        return refuse(ast, "a string is too long, or holds a NUL");
    return new_named(ast, IMP_NODE_STRING, text, length);
}

imp_node *imp_ast_variable(imp_ast *ast, const char *name)
{
    return imp_ast_node(ast, IMP_NODE_VARIABLE, name, NULL, 0);
}

imp_node *imp_ast_unary(imp_ast *ast, imp_operator operation, imp_node *operand)
{
    return new_operation(ast, operation, &operand, 1);
}

imp_node *imp_ast_binary(imp_ast *ast, imp_operator operation, imp_node *left, imp_node *right)
{
    return new_operation(ast, operation, (imp_node *[]){left, right}, 2);
}

imp_node *imp_ast_node(imp_ast *ast, imp_node_kind kind, const char *name,
                       imp_node *const *children, size_t count)
{
    if (!is_open(ast))
        return NULL;
    const bool is_allowed = (uint32_t)kind < IMP_NODE_KIND_COUNT && kind != IMP_NODE_VAR_USE;
    const bool is_path = kind == IMP_NODE_IMPORT;
    const bool is_named = is_path || (is_allowed && imp_kinds[kind].payload == IMP_HOLDS_NAME);
    if (!is_allowed || (!is_named && imp_kinds[kind].payload != IMP_HOLDS_NOTHING))
        return refuse(ast, "this kind of node has a constructor of its own");
    if (is_named ? !name || !(is_path || imp_is_identifier(name)) : name != NULL)
        return refuse(ast, "a name is missing, out of place or not an identifier");
    imp_node *node =
        name ? new_named(ast, kind, name, strlen(name)) : imp_ast_allocate_node(ast, kind);
    return adopt(ast, node, children, count);
}

imp_status imp_ast_set_root(imp_ast *ast, imp_node *program)
{
    if (!is_open(ast))
        return ast ? IMP_MISUSE : IMP_NO_MEMORY;
    if (program && !imp_arena_holds(&ast->nodes, program))
        refuse(ast, foreign_node);
    else if (program && program->kind == IMP_NODE_PROGRAM)
        ast->root = program;
    else
        refuse(ast, "the root must be a program");
    return ast->failure;
}
