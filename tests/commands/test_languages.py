"""Described languages: the built-in ones, a teacher's own, and the mistakes in both."""

import re
from pathlib import Path

from harness import ROOT, CommandTest
from ways import EveryWayTest

EXAMPLES = ROOT / "examples" / "languages"
GUARDS = (EXAMPLES / "guards.lang").read_text(encoding="utf-8")
FACTORIAL = EXAMPLES / "factorial.guards"
VERSION_1 = ROOT / "tests" / "languages" / "version-1.lang"

GCD = {
    "supralgol": "gcd-supralgol.alg",
    "uber-fortran": "gcd-uber-fortran.alg",
    "super-fortran": "gcd.sf",
    "algol-0": "gcd-algol-0.alg",
    "alcol": "gcd.co",
    "fortress": "gcd-fortress.fs",
    "pascalmaispresque": "gcd.pmp",
    "gilles": "gcd.gls",
    "yalcc": "gcd.ycc",
    "sel": "gcd.sel",
}
HEADER = "%version 1\n%language mine\n"

WHILE = HEADER + """\
%comment (* *)
%right ;
%left '∧'
%unary '¬'
%left = '≤'
%left + -
%left *
S ::= [VarName] := e => assign | skip | S ; S => sequence
    | if e then S else S fi => if | while e do S od => while
e ::= [Number] | [VarName] | e + e | e * e | e - e | ( e ) | true | false
    | e = e | e '≤' e => <= | '¬' e => not | e '∧' e => and
"""

BRACES = HEADER + """\
%token [VarName] [a-z_][a-z0-9_]*
%left '||'
%left &&
%left == != < >
%left + -
%left * / % DIV Mod
%unary ! - +
Main  -> main Block
Block -> { List }
List  -> List Stmt => sequence | eps
Stmt  -> [VarName] = E ; => assign | print ( Args ) ; => print | Block | ; => skip
       | if ( E ) Block => if | if ( E ) Block else Block => if | while ( E ) Block => while
Args  -> E | Args , E
E     -> E '||' E | E && E | E == E | E != E | E < E | E > E | E + E | E - E | E * E | E / E
       | E % E | E DIV E | E Mod E | ! E | - E | + E | ( E ) | [Number] | [VarName]
"""

BASIC = HEADER + """\
%comment REM
%ignore-case
%left + -
%unary -
Lines -> Line [EndLine] Lines => sequence | eps
Line  -> SET [VarName] E => assign | PRINT E => print
       | FOR [VarName] = E TO E [EndLine] Lines NEXT => for
       | FOR [VarName] = E TO E STEP E [EndLine] Lines NEXT => for $2 $4 $8 $6 $10
E     -> E + E | E - E | - E | [Number] | [VarName]
"""

LL1 = HEADER + """\
[1] <Code>   -> <Inst> ; <Code> => sequence
[2]          -> ε
[3] <Inst>   -> print <Expr> => print
[4]          -> if <Expr> <Comp> <Expr> then <Code> <IfTail> => if
[5] <IfTail> -> endif
[6]          -> else <Code> endif
[7] <Expr>   -> [Number] <Expr'>
[8] <Expr'>  -> - [Number] <Expr'>
[9]          -> ε
[10] <Comp>  -> /=
[11]         -> >=
"""


def messages(result):
    """Errors, notes and help, without the file's name and the quoted source."""
    lines = re.findall(r"^(?:[^\s:]+:(?=\d)|(?=help: |note: ))(.*)$", result.stderr, re.MULTILINE)
    return "\n".join(lines)


class LanguageTest(EveryWayTest):
    def flag_for(self, language):
        """For a built-in name, or the text of a description."""
        return f"--language={self.write('mine.lang', language) if '%' in language else language}"

    def run_text(self, language, text, *flags, command="imp-run", **expectations):
        program = self.write("p.txt", text)
        return self.check(command, self.flag_for(language), *flags, program, **expectations)

    def listing(self, language, text):
        return self.run_text(language, text, "--tokens", command="imp-inspect").stdout


