/* The packed form is the count of nodes, and then each node, parents first: a byte for its kind and
 * its links, and a number for each other field. A number takes seven bits to a byte, the lowest
 * first, and the top bit says that more follow. */
#include "front/ast/packing.h"

#include <string.h>

enum {
    HAS_CHILD = 1 << 6,
    HAS_SIBLING = 1 << 7,
    MORE_FOLLOWS = 1 << 7,
    DETAIL_BYTES = 3,
    LONGEST_SHORT_NUMBER = 5,                    /* of 32 bits */
    LONGEST_NODE = 1 + 8 * LONGEST_SHORT_NUMBER, /* the payload may be two of those */
};

_Static_assert((int)IMP_NODE_KIND_COUNT <= HAS_CHILD, "a kind leaves room for the links");

_Static_assert(offsetof(imp_node, operation) + DETAIL_BYTES == sizeof(imp_node) ||
                   sizeof(void *) < 8,
               "no field is left out");

static inline uint8_t *put_number(uint8_t *at, uint64_t number)
{
    for (; IMP_UNLIKELY(number >= MORE_FOLLOWS); number >>= 7)
        *at++ = (uint8_t)(number | MORE_FOLLOWS);
    *at = (uint8_t)number;
    return at + 1;
}

static uint64_t take_number(const uint8_t **at)
{
    uint64_t number = 0;
    for (uint32_t shift = 0;; shift += 7) {
        const uint8_t byte = *(*at)++;
        number |= (uint64_t)(byte % MORE_FOLLOWS) << shift;
        if (byte < MORE_FOLLOWS)
            return number;
    }
}

/* The small fields that follow a node's kind, as one number. For most nodes that takes one byte. */
static uint32_t details_of(const imp_node *node)
{
    uint32_t details = 0;
    memcpy(&details, (const char *)node + offsetof(imp_node, operation), DETAIL_BYTES);
    return details;
}

static void set_details(imp_node *node, uint32_t details)
{
    memcpy((char *)node + offsetof(imp_node, operation), &details, DETAIL_BYTES);
}

static uint8_t *put_node(uint8_t *at, const imp_node *node)
{
    *at++ = (uint8_t)(node->kind | (node->first ? HAS_CHILD : 0) | (node->next ? HAS_SIBLING : 0));
    at = put_number(at, imp_has_name(node) ? node->name->id : (uint64_t)node->value);
    at = put_number(at, node->type ? node->type->id + 1 : 0);
    at = put_number(at, node->span.start);
    at = put_number(at, node->span.end - node->span.start);
    at = put_number(at, node->variable);
    at = put_number(at, node->facts);
    return put_number(at, details_of(node));
}

static const imp_datatype *type_with_id(const imp_ast *ast, uint32_t id)
{
    return id < IMP_BUILTIN_TYPE_COUNT ? imp_builtin_type(id)
                                       : ast->types->types.items[id - IMP_BUILTIN_TYPE_COUNT];
}

/* Gives the byte with its links. */
static uint8_t take_node(const imp_ast *ast, const uint8_t **at, imp_node *node)
{
    const uint8_t head = *(*at)++;
    node->kind = head % HAS_CHILD;
    node->value = (int64_t)take_number(at);
    if (imp_has_name(node))
        node->name = ast->names.by_id.items[node->value];
    const uint32_t type = (uint32_t)take_number(at);
    node->type = type > 0 ? type_with_id(ast, type - 1) : IMP_NO_TYPE;
    node->span.start = (uint32_t)take_number(at);
    node->span.end = node->span.start + (uint32_t)take_number(at);
    node->variable = (uint32_t)take_number(at);
    node->facts = (uint32_t)take_number(at);
    set_details(node, (uint32_t)take_number(at));
    return head;
}

bool imp_pack_tree(imp_ast *ast)
{
    const size_t most_nodes = imp_arena_used(&ast->nodes) / sizeof(imp_node);
    uint32_t count = 0;
    const size_t longest = sizeof count + most_nodes * LONGEST_NODE;
    IMP_VECTOR(uint8_t) bytes = {imp_reallocate(&ast->allocator, NULL, longest, 1), 0, longest};
    if (!bytes.items)
        return false;
    uint8_t *at = bytes.items + sizeof count;
    for (imp_node *node = ast->root; node; node = imp_walk(node, ast->root)) {
        at = put_node(at, node);
        node->number = count++;
    }
    memcpy(bytes.items, &count, sizeof count);
    bytes.count = (size_t)(at - bytes.items);
    const bool has_memory = IMP_VECTOR_TRIM(&ast->allocator, &bytes);
    ast->packed = bytes.items;
    return has_memory;
}

void imp_drop_nodes(imp_ast *ast)
{
    imp_arena_free(&ast->allocator, &ast->nodes);
    ast->root = NULL;
    for (size_t i = 0; i < ast->functions.count; i++) {
        imp_function *function = &ast->functions.items[i];
        function->node = function->body = NULL;
        for (size_t v = 0; v < function->variables.count; v++)
            function->variables.items[v].source = NULL;
    }
}

/* Until a node's sibling is read, its `next` points to itself. */
static void take_nodes(const imp_ast *ast, const uint8_t *at, imp_node *nodes, size_t count)
{
    for (imp_node *node = nodes; node < nodes + count; node++) {
        const uint8_t head = take_node(ast, &at, node);
        node->next = head & HAS_SIBLING ? node : NULL;
        if (head & HAS_CHILD) {
            node->first = node + 1;
            node->first->parent = node;
            continue;
        }
        imp_node *elder = node;
        while (elder && !elder->next)
            elder = elder->parent;
        if (elder) {
            elder->next = node + 1;
            elder->next->parent = elder->parent;
        }
    }
}

static void find_functions(imp_ast *ast)
{
    imp_function *function = ast->functions.items;
    IMP_EACH_CHILD (node, ast->root) {
        if (!imp_declares_function(node))
            continue;
        imp_node *body = node->kind == IMP_NODE_BLOCK ? node : node->first;
        while (body && body->kind != IMP_NODE_BLOCK)
            body = body->next;
        function->node = node;
        function->body = body;
        function++;
    }
}

bool imp_unpack_tree(imp_ast *ast)
{
    uint32_t count;
    memcpy(&count, ast->packed, sizeof count);
    imp_node *nodes = imp_arena_allocate(&ast->allocator, &ast->nodes, count * sizeof *nodes);
    if (!nodes)
        return false;
    take_nodes(ast, ast->packed + sizeof count, nodes, count);
    ast->root = nodes;
    imp_measure(ast->root);
    find_functions(ast);
    const uint8_t *packed = ast->packed;
    ast->packed = NULL; /* first, lest the child of a fork free it again */
    imp_deallocate(&ast->allocator, packed);
    imp_verify_ast(ast);
    return true;
}
