"""imp-grammar's LaTeX goes through pdflatex in one run, and fits its pages."""

from harness import CommandTest

HOSTILE = r"S -> S '\input{x}' | % & '#' _ ^ ~ { } '$' [ é ∧ 中 | " + "w" * 200 + "\n"


class Latex(CommandTest):
    def typeset(self, *arguments, status=0):
        pdflatex = self.tool("pdflatex")
        self.check("imp-grammar", *arguments, "-o", "report.tex", status=status)
        self.check(pdflatex, "-no-shell-escape", "-halt-on-error", "report.tex")
        self.assertNotRegex(self.read("report.log"), "Overfull|Missing character")

    def test_sets_table_and_trace(self):
        program = self.write("p.impx", "begin x := f(1, [2, 3]) % 4; print(x) end")
        self.typeset("--dialect=impx", "--sets", "-k2", "--table", "--parse", program, "--trace")

    def test_symbols_stay_text(self):
        self.typeset(self.write("g", HOSTILE), status=1)
        self.typeset("g", "--transform=useless", "--steps", "--sets", "--table", status=1)