class BuiltIn(LanguageTest):
    def test_the_list_names_each_with_its_extension(self):
        rows = [line.split()[:2] for line in self.check("imp-run", "--language=list").stdout.splitlines()]
        self.assertEqual(rows, [[name, Path(file).suffix] for name, file in GCD.items()])

    def test_each_example_runs_in_every_way(self):
        self.assertEqual({*GCD.values(), "guards.lang", FACTORIAL.name}, {p.name for p in EXAMPLES.iterdir()})
        for name, file in GCD.items():
            self.check_every_way(EXAMPLES / file, f"--language={name}", stdin="84 36", out="12\n", err="")
        self.check_every_way(FACTORIAL, self.flag_for(GUARDS), stdin="5", out="120\n", err="")

    def test_each_example_builds_with_its_lines_and_variables(self):
        for name, file in GCD.items():
            flags = f"--language={name}", "-g", "-O0", "-Werror", EXAMPLES / file
            self.check("imp-build", *flags, "-o", "gcd", err="")
            self.check("./gcd", stdin="84 36", out="12\n")
            parts = [file, 'Variable(name: "r"', "DILocation(line: 7,"]
            self.check("imp-build", *flags, "--emit-llvm", "-o", "-", out_has=parts)

    def test_a_description_draws_no_warning_and_loads_again(self):
        for name in GCD:
            self.check("imp-grammar", f"--language={name}", "--describe", "-o", "copy.lang")
            grammar = self.check("imp-grammar", f"--language={name}").stdout
            self.check("imp-grammar", "--language=copy.lang", out=grammar, err="")

    def test_the_transformed_grammar_has_the_rule_numbers_of_the_parser(self):
        for name, file in GCD.items():
            flag, program = f"--language={name}", EXAMPLES / file
            table = self.check("imp-grammar", flag, "--table").stdout
            self.check("imp-grammar", flag, "--transform", "--table", out=table)
            numbers = self.check("imp-inspect", flag, "--derivation", program).stdout
            self.check("imp-grammar", flag, "--transform", f"--parse={program}", out=numbers)
        self.check("imp-grammar", "--language=sel", "--transform", "--steps", out_has="# Step 4: factor")

    def test_trees_and_pictures(self):
        for kind in "text", "json", "dot", "latex", "html":
            self.check("imp-inspect", "--tree", f"--format={kind}", EXAMPLES / "gcd.sel", out_has="LOOP", err="")

    def test_a_wildcard_replaces_no_program(self):
        first, second = (self.write(name, "Main() { }") for name in ("a.sel", "b.sel"))
        self.check("imp-inspect", "-wt", first, second, status=2, err_has="is not replaced")
        self.check("imp-run", first, out="", err="")

    def test_a_tree_as_svg(self):
        self.tool("dot")
        self.check("imp-inspect", "--tree", "--format=svg", EXAMPLES / "gcd.sel", out_has="LOOP", err="")

    def test_a_grammar_of_ones_own_takes_texts_and_units(self):
        self.write("mine.gram", "P -> Main LPAREN ) { C }\nC -> AROBASE [VarName] SEMI C | eps\n")
        self.write("p.txt", "Main() { @a; $ twice\n @b; }")
        self.check("imp-grammar", "mine.gram", "--language=sel", "--parse=p.txt", out="1 2 2 3\n")

    def test_comments_names_and_meanings(self):
        for language, text, out in [
            ("supralgol", "begin co a\ncount co count := 1; print(count) end", "1\n"),
            ("alcol", "begin CO a CO Co1 := 2; co b\n print(Co1) end", "2\n"),
            ("uber-fortran", "program p\nd a\n*\n! b\n Do i=1,2\n print*,i,-i\n enddo\nEND", "1\n-1\n2\n-2\n"),
            ("uber-fortran", "PROGRAM p\n IF(1.EQ.1.AND..NOT.2.LT.1)THEN\n PRINT*,1\n ENDIF\nEND", "1\n"),
            ("super-fortran", "\n\nBEGINPROG A1 // a\n/* /* */\nPRINT(8-2-1, 8/2/2)\nENDPROG\n\n", "5\n2\n"),
            ("fortress", "BEGIN Ab %% a %% x := 1, :: b\n WHILE(x<2)DOx:=x+1,END,PRINT(x),END", "2\n"),
            ("pascalmaispresque", "begin '' a '' x:=1...** b\nif x<1 then x:=2 else...print(x) end", "1\n"),
            ("gilles", "LET A_b BE !! a !! x = 1: IF {x<0 -> x<0 -> x<0} THEN OUT(x): END: END", "1\n"),
            ("yalcc", "Prog A Is x = 1; If {|x<0 -> x<0| -> x<0} Then Else Print(x); End; End", "1\n"),
            ("sel", "Main() { ## a ## x := 1; If (TRUE || FALSE && !TRUE) { @x; } }", "1\n"),
        ]:
            with self.subTest(text):
                self.run_text(language, text, "-w", out=out)

    def test_a_leading_zero_is_an_error_in_two_years(self):
        self.run_text("fortress", "BEGIN Ab x := 07, END", status=1, err_has="1:15: error")
        self.run_text("super-fortran", "BEGINPROG Ab\nx := 07\nENDPROG", status=1, err_has="2:6: error")
        self.run_text("alcol", "begin x := 010; print(x) end", out="10\n", err_has="1:12: warning")

    def test_an_undeclared_variable_draws_one_warning(self):
        text = "BEGINPROG Ab\nVARIABLES a\nREAD(a, b)\nFOR i := a TO b DO\nPRINT(i)\nENDFOR\nENDPROG"
        result = self.run_text("super-fortran", text, stdin="1 2", out="1\n2\n")
        self.assertEqual(messages(result), "3:9: warning: 'b' is not declared")

    def test_state_presets_and_limits(self):
        self.run_text("sel", "Main() { y := x + 1; }", "--state", "-Dx=4", out_has="y\t-> 5\n")
        self.run_text("sel", "Main() { LOOP (TRUE) { } }", "--max-steps=9", status=3, err_has="1:10: runtime error")
        self.run_text("sel", "Main() { IN x; x := 1 / x; }", stdin="0", status=3, err_has="1:23: runtime error")

    def test_every_encoding_and_standard_input(self):
        program = (EXAMPLES / "gcd-uber-fortran.alg").read_text(encoding="utf-8")
        description = self.check("imp-grammar", "--language=uber-fortran", "--describe").stdout
        for encoding in "utf-8", "utf-8-sig", "utf-16":
            for name, text in ("p.txt", program), ("mine.lang", description):
                self.write(name, text.replace("\n", "\r\n").encode(encoding))
            self.check("imp-run", "--language=mine.lang", "p.txt", stdin="84 36", out="12\n", err="")
        self.check("imp-run", "--language=sel", "-", stdin="Main() { x := 3; @x; }", out="3\n")


