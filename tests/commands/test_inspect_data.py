"""Records, texts, arrays and maps in each view of a program."""

import json
import xml.dom.minidom

from harness import ROOT, CommandTest

PROGRAMS = [ROOT / "tests/programs" / f"{name}.impx" for name in ("records", "maps", "arrays-grow", "newer-words-are-names")]
ODD = r'"a\0b\xFF\r\x1B</b>&"'


class Views(CommandTest):
    def show(self, *flags, text):
        return self.check("imp-inspect", "-w", *flags, self.write("p.impx", text), err="").stdout

    def nodes(self, view, text):
        return json.loads(self.show(view, "--format=json", text=text))["nodes"]

    def test_a_word_is_a_keyword_only_in_its_place(self):
        text = 'import "p.impx" record record(if) var var: int begin var in := [1]; for in in in do record(in).if done end'
        tokens = json.loads(self.show("--tokens", "--format=json", text=text))["tokens"]
        units = [token["unit"] for token in tokens if token["text"] in ("import", "record", "var", "in", "if", ".")]
        self.assertEqual(" ".join(units), "IMPORT RECORD VARNAME VARNAME VAR VARNAME VAR VARNAME VARNAME IN VARNAME "
                         "VARNAME VARNAME DOT VARNAME")

    def test_a_parse_tree_has_each_token_and_the_derivation_of_the_table(self):
        for path in PROGRAMS:
            text = path.read_text(encoding="utf-8")
            tokens = json.loads(self.show("--tokens", "--format=json", text=text))["tokens"]
            nodes = self.nodes("--tree", text)
            self.assertEqual([n["text"] for n in nodes if n["kind"] == "terminal"], [t["text"] for t in tokens])
            by_table = self.check("imp-grammar", "--dialect=impx", "--parse", path).stdout.split()
            self.assertEqual([str(n["rule"]) for n in nodes if "rule" in n], by_table)

    def test_the_tree_has_a_node_for_each_construct(self):
        text = 'record P(x) var m: P[][text] func f(k: text) return if k in m then m[k][0].x else 0 endif endfunc'
        for view in "--ast", "--folded":
            captions = [f"{n['label']} {n.get('text', '')}".strip() for n in self.nodes(view, text)]
            self.assertEqual(", ".join(captions),
                "program, record P, parameter x, var m, map-type, array-type, type P, type text, call zero, function f, "
                "parameter k, type text, block, return, choice, binary in, variable k, var-use m, field x, index, "
                "index, var-use m, variable k, number 0, number 0")

    def test_folding_takes_the_arm_of_a_known_choice(self):
        nodes = self.nodes("--folded", 'begin print(if 1 > 2 then 3 else 4 endif) end')
        self.assertEqual([n.get("text") for n in nodes[3:]], ["4"])

    def test_a_loop_has_its_name_and_its_checks(self):
        text = "record P(b: byte) func f(a: P[], m: int[text], n) for p in a do p.b := n done;\nfor k in m do n := m[k] done endfunc"
        report = self.show("--loops", text=text)
        for part in "for p: ", "it may not fit the field", "2:1: for k: no vectors, since it goes over a map", "m[k]: checks for the key":
            self.assertIn(part, report)

    def test_every_byte_of_a_text_stays_text(self):
        text = f"var v := [{ODD}] begin print({ODD}, v) end"
        trees = [[view, f"--format={name}"] for view in ("--tree", "--ast", "--folded")
                 for name in ("text", "json", "dot", "latex", "html")]
        for flags in ["--tokens"], ["--tokens", "--format=json"], ["-v"], ["--bytecode"], *trees:
            with self.subTest(flags):
                self.assertNotRegex(self.show(*flags, text=text), "[\0\r\x1b\udc80-\udcff]")
        self.assertIn(r'string "a\0b\xFF\r<U+001B></b>&"', self.show("--ast", text=text))
        self.assertIn(r"a\0b\xFF\r&lt;U+001B&gt;&lt;/b&gt;&amp;", self.show("--ast", "--format=html", text=text))
        self.assertEqual({n["text"] for n in self.nodes("--ast", text) if n["kind"] == "string"}, {"a\0b\ufffd\r\x1b</b>&"})
        self.check("imp-build", "-O0", "--emit-llvm", "--no-runtime", "-o", "-", "p.impx", out_has=r"a\00b\FF\0D\1B</b>&")

    def test_a_drawing_shows_every_byte(self):
        self.tool("dot")
        drawing = xml.dom.minidom.parseString(self.show("--ast", "--format=svg", text=f"begin print({ODD}) end"))
        labels = [node.firstChild.data for node in drawing.getElementsByTagName("text")]
        self.assertIn(r'"a\0b\xFF\r<U+001B></b>&"', labels)

    def test_every_view_takes_whole_programs(self):
        for path in PROGRAMS:
            for flags in ["--ast", "--folded", "--bytecode", "--loops"], ["--ast", "--format=html"], ["--folded", "--format=latex"]:
                self.check("imp-inspect", *flags, path, err="", out_has="print")
