/* The table-driven LL(1) parser, which keeps its own stack. A parse is immutable and may be shared
 * between threads.
 *
 * It stops at the first mistake. With IMP_REJECTED there is still a parse, which holds the steps up
 * to there. IMP_MISUSE if the grammar is not LL(1). */
#ifndef IMP_GRAMMAR_PARSER_H
#define IMP_GRAMMAR_PARSER_H

#include <imp/grammar_analysis.h>
#include <imp/scanner.h>
#include <imp/tree.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_stack_parse imp_stack_parse;

/* A token is the terminal that imp_tokens_terminal names, or `VarName` for `[VarName]` and so on;
 * in a described language, also its unit. A name or a number that is spelled like a terminal is
 * that terminal. */
IMP_API imp_status imp_stack_parse_tokens(const imp_analysis *analysis, const imp_tokens *tokens,
                                          imp_diagnostics *diagnostics, imp_stack_parse **parse);

/* Splits any text by the longest match of the grammar's terminals. */
IMP_API imp_status imp_stack_parse_text(const imp_analysis *analysis, const imp_source *source,
                                        imp_diagnostics *diagnostics, imp_stack_parse **parse);

IMP_API void imp_stack_parse_free(imp_stack_parse *parse);

IMP_API bool imp_stack_parse_accepted(const imp_stack_parse *parse);

/* The leftmost derivation: the rule of each step, numbered from 1; 0 past the last step. */
IMP_API size_t imp_stack_parse_length(const imp_stack_parse *parse);
IMP_API uint32_t imp_stack_parse_rule(const imp_stack_parse *parse, size_t step);

/* IMP_MISUSE unless the input was accepted. */
IMP_API imp_status imp_tree_from_stack_parse(const imp_stack_parse *parse,
                                             imp_diagnostics *diagnostics, imp_tree **tree);

IMP_END_DECLARATIONS

#endif