class Listings(LanguageTest):
    def test_each_layout(self):
        for language, text, listing in [
            ("algol-0", "b\na", "token: b\tlexical unit: VARNAME\ntoken: a\tlexical unit: VARNAME\n"
             "\nIdentifiers\na\t2\nb\t1\n"),
            ("alcol", "begin", "token: begin\tlexical unit: BEG\n\nVariables\n"),
            ("fortress", "x", "token: x              lexical unit: VARNAME\n\nVariables\nx\t1\n"),
            ("yalcc", "x", "token: x          \tlexical unit: VARNAME\n\nVariables\nx\t1\n"),
            ("super-fortran", "\n\n", "token: \\n             lexical unit: ENDLINE\n" * 2 + "\nIdentifiers\n"),
            ("uber-fortran", "program p\n\nc a\n", "token: program\tlexical unit: PROGRAM\n"
             "token: p\tlexical unit: VARNAME\ntoken: \tlexical unit: ENDLINE\n\nIdentifiers\n"),
        ]:
            self.assertEqual(self.listing(language, text), listing)

    def test_the_units(self):
        comparisons = "GREATER_EQUAL GREATER SMALLER_EQUAL SMALLER DIFFERENT"
        brackets = "LEFT_PARENTHESIS RIGHT_PARENTHESIS"
        signs = "ASSIGN LBRACK RBRACK IMPLIES PIPE EQUAL SMALEQ SMALLER"
        for language, text, units in [
            ("supralgol", "begin ( ) = >= > <= < /= ; od", f"BEG {brackets} EQUAL {comparisons} SEMICOLON OD"),
            ("algol-0", "begin ( ) = >= > <= < /= :=", f"BEG {brackets} EQUAL {comparisons} ASSIGN"),
            ("uber-fortran", "( ) = .EQ. .GE. .GT. .LE. .LT. .NE. .NOT. .AND. .OR. PRINT* READ* ,",
             f"{brackets} EQUAL EQUAL_COMPARE {comparisons} NOT AND OR PRINT READ COMMA"),
            ("super-fortran", "= >= > <= < <> ( ) Ab", "EQ GEQ GT LEQ LT NEQ LPAREN RPAREN PROGNAME"),
            ("alcol", "= > < + - * / 1", "EQUAL GREATER SMALLER PLUS MINUS TIMES DIVIDE NUMBER"),
            ("fortress", "IFabbbENDENDDO BEGIN", "IF VARNAME END END DO BEGIN"),
            ("pascalmaispresque", "begin ... { } = <", "BEG DOTS LBRACK RBRACK EQUAL SMALLER"),
            ("gilles", "= { } -> | == <= < : OUT IN", f"{signs} COLUMN OUTPUT INPUT"),
            ("yalcc", "= { } -> | == <= < ; Print", f"{signs} SEMI PRINT"),
            ("sel", "; @ [ ] ! && || == <= <", "SEMI AROBASE LSQUARE RSQUARE NEGATION AND OR EQUAL SMALEQ SMALLER"),
            (HEADER + "S -> : >= ? => skip", ": >= ?", "COLON GREATEQ SIGN"),
        ]:
            self.assertEqual(re.findall(r"unit: (\w+)", self.listing(language, text)), units.split())

    def test_a_listing_is_compared_with_the_expected_one(self):
        listing = self.listing("sel", "Main() { }")
        self.write("p.out", listing)
        self.check("imp-inspect", "--language=sel", "-ts", "p.txt")
        self.write("p.out", listing.replace("LBRACK", "LBRACE"))
        self.check("imp-inspect", "--language=sel", "-ts", "p.txt", status=1)


