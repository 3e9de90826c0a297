#include "front/checker/cures.h"

#include "front/scanner/borrowed_words.h"

bool imp_is_condition(const imp_node *node)
{
    const imp_node *user = node->parent;
    return (user->kind == IMP_NODE_CHOICE && node == user->first) || user->kind == IMP_NODE_IF ||
           user->kind == IMP_NODE_WHILE || imp_family_of(user) == IMP_LOGIC;
}

static const imp_node *subject_of(const imp_node *user)
{
    if (user->kind == IMP_NODE_ASSIGN)
        return user->first->kind == IMP_NODE_INDEX ? user->first->first : NULL;
    if (imp_family_of(user) == IMP_MEMBERSHIP)
        return imp_second(user);
    const bool takes_subject = imp_is_subject(imp_builtin_of(user)->parameters[0]);
    return user->kind == IMP_NODE_INDEX || (user->kind == IMP_NODE_CALL && takes_subject)
               ? user->first
               : NULL;
}

const imp_node *imp_container_for(const imp_node *value)
{
    const imp_node *subject = subject_of(value->parent);
    return subject && subject != value && imp_is_container(subject->type) ? subject : NULL;
}

bool imp_is_key_for(const imp_node *value, const imp_node *container)
{
    const imp_node *user = value->parent;
    if (user->kind != IMP_NODE_CALL)
        return user->kind == IMP_NODE_INDEX ||
               (user->kind == IMP_NODE_BINARY && imp_is_map(container->type));
    const imp_builtin_info *info = imp_builtin_of(user);
    return value->next || info->parameters[info->arity - 1] != IMP_ITS_ELEMENT;
}

static bool is_lookup(const imp_node *node)
{
    return node->kind == IMP_NODE_INDEX && imp_is_map(node->first->type);
}

static bool is_character(const imp_ast *ast, const imp_node *node)
{
    if (node->kind == IMP_NODE_INDEX)
        return node->first->type == IMP_TEXT;
    return node->kind == IMP_NODE_NUMBER && ast->sources.first &&
           *imp_location_text(imp_locate(&ast->sources, node->span)) == '\'';
}

/* Lua's `c and a or b` */
static bool is_arm_of_logic(const imp_node *node)
{
    const imp_node *user = node->parent;
    return user->operation == IMP_OPERATOR_AND && user->parent->operation == IMP_OPERATOR_OR &&
           !imp_is_condition(user->parent) && node != user->first;
}

static const char *cure_for_condition(const imp_node *node, const imp_datatype *found)
{
    if (is_arm_of_logic(node))
        return IMP_ADVICE_ON_CHOICES;
    if (is_lookup(node))
        return "ask for a key with 'key in m', or write get(m, key, otherwise)";
    if (imp_is_container(found))
        return "compare its length, as in len(a) > 0";
    if (found == IMP_TEXT)
        return "compare it with something, as in t <> \"\"";
    if (imp_is_record(found))
        return "a record is never missing: compare one of its fields";
    return found == IMP_INT && node->parent->operation == IMP_OPERATOR_NOT
               ? "compare it, as in x <> 0; for its bits, write '~'"
               : "compare it with something, as in x <> 0";
}

static const char *cure_for_real(const imp_node *user)
{
    if (user->kind == IMP_NODE_FOR)
        return "'for' counts with integers only: compute the real from the counter, convert it "
               "with int(x), or use 'while'";
    if (user->kind == IMP_NODE_ASSIGN && user->first->kind == IMP_NODE_INDEX &&
        !is_lookup(user->first))
        return "int(x) rounds toward zero; array(n, real) makes an array of reals";
    return "int(x) rounds toward zero";
}

static const char *cure_for_bool(const imp_node *user)
{
    if (user->builtin == IMP_BUILTIN_WRAP)
        return "wrap the arithmetic alone, as in wrap(a * 2) > 0";
    if (imp_family_of(user) == IMP_COMPARISON)
        return "bools have only '=' and '<>'";
    return "a bool is not a number: choose one, as in: if c then 1 else 0 endif";
}

