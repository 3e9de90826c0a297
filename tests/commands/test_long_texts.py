"""No output repeats a long constant text at each of its uses."""

import json
import re

from harness import CommandTest

LONG = "a" + "é" * 10_000
USES = 200


class LongTexts(CommandTest):
    def program(self, text, uses=USES):
        """With a function and a loop, whose headings and labels count as lines."""
        loop = f"while n > 0 do {'print(T); ' * uses}read(n) done"
        return self.write("p.impx", f'const T := "{text}" func f() return 1 endfunc begin read(n); {loop} end')

    def strings_in_json(self, program):
        nodes = json.loads(self.check("imp-inspect", "--ast", "--format=json", program).stdout)["nodes"]
        return [node for node in nodes if node["kind"] == "string"]

    def test_every_view_has_it_once_at_most(self):
        trees = [[view, f"--format={name}"] for view in ("--ast", "--folded", "--tree") for name in ("text", "json", "dot", "html")]
        for flags in ["--tokens"], ["--bytecode"], ["--loops"], ["--ast", "--format=latex"], *trees:
            with self.subTest(flags):
                self.assertLessEqual(self.check("imp-inspect", *flags, self.program(LONG)).stdout.count(LONG), 1)

    def test_the_ir_has_it_once(self):
        text = "q" * 20_000
        ir = self.check("imp-build", "-O0", "-g", "--emit-llvm", "--no-runtime", "-o", "-", self.program(text)).stdout
        self.assertEqual(ir.count(text), 1)

    def test_a_repeat_names_the_line_that_has_it_all(self):
        for view, repeats in ("--bytecode", USES - 1), ("--folded", USES):
            listing = self.check("imp-inspect", view, self.program(LONG)).stdout
            [line] = [number for number, text in enumerate(listing.splitlines(), 1) if LONG in text]
            self.assertEqual(re.findall(r'"(\w*)"\.\.\. \(as on line (\d+)\)', listing), [(LONG[:20], str(line))] * repeats)

    def test_a_text_of_256_bytes_is_repeated(self):
        for view, places in ("--bytecode", 2), ("--ast", 3):
            for length, count in (256, places), (257, 1):
                text = "q" * length
                self.assertEqual(self.check("imp-inspect", view, self.program(text, 2)).stdout.count(text), count)

    def test_a_literal_stays_whole_in_the_tree(self):
        program = self.write("p.impx", f'begin print("{LONG}", "{LONG}") end')
        self.assertEqual(self.check("imp-inspect", "--ast", program).stdout.count(LONG), 2)

    def test_json_refers_back_only_above_a_mib(self):
        text = "q" * 2**16
        self.assertEqual([node["text"] for node in self.strings_in_json(self.program(text, 16))], [text] * 17)
        first, *rest = self.strings_in_json(self.program(text, 17))
        self.assertEqual(first["text"], text)
        self.assertEqual([(node.get("text"), node["same_text_as"]) for node in rest], [(None, first["id"])] * 17)