class Choice(CommandTest):
    def test_an_extension_chooses_its_only_language(self):
        for name, file in GCD.items():
            if file.endswith((".alg", ".fs")):
                self.check("imp-run", EXAMPLES / file, status=1, err_has=f"pass --language={name}\n")
            else:
                self.check("imp-run", EXAMPLES / file, stdin="84 36", out="12\n", err="")

    def test_a_program_of_a_dialect_keeps_its_meaning(self):
        for name in "p.co", "p.sel":
            self.write(name, "begin co := 1; (* a *) print(co) end")
            self.check("imp-run", name, out="1\n", err_has=["warning: this is a valid program of a dialect", "--language="])
            self.check("imp-run", "-Werror", name, out="1\n", err_has="warning: this is a valid program")
            for flag in "-w", "--dialect=imp":
                self.check("imp-run", flag, name, out="1\n", err="")

    def test_a_mistake_is_told_in_the_language_of_the_extension(self):
        self.check("imp-run", self.write("p.sel", "Main() { @1; }"), status=1, err_has="expected a name")
        self.check("imp-run", self.write("p.alg", "begin x end"), status=1, err_has="--language=list")
        self.check("imp-run", self.write("p.fs", "BEGIN Ab x := 1 END"), status=1, err_has="--language=fortress")

    def test_a_name_may_have_any_case(self):
        self.check("imp-run", "--language=YaLCC", EXAMPLES / "gcd.ycc", stdin="4 6", out="2\n")

    def test_wrong_usage(self):
        self.write("g.lang", GUARDS)
        for *command, message in [
            ("imp-run", "--language=gillles", FACTORIAL, "see --language=list"),
            ("imp-run", "--language=none.lang", FACTORIAL, "cannot read"),
            ("imp-run", "--language=sel", "--dialect=imp", FACTORIAL, "not both"),
            ("imp-run", "g.lang", "pass --language=g.lang"),
            ("imp-grammar", "g.lang", "pass --language=g.lang"),
            ("imp-grammar", "--describe", "needs --language"),
            ("imp-grammar", "--language=g.lang", "--describe", "-o", "g.lang", "is an input"),
            ("imp-build", "--language=g.lang", FACTORIAL, "-o", "g.lang", "is an input"),
        ]:
            self.check(*command, status=2, err_has=message)
        self.assertEqual(self.read("g.lang"), GUARDS)
        self.check("imp-run", self.write("p.lang", "begin a := 1; print(a) end"), out="1\n")


