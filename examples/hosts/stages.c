/* Takes a program through the stages one by one, down to LLVM IR. */
#include <imp/checker.h>
#include <imp/folder.h>
#include <imp/ir.h>

#include <llvm-c/Core.h>

#include <inttypes.h>
#include <string.h>

static void show_tokens(const imp_tokens *tokens)
{
    printf("tokens:");
    for (size_t i = 0; i < imp_tokens_count(tokens); i++)
        printf(" %s", imp_token_unit(imp_tokens_dialect(tokens), imp_tokens_kind(tokens, i)));
    printf("\n");
}

static void show_derivation(const imp_derivation *derivation)
{
    printf("rules:");
    for (size_t step = 0; step < imp_derivation_length(derivation); step++)
        printf(" %" PRIu32, imp_derivation_rule(derivation, step));
    printf("\n");
}

/* A tree can be as deep as its program is long, so this climbs rather than recurses. */
static void show_ast(const imp_ast *ast)
{
    printf("ast:");
    for (const imp_node *node = imp_ast_root(ast); node;) {
        printf(" (%s", imp_node_kind_name(imp_node_kind_of(node)));
        if (imp_node_kind_of(node) == IMP_NODE_NUMBER)
            printf(" %" PRId64, imp_node_value(node));
        const imp_node *next = imp_node_first_child(node);
        for (; node && !next; node = imp_node_parent(node)) {
            printf(")");
            next = imp_node_next_sibling(node);
        }
        node = next;
    }
    printf("\n");
}

static imp_status show_ir(const imp_ast *ast)
{
    LLVMContextRef context = LLVMContextCreate();
    LLVMModuleRef module;
    const imp_status status = imp_ir_build(ast, NULL, context, NULL, &module);
    if (status == IMP_OK) {
        char *text = LLVMPrintValueToString(LLVMGetNamedFunction(module, "imp.main"));
        printf("%s", text);
        LLVMDisposeMessage(text);
        LLVMDisposeModule(module);
    }
    LLVMContextDispose(context);
    return status;
}

int main(void)
{
    const char *text = "begin read(n); n := n * (3 + 4); print(n) end";
    imp_source *source = NULL;
    imp_tokens *tokens = NULL;
    imp_derivation *derivation = NULL;
    imp_ast *ast = NULL;

    bool succeeded =
        imp_source_from_bytes(NULL, "seven.imp", text, strlen(text), NULL, &source) == IMP_OK &&
        imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens) == IMP_OK &&
        imp_parse(tokens, NULL, &derivation) == IMP_OK &&
        imp_ast_build(derivation, &ast) == IMP_OK && imp_check(ast, NULL, NULL) == IMP_OK &&
        imp_fold(ast, NULL) == IMP_OK;
    if (succeeded) {
        show_tokens(tokens);
        show_derivation(derivation);
        show_ast(ast);
        succeeded = show_ir(ast) == IMP_OK;
    }
    imp_ast_free(ast);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    return succeeded ? 0 : 1;
}
