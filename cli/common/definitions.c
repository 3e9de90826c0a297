/* -D and --const NAME=VALUE. The value is a literal of impx, so the front end reads it. */
#include "common/definitions.h"

#include <imp/frontend.h>
#include <imp/scanner.h>

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool is_one_literal(const imp_tokens *tokens)
{
    const size_t first = imp_tokens_kind(tokens, 0) == IMP_TOKEN_MINUS;
    const imp_token_kind kind = imp_tokens_kind(tokens, first);
    return imp_tokens_span(tokens, first).end == imp_source_length(imp_tokens_source(tokens)) &&
           (kind == IMP_TOKEN_NUMBER || kind == IMP_TOKEN_STRING || kind == IMP_TOKEN_TRUE ||
            kind == IMP_TOKEN_FALSE);
}

static imp_status check_literal(const char *text)
{
    imp_source *source;
    imp_tokens *tokens = NULL;
    imp_status status = imp_source_from_bytes(NULL, NULL, text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_scan(source, IMP_DIALECT_IMPX, NULL, &tokens);
    if (status == IMP_OK && !is_one_literal(tokens))
        status = IMP_REJECTED;
    imp_tokens_free(tokens);
    imp_source_free(source);
    return status;
}

static imp_status analyze_literal(const char *text, imp_ast **ast)
{
    static const char frame[] = "begin x := %s end";
    const size_t size = sizeof frame + strlen(text);
    char *program = malloc(size);
    if (!program)
        return IMP_NO_MEMORY;
    (void)snprintf(program, size, frame, text);
    imp_source *source;
    imp_status status =
        imp_source_from_bytes(NULL, "-D.impx", program, strlen(program), NULL, &source);
    if (status == IMP_OK)
        status = imp_analyze(source, NULL, NULL, ast);
    imp_source_free(source);
    free(program);
    return status;
}

static imp_status take_value(cli_definition *definition)
{
    const imp_node *block = imp_node_first_child(imp_ast_root(definition->literal));
    const imp_node *node = imp_node_next_sibling(imp_node_first_child(imp_node_first_child(block)));
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
        definition->value = imp_value_int(imp_node_value(node));
        return IMP_OK;
    case IMP_NODE_REAL:
        definition->value = imp_value_real(imp_node_real(node));
        return IMP_OK;
    case IMP_NODE_BOOLEAN:
        definition->value = imp_value_bool(imp_node_value(node) != 0);
        return IMP_OK;
    case IMP_NODE_STRING:
        definition->value = imp_value_text(imp_node_name(node), strlen(imp_node_name(node)));
        return IMP_OK;
    default: /* a negation that overflows */
        return IMP_REJECTED;
    }
}

/* A decimal integer is read as C reads it, with its sign and down to the smallest. */
static imp_status read_value(const char *text, cli_definition *definition)
{
    char *rest;
    errno = 0;
    definition->value = imp_value_int(strtoll(text, &rest, 10));
    if (rest != text && *rest == '\0')
        return errno == 0 ? IMP_OK : IMP_REJECTED;
    text += text[0] == '+' && isdigit((unsigned char)text[1]);
    imp_status status = check_literal(text);
    if (status == IMP_OK)
        status = analyze_literal(text, &definition->literal);
    return status == IMP_OK ? take_value(definition) : status;
}

cli_exit cli_define(cli_session *session, const char *text, bool is_constant)
{
    const char *flag = is_constant ? "--const" : "-D";
    const char *equals = strchr(text, '=');
    if (!equals || equals == text)
        return cli_usage_error(session, "%s takes NAME=VALUE, not '%s'", flag, text);
    const size_t length = (size_t)(equals - text);
    cli_definition *definition = calloc(1, sizeof *definition + length + 1);
    if (!definition)
        return cli_exit_for(session, IMP_NO_MEMORY);
    memcpy(definition->name, text, length);
    definition->is_constant = is_constant;
    definition->earlier = session->definitions;
    session->definitions = definition;

    imp_status status = read_value(equals + 1, definition);
    if (status == IMP_REJECTED)
        return cli_usage_error(session,
                               "%s needs a 64-bit integer, a real, true, false or a text in double "
                               "quotes (as in %s 'name=\"text\"'), not '%s'",
                               flag, flag, equals + 1);
    if (status == IMP_OK)
        status = (is_constant ? imp_options_set_constant : imp_options_define_value)(
            session->options, definition->name, definition->value);
    if (status == IMP_MISUSE)
        return cli_usage_error(session, "%s needs a name that a program could use, not '%s'", flag,
                               definition->name);
    return cli_exit_for(session, status);
}

void cli_free_definitions(cli_session *session)
{
    while (session->definitions) {
        cli_definition *last = session->definitions;
        session->definitions = last->earlier;
        imp_ast_free(last->literal);
        free(last);
    }
}