class OwnLanguages(LanguageTest):
    def test_a_language_with_no_print_shows_its_state(self):
        text = "y := 1; x := 5; (* a *) while ¬(x = 1) ∧ 0 ≤ x do y := y * x; x := x - 1 od; "
        self.run_text(WHILE, text + "if true then skip else x := 7 fi", out="y\t-> 120\nx\t-> 1\n", err="")

    def test_numbers_and_conditions_of_one_nonterminal_are_told_apart(self):
        self.run_text(WHILE, "while 1 + 1 do skip od", status=1, err_has="1:7: error")
        self.run_text(WHILE, "x := 1 + (1 = 1)", status=1, err_has="error")
        program = self.write("p.txt", "x := 1 = 1; if x then y := 2 else skip fi")
        self.check_every_way(program, self.flag_for(WHILE), out="x\t-> true\ny\t-> 2\n")

    def test_braces_and_the_usual_operators(self):
        text = """main { a_1 = 3; ; { print(-a_1 + 10 - 2, +7 DIV 2, 7 Mod 4, 9 % 5); }
            while (a_1 > 0 && !(a_1 == 7)) {
                if (a_1 != 2 || a_1 < 0) { print(a_1); } else { print(0); } a_1 = a_1 - 1; } }"""
        self.run_text(BRACES, text, out="5\n3\n3\n4\n3\n0\n1\n", err="")

    def test_the_signs_of_a_textbook_need_no_meaning(self):
        description = HEADER + """\
%left '∨'
%left '∧'
%unary '¬'
%left '≤' '≥' '≠'
%left '−'
%left '×' '÷'
S -> put E => print
E -> [Number] | E '∨' E | E '∧' E | '¬' E | E '≤' E | E '≥' E | E '≠' E | E '−' E | E '×' E | E '÷' E
"""
        for text, out in ("9 − 2 × 6 ÷ 4", "6"), ("¬ 1 ≤ 1 ∨ 1 ≠ 1", "false"), ("2 ≥ 1 ∧ 1 ≠ 2", "true"), ("2 ≥ 1 ∧ 2 ≤ 1", "false"):
            self.run_text(description, f"put {text}", out=f"{out}\n", err="")

    def test_an_operator_may_stand_before_or_after_both_operands(self):
        description = HEADER + "S -> put E => print\nE -> [Number] | sub ( E , E ) => - | [ E E over ] => /\n"
        self.run_text(description, "put sub([20 2 over], sub(5, 2))", out="7\n", err="")

    def test_an_operator_takes_picked_operands(self):
        description = HEADER + """\
%left from
S -> put E => print | test C => print
E -> [Number] | E from E => - $3 $1 | into ( E , E ) => / $5 $3 | [ E negated ] => - $2
C -> E above E => < $3 $1
"""
        for text, out in ("put 1 from 5 from 9", "5"), ("put into(2, [8 negated])", "-4"), ("test 2 above 1", "true"):
            self.run_text(description, text, out=f"{out}\n", err="")

    def test_advice_names_no_sign_of_another_language(self):
        for text in "x := ¬ 1", "x := 1 ∧ 2", "x := true; x := 1", "x := 1 + true":
            result = self.run_text(WHILE, text, status=1, err_has="error")
            self.assertNotRegex(messages(result), "<>|~|&|'if'|null")

    def test_lines_and_picked_operands(self):
        text = "\nrem a\nset remainder -4\nfor i = 9 to 1 step remainder Rem b\n\nprint i\nnext"
        self.run_text(BASIC, text, out="9\n5\n1\n", err="")

    def test_a_condition_may_be_spelled_out_in_its_statement(self):
        description = HEADER + """\
S -> ! [Number] => print | if [Number] < [Number] S => if | except not C S => if | when < C > S => if
C -> true
"""
        for text, out in ("if 1 < 2 ! 3", "3\n"), ("if 2 < 1 ! 3", ""), ("except not true ! 3", ""), ("when <true> ! 3", "3\n"):
            self.run_text(description, text, out=out)

    def test_an_ll1_grammar_keeps_its_numbers_and_groups_to_the_left(self):
        text = "if 1 /= 1 then else print 9 - 3 - 2; endif;"
        self.run_text(LL1, text, out="4\n", err="")
        numbers = "1 4 7 9 10 7 9 2 6 1 3 7 8 8 9 2 2\n"
        self.run_text(LL1, text, "--derivation", command="imp-inspect", out=numbers)

    def test_version_1_is_still_read(self):
        text = """UNIT FROZEN
! a
# b
VAR a, _b (* c (* d *) e *) rem f mer
get a, _b // g
put a % _b in a
pass 1 / 0
for i 1 to 2
  show i * 2, a
done
count i 5 to 1 by -3
  show i / 2
done
while ~ a >= 3 and (yes ==> a <> 0 or no)
  put a + 1 in a
done
if a = 3 and a <= 3 and a > 2 and a < 4
  show a
else
done
end
"""
        description = VERSION_1.read_text(encoding="utf-8")
        self.run_text(description, text, stdin="7 5", out="2\n2\n4\n2\n2\n1\n3\n", err="")
        listing = "token: unit  \tlexical unit: START\ntoken: 1     \tlexical unit: INTEGER\n"
        self.assertEqual(self.listing(description, "unit 1\n\n"), listing + "token:       \tlexical unit: ENDLINE\n\nNames\n")
        self.run_text(description, "unit A\nshow 01\nend", status=1, err_has="leading zero")


class Sizes(LanguageTest):
    def test_long_programs(self):
        count = 100_000
        self.run_text("sel", "Main() { x := 0;" + " x := x + 1;" * count + " @x; }", "--engine=interp", out=f"{count}\n")
        self.run_text(LL1, "print 0" + " - 1" * count + ";", out=f"-{count}\n")
        self.run_text(BRACES, "main { print(1" + ", 1" * count + "); }", "--engine=interp", out="1\n" * (count + 1))

    def test_the_nesting_limit(self):
        def nested(depth):
            return "Main() { x := 1; " + "If (x < 2) { " * depth + "@x;" + " }" * depth + " }"

        self.run_text("sel", nested(990), out="1\n")
        signs = HEADER + "S -> put Signs [Number] => print\nSigns -> - Signs | eps\n"
        self.run_text(signs, "put - - - 1", out="-1\n")
        for language, text in [
            ("sel", nested(50_000)),
            ("sel", "Main() { x := " + "- " * 300_000 + "1; }"),
            (signs, "put " + "- " * 300_000 + "1"),
        ]:
            result = self.run_text(language, text, status=1, err_has="1000")
            self.assertEqual(result.stderr.count("error:"), 1)


