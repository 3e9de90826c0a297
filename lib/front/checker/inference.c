#include "front/checker/inference.h"

imp_typing *imp_typing_of(imp_typing *typings, uint32_t variable)
{
    while (typings[variable].leader != variable) {
        typings[variable].leader = typings[typings[variable].leader].leader;
        variable = typings[variable].leader;
    }
    return &typings[variable];
}

static void learn_from(imp_typing *typings, const imp_node *statement, const imp_node *target)
{
    imp_typing *typing = imp_typing_of(typings, target->variable);
    const imp_node *value = statement->kind == IMP_NODE_ASSIGN ? target->next : NULL;
    if (value && value->kind == IMP_NODE_VARIABLE) {
        imp_typing *source = imp_typing_of(typings, value->variable);
        if (source->type == IMP_TYPE_UNKNOWN)
            source->leader = typing->leader;
        else if (typing->type == IMP_TYPE_UNKNOWN)
            *typing = (imp_typing){typing->leader, source->type, .reason = target->span};
    } else if (typing->type == IMP_TYPE_UNKNOWN) {
        typing->type = value && imp_makes_array(value) ? IMP_TYPE_ARRAY : IMP_TYPE_INTEGER;
        typing->reason = target->span;
    }
}

imp_typing *imp_infer_types(const imp_allocator *allocator, const imp_function *function)
{
    imp_typing *typings = imp_allocate(allocator, function->variables.count, sizeof *typings);
    if (!typings)
        return NULL;
    for (uint32_t i = 0; i < function->variables.count; i++) {
        const imp_variable *variable = &function->variables.items[i];
        typings[i] = (imp_typing){i, IMP_TYPE_UNKNOWN, .reason = variable->first_use};
        if (variable->is_parameter)
            typings[i].type = variable->is_array ? IMP_TYPE_ARRAY : IMP_TYPE_INTEGER;
    }
    const imp_node *body = function->body;
    for (const imp_node *node = body; node;) {
        const imp_node *target = imp_assigned_variable(node);
        if (target)
            learn_from(typings, node, target);
        node = node->kind >= IMP_NODE_CALL ? imp_walk_past(node, body) : imp_walk(node, body);
    }
    return typings;
}
