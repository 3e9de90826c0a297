"""The LaTeX of imp-inspect, compiled."""

import re

from harness import CommandTest
from inspect_samples import HOSTILE, IN_EACH_DIALECT, statements


class LatexTest(CommandTest):
    def compile(self, name, program, *flags):
        """Returns the document, which must make one clean page."""
        pdflatex = self.tool("pdflatex")
        self.check("imp-inspect", self.write(name, program), *flags, "-o", "tree.tex")
        self.check(pdflatex, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tree.tex")
        log = self.read("tree.log")
        self.assertIn("(1 page,", log)
        self.assertNotRegex(log, "Overfull|Missing character|Warning")
        return self.read("tree.tex")

    def test_each_dialect(self):
        for name, program in IN_EACH_DIALECT.items():
            with self.subTest(name):
                self.compile(name, program, "--tree")

    def test_the_smallest_tree(self):
        self.compile("p.imp", "", "--dialect=brace", "--ast")

    def test_thirty_long_lines_are_scaled_to_fit(self):
        line = "if a > 1 and a < 99 then a := (a + 1) * (a - 2) / 3 else a := -a endif"
        document = self.compile("p.imp", statements(30, line), "--tree")
        self.assertRegex(document, r"\\treescale\}\{0\.\d\d\}")

    def test_text_stays_text(self):
        self.assertTrue(self.compile("#$%&_{.impx", HOSTILE, "--ast").isascii())

    def test_every_character_that_has_a_spelling(self):
        blocks = (0xA1, 0x17F), (0x391, 0x3F6), (0x2020, 0x2027), (0x2190, 0x22A6), (0x27E8, 0x27EA)
        characters = "".join(chr(code) for block in blocks for code in range(*block) if code != 0xAD)
        items = ", ".join(f'"{part}"' for part in re.findall(".{1,30}", characters))
        document = self.compile("p.impx", f"begin print({items}) end", "--ast")
        for spelling in r"\'{e}", r"\ensuremath{\Omega}", r"\ensuremath{\rightarrow}", "<U+00F0>":
            self.assertIn(spelling, document)