SYNTAX_ERRORS = [
    ("yalcc", "", "1:1: error: the file is empty: it holds no program"),
    ("yalcc", "Prog A Is\nx = 1\ny = 2;\nPrint(x)\nEnd",
     "2:6: error: expected an operator or ';', found 'y'\n4:9: error: expected ';', found 'End'"),
    ("yalcc", "Prog A Is x := 1; If {x = 1} Then End; End",
     "1:13: error: yalcc writes ':=' as '='\n"
     "1:25: error: expected an operator or a comparison, found '='\nhelp: yalcc writes '=' as '=='"),
    ("yalcc", "Prog A Is while {1 < 2} Do End; End", "1:11: error: 'while' is not a keyword; did you mean 'While'?"),
    ("yalcc", "Prog A Is\n  While {1 < 2} Do\n    x = 1;\nEnd",
     "4:4: error: expected 'End', found the end of the file\n2:3: note: this 'While' needs its 'End'"),
    ("yalcc", "Prog A Is x = (1 + 2; y = 3 +; End",
     "1:21: error: expected an operator or ')', found ';'\n1:15: note: this '(' needs its ')'\n"
     "1:30: error: expected an expression, found ';'"),
    ("yalcc", "Prog A Is\nWhile (1 < 2) Do End;\nPrint x;\nEnd",
     "2:7: error: expected '{', found '('\n3:7: error: expected '(', found 'x'"),
    ("yalcc", "Prog A Is X = 1; End",
     "1:11: error: expected a statement or 'End', found 'X'\nhelp: a variable has the shape [a-z][A-Za-z0-9]*"),
    ("yalcc", "LET A Is End", "1:1: error: expected 'Prog', found 'LET'"),
    ("yalcc", "Prog A Is !! a\nEnd", "1:11: error: this comment is never closed\nhelp: end it with !!"),
    ("yalcc", "Prog A Is # a b\nEnd", "1:11: error: unexpected character '#'\nhelp: a comment starts with $"),
    ("supralgol", "begin /* a b */ x := 1 end",
     "1:7: error: expected a statement or 'end', found '/'\nhelp: a comment is written co ... co"),
    ("alcol", "begin x := 1; end", "1:15: error: expected a statement, found 'end'\nhelp: remove the ';' before it"),
    ("alcol", "begin if 1 >= 0 then endif end", "1:13: error: expected an expression, found '='\nhelp: alcol has no '>='; its comparisons are = > <"),
    ("yalcc", "Prog A Is If {1 > 2} Then End; End",
     "1:17: error: unexpected character '>'\nhelp: yalcc has no '>'; its comparisons are == <= <"),
    ("gilles", "LET A BE x = 1; END", "1:15: error: unexpected character ';'\nhelp: here gilles expects an operator or ':'"),
    ("yalcc", "Prog Ex1 Is End", "1:8: error: expected 'Is', found '1'\nhelp: a program's name has the shape [A-Z][A-Za-z_]*"),
    ("sel", "Main() { If (!(1 < 2)) { } }",
     "1:18: error: expected an operator or ')', found '<'\nhelp: these parentheses hold a number, and no condition"),
    ("sel", "Main() {\n If (1 < 2) @x;\n}", "2:13: error: expected '{', found '@'"),
    ("alcol", "begin if 1 == 0 then endif end",
     "1:13: error: expected an expression, found '='\nhelp: alcol writes '==' as '='"),
    ("alcol", "begin\n  if 1 > 0 then\n endif",
     "3:7: error: expected 'end' or ';', found the end of the file\n1:1: note: this 'begin' needs its 'end'"),
    ("sel", "Main() { If (TRUE) { }",
     "1:23: error: expected a statement or '}', found the end of the file\n1:8: note: this '{' needs its '}'"),
    ("gilles", "LET A BE IN = 3: END",
     "1:13: error: expected '(', found '='\nhelp: 'IN' is a keyword, so it cannot name a variable"),
    ("super-fortran", "BEGINPROG Ab\na := 1 b := 2\nENDPROG",
     "2:8: error: expected an operator or the end of the line, found 'b'"),
    ("uber-fortran", "PROGRAM a\n IF (1 > 2) THEN\n ENDIF\nEND", "2:8: error: uber-fortran writes '>' as '.GT.'"),
]

