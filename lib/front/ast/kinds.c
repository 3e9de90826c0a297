#include "front/ast/kinds.h"

#define ROW(kind, name, roles, children, held, ...)                                                \
    [IMP_NODE_##kind] = {name, children, roles, .payload = IMP_HOLDS_##held, __VA_ARGS__},
#define LABEL(kind, ...) case IMP_NODE_##kind:

const imp_kind_info imp_kinds[IMP_NODE_KIND_COUNT] = {IMP_NODE_KINDS(ROW)};

/* As a switch, this also makes sure that each public kind has its row. */
const char *imp_node_kind_name(imp_node_kind kind)
{
    switch (kind) {
        IMP_NODE_KINDS(LABEL)
        return imp_kinds[kind].name;
    }
    return "unknown";
}
