/* Makes a value fit the place where it stands, or reports that it cannot. */
#include "front/checker/typer.h"

#include "base/semantics/libm.h"
#include "front/checker/lost_fractions.h"

#include <string.h>

/* A variable that nothing assigns takes the type of its first use. */
static void decide(imp_typer *t, imp_node *node, const imp_datatype *type)
{
    if (node->type || node->kind != IMP_NODE_VARIABLE)
        return;
    imp_typing *typing = imp_typing_of(t->typings, node->variable);
    if (typing->has_error)
        return;
    if (!typing->type)
        *typing = (imp_typing){typing->leader, type, node->span, false};
    node->type = typing->type;
}

/* Every later stage sees the conversion written out. */
IMP_NOINLINE static void convert_to_real(imp_typer *t, imp_node *node)
{
    imp_ast *ast = t->checker->ast;
    imp_warn_of_lost_fractions(t->reporter, node);
    if (node->kind == IMP_NODE_NUMBER) {
        imp_replace_by_constant(node, IMP_REAL, imp_int_to_real(node->value));
        return;
    }
    const char *text = imp_builtins[IMP_BUILTIN_REAL].name;
    const imp_name *name = imp_ast_intern(ast, text, strlen(text));
    imp_node *operand = name ? imp_ast_allocate_node(ast, IMP_NODE_CALL) : NULL;
    if (operand) {
        imp_push_down(node, operand, IMP_NODE_CALL);
        node->name = name;
        node->builtin = IMP_BUILTIN_REAL;
        t->checker->has_added_nodes = true;
    }
    node->type = IMP_REAL;
}

/* One operand that is wrong says enough, but each parameter and each arm has a cure of its own. */
static const imp_datatype *refuse(imp_typer *t, const imp_node *node, const imp_datatype *wanted)
{
    const imp_node *user = node->parent;
    if (node->type && user != t->refused) {
        imp_report_mismatch(t, node, node->type, wanted);
        const bool has_own_cure = imp_calls_function(user) || user->kind == IMP_NODE_IF;
        t->refused = has_own_cure ? NULL : user;
    }
    return IMP_NO_TYPE;
}

/* A list takes any array type that its items can be the elements of. `[]` is also an empty map. */
bool imp_can_become(const imp_node *node, const imp_datatype *wanted)
{
    if (imp_converts_to(node->type, wanted))
        return true;
    if (!node->type || !imp_is_container(wanted) || wanted->is_hosts)
        return false;
    if (node->kind == IMP_NODE_CHOICE)
        return imp_can_become(imp_second(node), wanted) &&
               imp_can_become(imp_second(node)->next, wanted);
    if (node->kind != IMP_NODE_ARRAY)
        return false;
    IMP_EACH_CHILD (item, node) {
        if (imp_is_map(wanted) || !imp_can_become(item, imp_element_type(wanted)))
            return false;
    }
    return true;
}

/* For a node that can become that type. */
static void convert(imp_typer *t, imp_node *node, const imp_datatype *wanted)
{
    if (node->type == wanted)
        return;
    if (wanted == IMP_REAL) {
        convert_to_real(t, node);
        return;
    }
    const bool is_list = node->kind == IMP_NODE_ARRAY;
    for (imp_node *part = is_list ? node->first : imp_second(node); part; part = part->next)
        convert(t, part, is_list ? imp_element_type(wanted) : wanted);
    node->type = wanted;
}

const imp_datatype *imp_require(imp_typer *t, imp_node *node, const imp_datatype *wanted)
{
    if (!wanted) /* what should have decided it has been reported */
        return IMP_NO_TYPE;
    if (node->type == wanted)
        return wanted;
    decide(t, node, wanted == IMP_REAL ? IMP_INT : wanted);
    if (!imp_can_become(node, wanted))
        return refuse(t, node, wanted);
    convert(t, node, wanted);
    return wanted;
}

const imp_datatype *imp_require_number(imp_typer *t, imp_node *node)
{
    decide(t, node, IMP_INT);
    return imp_is_number(node->type) ? node->type : refuse(t, node, IMP_NO_TYPE);
}

const imp_datatype *imp_require_view(imp_typer *t, imp_node *node)
{
    return imp_is_view(node->type) ? node->type : imp_require(t, node, IMP_INT->array);
}

void imp_use_builtin(imp_typer *t, const imp_node *node, imp_builtin builtin)
{
    if (t->function)
        imp_note_builtin(t->checker->ast, builtin);
    if (imp_builtins[builtin].form == IMP_FORM_LIBM && !imp_libm_load())
        imp_report_error(t->reporter, IMP_CODE_MISSING_TOOL, imp_fault_span(node),
                         "this needs libm, which cannot be loaded");
}