# A change to guards.lang, the place of the only error, and a part of what is said.
SLIPS = [
    ("%version 1\n", "", "1:1", "no line '%version 1'"),
    ("%version 1", "%version 2", "2:10", "a later release"),
    ("%language guards", "", "1:1", "'%language NAME'"),
    ("%comment", "%coment", "4:1", "did you mean '%comment'?"),
    ("%comment --", "%comment #", "4:1", "with quotes around a #"),
    ("%comment --", "%comment -", "20:65", "since it starts a comment"),
    ("%comment --", "%comment PUT\n%ignore-case", "16:12", "since it starts a comment"),
    ("%comment --", "%listing Names pad", "4:1", "expected %listing HEADING"),
    ("%comment --", "%unit put", "4:1", "expected %unit TOKEN NAME"),
    ("[a-z]+", "[a-z]*", "5:18", "fits the empty text"),
    ("[a-z]+", "\\w+", "5:18", "a pattern looks like this"),
    ("[a-z]+", "[a-z-]+", "5:18", "more than letters, digits and '_'"),
    ("program [ProgName]", "[ProgName]", "9:12", "looks like a variable"),
    ("[Number]", "[number]", "20:12", "no token has that class"),
    ("[Number]", "NUM", "20:12", "a number is [Number]; any other word that has no rule is a keyword: 'NUM'"),
    ("( Expr )", "( Exp )", "20:35", "this rule gives no value"),
    ("do Cond ", "do Condition ", "16:41", "a keyword: 'do', 'Condition', 'od'"),
    ("%left *", "%lef *", "8:1", "did you mean '%left'?"),
    ("| put Expr ", "| put Expr | put Expr", "15:23", "Command already has this body"),
    ("program [ProgName]", "program [VarName]", "9:12", "the program's name is [ProgName]"),
    ("put Expr ", "put Exp  ", "15:36", "did you mean 'Expr'?"),
    ("get [VarName]", "get Expr     ", "14:36", "'read' takes variables"),
    ("=> assign", "", "13:12", "end it with: => assign"),
    ("=> print", "", "15:12", "this rule has no meaning"),
    ("=> read", "", "14:12", "=> read"),
    ("=> while", "", "16:12", "=> if or => while"),
    ("=> sequence", "", "11:12", "such as => sequence"),
    ("=> <>", "", "19:12", "or with an operator"),
    ("-> skip", "-> nop", "12:12", "end it with: => skip"),
    ("=> assign", "=>assign", "13:36", "put a space after '=>'"),
    ("=> assign", "=>", "13:36", "expected a meaning"),
    ("=> assign", "=> asign", "13:39", "did you mean 'assign'?"),
    ("=> assign", "=> assign $1 $4", "13:49", "there is no operand $4"),
    ("=> assign", "=> assign $1 $2", "13:49", "which is no operand"),
    ("=> assign", "=> assign $1 $1", "13:49", "each operand once"),
    ("=> assign", "=> assign $3 $1", "13:36", "gives it an expression and a variable"),
    ("%left *", "", "20:74", "as in: %left *"),
    (" od ", "    ", "11:12", "close the construct with a keyword"),
    ("Cond    -> ", "Cond    -> ( Cond ) | ", "18:12", "use one nonterminal for both"),
    ("[Number] | [VarName] | ", "", "20:12", "Expr derives no text"),
    ("| Expr * Expr", "| Expr * Expr | Expr ^ Expr\n%right ^", "20:88", "or with an operator: one of + -"),
    ("| Expr * Expr", "| Expr * Expr | not Expr\n%right not", "20:88", "%unary not"),
    ("[Number]", "[String]", "20:12", "has no strings"),
    ("%left *", "%left * ||", "8:9", "quotes make anything a terminal"),
    ("-> skip", "-> skip" + " x" * 50, "12:12", "at most 50 symbols"),
]


# More rules for Guards: some that do not do what their words say, the warning, and a twin that does.
DOUBTS = [
    ("Cond -> non Cond", "non has no meaning here", "Cond -> non Cond => not"),
    ("Cond -> Non\nNon -> non Cond", "non has no meaning here", "Cond -> '|' Cond '|'"),
    ("Expr -> sq ( Expr )", "sq has no meaning here", "Expr -> same ( Expr ) => $3"),
    ("Expr -> '|' Expr '|'", "'|' has no meaning here", "Command -> show Value => print\nValue -> of Expr"),
    ("Command -> [VarName] += Expr => assign", "the old value is not used", "Command -> [VarName] := Expr => assign"),
    ("Command -> unless Cond : Code fi => if", "if the condition holds", "Command -> U : Code fi => if\nU -> unless Cond => not"),
    ("Command -> until Cond : Code od => while", "while the condition holds", "Command -> U : Code od => while\nU -> until Cond => not"),
    ("Command -> repeat Code while Cond od => while $4 $2", "before the first round", "Command -> { Code } while Cond od => while $5 $2"),
    ("Command -> for [VarName] Expr Way Expr : Code od => for\nWay -> to | DOWNTO", "counts up",
     "Command -> for [VarName] Expr Way Expr : Code od => for\nWay -> to | upto"),
    ("Command -> for [VarName] Expr < Expr : Code od => for", "its last value too", "Command -> for [VarName] Expr <= Expr : Code od => for"),
    ("Command -> for [VarName] Expr to Expr step Expr : Code od => for", "=> for $2 $3 $7 $5 $9",
     "Command -> for [VarName] Expr to Expr step Expr : Code od => for $2 $3 $7 $5 $9"),
    ("Command -> for [VarName] Expr , Expr , Expr : Code od => for", "not as the step",
     "Command -> for [VarName] Expr , Expr , Expr : Code od => for $2 $3 $5 $7 $9"),
    ("Command -> for [VarName] Expr to Expr By : Code od => for\nBy -> by Expr | eps", "=> for $2 $3 $6 $5 $8",
     "Command -> for [VarName] Expr By to Expr : Code od => for\nBy -> by Expr | eps"),
    ("Command -> say Q => print\nQ -> [Number] | [Number] / Q", "a / b / c is a / (b / c)",
     "Command -> say Q => print\nQ -> [Number] | [Number] / Q\n%right /"),
    ("Command -> say Q => print\nQ -> [Number] R\nR -> - Q | eps", "groups to the right",
     "Command -> say Q => print\nQ -> [Number] R\nR -> - [Number] R | eps"),
    ("Command -> for [VarName] Expr >= Expr : Code od => for", "counts up", "Command -> for [VarName] Expr .. Expr : Code od => for"),
    ("Command -> for [VarName] Expr , [VarName] <= Expr : Code od => for", "=> for $2 $3 $7 $9",
     "Command -> for [VarName] Expr , [VarName] <= Expr : Code od => for $2 $3 $7 $9"),
    ("Command -> say Q => print\nQ -> [Number] | Q + [Number] | Q * [Number]", "here * binds just as + does",
     "Command -> say Q => print\nQ -> [Number] | Q + [Number] | Q - [Number]"),
    ("Command -> say Q => print\nQ -> [Number] | Q Op [Number]\nOp -> * | -", "here - binds just as * does",
     "Command -> say Q => print\nQ -> [Number] | Q Op Q\nOp -> * | -"),
    ("Cond -> Expr # Expr => <>", "'#' starts a comment", "Cond -> true # Expr is no condition"),
]