static const char *cure_for_text(const imp_node *user, const imp_datatype *wanted)
{
    if (user->operation == IMP_OPERATOR_BIT_AND)
        return "texts are joined with '+'";
    if (user->operation == IMP_OPERATOR_MULTIPLY)
        return "repeat(t, count) repeats a text, and int(t) or real(t) reads a number from one";
    if (user->operation == IMP_OPERATOR_REMAINDER)
        return IMP_ADVICE_ON_FORMATS;
    if (user->kind == IMP_NODE_INDEX && !is_lookup(user))
        return "an array has numbers as indexes; a map can have texts: var ages: int[text]";
    if (imp_is_array(wanted))
        return "a text is not an array: split(t) makes one, and a parameter can be 't: text'";
    return !wanted || imp_is_number(wanted)
               ? "a text is not a number: int(t) and real(t) read one from it, and t[i] is a byte"
               : NULL;
}

static const char *cure_for_aggregate(const imp_node *node, const imp_datatype *found,
                                      const imp_datatype *wanted)
{
    const imp_node *user = node->parent;
    if (imp_operator_of(user)->orders)
        return "only numbers and texts have '<' and '>': compare a field or an element";
    if (!imp_is_array(found))
        return NULL;
    if (node->kind == IMP_NODE_ARRAY && user->operation == IMP_OPERATOR_MULTIPLY)
        return "array(n) makes n zeros";
    if (user->operation == IMP_OPERATOR_ADD)
        return "arrays are not added: push(a, x) adds one element";
    if (user->builtin == IMP_BUILTIN_FIND)
        return "'find' searches a text; 'x in a' asks an array";
    if (imp_is_map(wanted))
        return IMP_ADVICE_ON_MAP_LITERALS;
    if (imp_is_array(wanted))
        return "an array keeps the type of its elements: convert each one, and push it on another";
    return "this takes no whole array: go over its elements, as a[i]";
}

/* For a value that stands in the wrong place among a call's arguments. */
static const char *cure_for_argument(const imp_node *node, const imp_datatype *found,
                                     const imp_datatype *wanted)
{
    const imp_node *container = imp_container_for(node);
    if (found == IMP_BOOL && node->operation == IMP_OPERATOR_EQUAL &&
        node->parent->builtin == IMP_BUILTIN_CONSTRUCT)
        return IMP_ADVICE_ON_NAMED_ARGUMENTS;
    const bool is_index =
        container && imp_is_array(container->type) && imp_is_key_for(node, container);
    return (is_index && found != IMP_REAL) || (imp_is_array(wanted) && !imp_is_array(found))
               ? imp_builtin_of(node->parent)->usage
               : NULL;
}

const char *imp_cure_for(const imp_ast *ast, const imp_node *node, const imp_datatype *found,
                         const imp_datatype *wanted)
{
    const imp_node *user = node->parent;
    if (!ast->is_typed) /* its signs are not those of the advice */
        return wanted == IMP_BOOL ? "compare it with something" : NULL;
    if (imp_is_condition(node))
        return cure_for_condition(node, found);
    if (user->kind == IMP_NODE_READ)
        return "only an integer or a real can be read; read_line() gives a text";
    if (user->kind == IMP_NODE_ARRAY)
        return "the elements of an array have one type; a record can hold several";
    if (user->kind == IMP_NODE_CHOICE)
        return "the arms of an 'if' have one type";
    if (user->kind == IMP_NODE_CALL && cure_for_argument(node, found, wanted))
        return cure_for_argument(node, found, wanted);
    if (wanted == IMP_TEXT && is_character(ast, node))
        return "a text is written \"a\"; 'a' and t[i] are integers, and char(n) or "
               "slice(t, i, 1) gives a text";
    if (wanted == IMP_TEXT && (user->operation == IMP_OPERATOR_ADD || imp_is_number(found)))
        return "make it a text first, with text(x) or fixed(x, places)";
    if (imp_is_aggregate(found))
        return cure_for_aggregate(node, found, wanted);
    if (wanted == IMP_BOOL)
        return "a bool is true or false, or a comparison such as x <> 0";
    if (found == IMP_TEXT)
        return cure_for_text(user, wanted);
    if (found == IMP_BOOL)
        return !wanted || imp_is_number(wanted) ? cure_for_bool(user) : NULL;
    if (imp_is_element_base(node))
        return "only an array, a map or a text has elements; an array of arrays is an int[][]";
    return wanted == IMP_INT ? cure_for_real(user) : NULL;
}
