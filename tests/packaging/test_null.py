"""Every public function takes NULL for any pointer. The calls are made from the headers, so a new
function is tested as soon as it is declared."""

import re

from harness import CommandTest
from interface import HEADERS, declarations, includes

WITHOUT_LLVM = [each for each in HEADERS if each.name != "ir.h"]  # test_ir.c has that one

# One valid value of each type, so that each NULL is also tried alone.
PRELUDE = """
#include <stdlib.h>
#include <string.h>
#define CHECK(condition) if (!(condition)) printf("%s\\n", #condition)
static bool take(void *data, const char *bytes, size_t length) { return true; }
int main(void) {
    const char *text = "func f(n) endfunc begin x := 1 end", *rules = "S -> a | a | S";
    const imp_writer writer = {take, NULL};
    imp_source *source, *grammar_source, *word; imp_tokens *tokens; imp_derivation *derivation;
    imp_ast *ast; imp_program *program; imp_tree *tree; imp_grammar *grammar; imp_analysis *analysis;
    imp_lookahead *lookahead; imp_transformation *transformation; imp_stack_parse *stack_parse;
    imp_grammar *ll1; imp_analysis *ll1_analysis; imp_language *language;
    imp_options *options = imp_options_new(NULL);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source_from_bytes(NULL, "p.impx", text, strlen(text), NULL, &source);
    imp_source_from_bytes(NULL, "g.gram", rules, strlen(rules), NULL, &grammar_source);
    imp_source_from_bytes(NULL, "w.gram", "S -> a", 6, NULL, &word);
    imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens);
    imp_parse(tokens, NULL, &derivation);
    imp_analyze(source, NULL, NULL, &ast);
    imp_compile_for_interpreter(ast, NULL, NULL, &program);
    imp_tree_from_derivation(derivation, NULL, &tree);
    imp_grammar_read(grammar_source, NULL, &grammar);
    imp_grammar_analyze(grammar, &analysis);
    imp_grammar_look_ahead(grammar, 1, NULL, &lookahead);
    imp_grammar_transform(grammar, NULL, 0, NULL, &transformation);
    imp_grammar_read(word, NULL, &ll1);
    imp_grammar_analyze(ll1, &ll1_analysis);
    imp_stack_parse_text(ll1_analysis, word, NULL, &stack_parse);
    imp_language_for_name(NULL, "sel", &language);
    imp_run *run = imp_run_new(program);
    imp_run_main(run, NULL);
    imp_grammar_report *grammar_report = imp_grammar_report_new(analysis);
    const imp_function *function = imp_program_function(program, "f");
    const imp_variable *variable = imp_function_parameter_at(function, 0);
    const imp_conflict *conflict = imp_analysis_conflict(analysis, 0);
    const imp_recursion *recursion = imp_analysis_recursion(analysis, 0);
    imp_node *node = (imp_node *)imp_ast_root(ast);
    CHECK(tree && lookahead && transformation && stack_parse && run && grammar_report && function);
    CHECK(conflict && recursion && variable && language);
"""

HANDLE = re.compile(r"(?:const )?imp_(?!allocator|argument|field|formula_input|type|value|grammar_symbol|transform_step)(\w+) \*\w+$")
NONE = {"imp_status": "IMP_MISUSE", "imp_grammar_symbol": "IMP_GRAMMAR_NO_SYMBOL"}
VALID = {r"const char \*": '"x"', "imp_writer": "writer", "FILE": "stdin", r"imp_value \w": "imp_value_int(1)"}
NO_NODE = ("imp_tree_parent", "imp_tree_first_child", "imp_tree_next_sibling")


def valid(parameter):
    if handle := HANDLE.match(parameter):
        return handle[1]
    for start, value in VALID.items():
        if re.match(start, parameter):
            return value
    if "[" in parameter or ("*" in parameter and "const" not in parameter.split("*")[0]):
        return "(void *)(int64_t[16]){0}"
    return "1" if parameter == "size_t length" else "0"


def null(parameter):
    is_struct = re.match(r"(imp_writer|imp_value) \w", parameter)
    return f"({is_struct[1]}){{0}}" if is_struct else "0"


def needs_handle(parameters):
    handle = HANDLE.match(parameters[0])
    return handle and parameters[0] != "const imp_options *options"


def calls():
    for result, name, parameters in declarations(WITHOUT_LLVM):
        if parameters == ["void"]:
            continue
        call = f"{name}({', '.join(map(null, parameters))})"
        none = "IMP_TREE_NO_NODE" if name in NO_NODE else NONE.get(result, "0")
        field = {"imp_span": ".end", "imp_position": ".line", "imp_value": ".type"}.get(result, "")
        if name == "imp_ast_set_root":  # a NULL tree is one for which there was no memory
            none = "IMP_NO_MEMORY"
        is_checked = needs_handle(parameters) and result != "void"
        yield f"CHECK({call}{field} == {none});" if is_checked else f"{call};"
        for index, parameter in enumerate(parameters):
            is_pointer = re.search(r"[*\[]|^imp_writer", parameter)
            if is_pointer and len(parameters) > 1 and not name.endswith("_free"):
                arguments = [null(p) if i == index else valid(p) for i, p in enumerate(parameters)]
                if "diagnostic" not in arguments:
                    yield f"{name}({', '.join(arguments)});"


class NullTest(CommandTest):
    def test_no_function_crashes_and_each_answers_with_nothing(self):
        lines = list(calls())
        self.assertGreater(len(lines), 400)
        headers = includes(WITHOUT_LLVM)
        self.link_host(headers + PRELUDE + "\n".join(lines) + 'puts("end"); }\n', "host")
        # The calls that succeed make handles that nobody frees.
        variables = {"ASAN_OPTIONS": "detect_leaks=0"}
        self.check("./host", out="end\n", env=variables)