class Mistakes(LanguageTest):
    def test_words_that_would_be_ignored_draw_one_warning(self):
        for rules, warning, twin in DOUBTS:
            with self.subTest(rules):
                result = self.check("imp-grammar", self.flag_for(GUARDS + rules), err_has=warning)
                self.assertEqual(result.stderr.count("warning:"), 1, result.stderr)
                self.check("imp-grammar", self.flag_for(GUARDS + twin), err="")

    def test_each_syntax_error_is_told_once(self):
        for language, text, expected in SYNTAX_ERRORS:
            with self.subTest(text):
                self.assertEqual(messages(self.run_text(language, text, status=1)), expected)

    def test_a_pair_of_brackets_is_one_mistake(self):
        for language, name in GCD.items():
            text = (EXAMPLES / name).read_text(encoding="utf-8")
            for pair in re.finditer(r"\([^()\n]*\)|\{[^{}\n]*\}", text):
                opener, closer = pair[0][0], pair[0][-1]
                for left, right in "  ", "()", "{}", (2 * opener, 2 * closer):
                    changed = text[:pair.start()] + left + pair[0][1:-1] + right + text[pair.end():]
                    with self.subTest(changed):
                        result = self.execute("imp-inspect", self.flag_for(language), "--ast", self.write("p.txt", changed))
                        self.assertEqual(result.stderr.count("error:"), result.returncode, result.stderr)

    def check_description(self, description, place, part):
        result = self.check("imp-grammar", self.flag_for(description), status=1, out="", err_has=part)
        self.assertEqual(re.findall(r"^mine.lang:(\S+): error", result.stderr, re.M), [place], result.stderr)

    def test_each_slip_in_a_description_is_told_at_its_place(self):
        for old, new, place, part in SLIPS:
            with self.subTest(old=old, new=new):
                self.assertIn(old, GUARDS)
                self.check_description(GUARDS.replace(old, new), place, part)

    def test_the_rule_at_fault_is_blamed_and_not_those_around_it(self):
        self.check_description(BRACES.replace("=> print", ""), "13:38", "this rule has no meaning")
        both = BRACES.replace("=> skip", "").replace("=> sequence", "")
        self.check_description(both, "13:74", "=> skip")

    def test_all_statements_with_no_meaning_are_told_at_once(self):
        description = self.check("imp-grammar", "--language=super-fortran", "--describe").stdout
        bare = re.sub("=> (assign|while|print|read)", "", description)
        result = self.check("imp-grammar", self.flag_for(bare), status=1)
        self.assertEqual(re.findall(r"^ +\d+ \| (\w+)", result.stderr, re.M), ["Assign", "While", "Print", "Read"])

    def test_a_nonterminal_needs_a_rule_or_a_declaration(self):
        description = LL1 + "<Inst> -> <Call>\n"
        self.check_description(description, "14:11", "%undefined <Call>")
        self.run_text(description + "%undefined <Call>\n", "print 1;", out="1\n", err="")

    def test_the_most_rules(self):
        rules = [f"S -> k{number} => skip\n" for number in range(501)]
        self.run_text(HEADER + "".join(rules[:500]), "k499", out="", err="")
        self.check_description(HEADER + "".join(rules), "503:6", "at most 500 rules")

    def test_a_head_in_the_wrong_case_draws_one_warning(self):
        result = self.check("imp-grammar", self.flag_for(GUARDS.replace("Code end", "code end")))
        self.assertEqual(result.stderr.count("warning:"), 1)
        self.assertIn("9:31: note: 'code' is a keyword", result.stderr)

    def test_what_is_never_used_draws_a_warning(self):
        for addition, part in ("Spare -> spare", "never leads to it"), ("%unit halt STOP", "no rule uses"):
            self.check("imp-grammar", self.flag_for(GUARDS + addition), err_has=["21:", "warning", part])
