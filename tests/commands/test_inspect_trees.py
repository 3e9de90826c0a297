"""imp-inspect: the formats of trees, and their limits."""

import json
import re
import subprocess
from xml.etree import ElementTree

from harness import COMMANDS, ROOT, TIMEOUT, CommandTest
from inspect_samples import HOSTILE, HOSTILE_TEXTS, IN_EACH_DIALECT, chain, statements

SVG = "{http://www.w3.org/2000/svg}"


def drawing(svg):
    """The nodes and edges of a picture, without the geometry that each Graphviz does differently."""
    found = {}
    for group in ElementTree.fromstring(svg).iter(SVG + "g"):
        if group.get("class") in ("node", "edge"):
            name = re.sub(r":\w+", "", group.findtext(SVG + "title"))
            shape = group.find(SVG + "path")
            found[name] = group.findtext(SVG + "text"), shape.get("fill").lower(), shape.get("stroke").lower()
    return found


def latex_edges(document):
    """A line joins the nodes whose boxes, 16 points high, it starts and ends on."""
    places = re.findall(r"^\\treenode\{\w+\}\(([\d.]+),([\d.]+)\)", document, re.MULTILINE)
    node_at = {(x, float(y)): str(node) for node, (x, y) in enumerate(places)}
    lines = re.findall(r"\\Line\(([\d.]+),([\d.]+)\)\(([\d.]+),([\d.]+)\)", document)
    return [(node_at[x1, float(y1) + 8], node_at[x2, float(y2) - 8]) for x1, y1, x2, y2 in lines]


class TreeTest(CommandTest):
    def inspect(self, program, *flags, name="p.imp", **expectations):
        return self.check("imp-inspect", self.write(name, program), *flags, **expectations).stdout

    def nodes(self, program, *flags, name="p.imp"):
        return json.loads(self.inspect(program, *flags, "--format=json", name=name))["nodes"]


class FormatsTest(TreeTest):
    def test_a_parse_tree_on_the_console(self):
        self.inspect(
            "BEGINPROG Ab\nREAD(x)\nENDPROG",
            "--tree",
            out="""\
<Program> (1)
├─ <MultiEndLines> (33)
│  └─ ε
├─ BEGINPROG
├─ [ProgName] Ab
├─ [EndLine]
├─ <Code> (2)
│  ├─ <Instruction> (9)
│  │  └─ <Read> (31)
│  │     ├─ READ
│  │     ├─ (
│  │     ├─ [VarName] x
│  │     └─ )
│  ├─ [EndLine]
│  └─ <Code> (4)
│     └─ ε
├─ ENDPROG
├─ <MultiEndLines> (33)
│  └─ ε
└─ $
""",
        )

    def test_an_ast_on_the_console(self):
        self.inspect(
            'func f(a) if false then print("\\t\\"\\n", "", -a) endif endfunc begin f(1 + 2) end',
            "--ast",
            name="p.impx",
            out="""\
program
├─ function f
│  ├─ parameter a
│  └─ block
│     └─ if
│        ├─ boolean false
│        └─ block
│           └─ print
│              ├─ string "\\t\\"\\n"
│              ├─ string ""
│              └─ unary -
│                 └─ variable a
└─ block
   └─ call f
      └─ binary +
         ├─ number 1
         └─ number 2
""",
        )

    def test_an_ast_shows_types_and_conversions(self):
        self.inspect(
            "const k := 2.50 var v := array(1, byte) func f(a: real[], n): real return n * k + v[0] endfunc",
            "--ast",
            name="p.impx",
            out="""\
program
├─ const k
│  └─ real 2.5
├─ var v
│  └─ call array
│     ├─ number 1
│     └─ type byte
└─ function f
   ├─ array-parameter a
   │  └─ type real
   ├─ parameter n
   ├─ type real
   └─ block
      └─ return
         └─ binary +
            ├─ binary *
            │  ├─ call real
            │  │  └─ variable n
            │  └─ real 2.5
            └─ call real
               └─ index
                  ├─ var-use v
                  └─ number 0
""",
        )

    def test_json_has_each_real_as_text(self):
        nodes = self.nodes("begin print(0.0 / 0, -1 / 0.0, -0.0, 1e16, -2.2250738585072014e-308) end", "--folded", name="p.impx")
        reals = [node["text"] for node in nodes if node["label"] == "real"]
        self.assertEqual(reals, ["nan", "-inf", "-0.0", "1e+16", "-2.2250738585072014e-308"])

    def test_the_fields_of_json(self):
        def at(start, end):
            return {"start": {"line": 1, "column": start}, "end": {"line": 1, "column": end}}

        self.assertEqual(
            self.nodes("(*é*)begin end", "--tree"),
            [
                {"id": 0, "kind": "nonterminal", "label": "<Program>", "rule": 1, "parent": None, "children": [1, 2, 4], **at(6, 15)},
                {"id": 1, "kind": "terminal", "label": "begin", "text": "begin", "parent": 0, "children": [], **at(6, 11)},
                {"id": 2, "kind": "nonterminal", "label": "<Code>", "rule": 2, "parent": 0, "children": [3], **at(11, 11)},
                {"id": 3, "kind": "epsilon", "label": "ε", "parent": 2, "children": [], **at(11, 11)},
                {"id": 4, "kind": "terminal", "label": "end", "text": "end", "parent": 0, "children": [], **at(12, 15)},
            ],
        )

    def test_a_parse_tree_holds_the_tokens_and_the_derivation(self):
        for name, program in IN_EACH_DIALECT.items():
            with self.subTest(name):
                nodes = self.nodes(program, "--tree", name=name)
                tokens = json.loads(self.inspect(program, "--tokens", "--format=json", name=name))["tokens"]
                self.assertEqual(
                    [(node["text"], node["start"], node["end"]) for node in nodes if node.get("text")],
                    [(token["text"], token["start"], token["end"]) for token in tokens],
                )
                rules = [str(node["rule"]) for node in nodes if "rule" in node]
                self.assertEqual(rules, self.inspect(program, "--derivation", name=name).split())

    def test_dot_and_latex_have_the_edges_of_json(self):
        for name, program in IN_EACH_DIALECT.items():
            for flag in "--tree", "--ast", "--folded":
                with self.subTest(name=name, flag=flag):
                    edges = [(str(node["parent"]), str(node["id"])) for node in self.nodes(program, flag, name=name)[1:]]
                    dot = self.inspect(program, flag, "--format=dot", name=name)
                    latex = self.inspect(program, flag, "--format=latex", name=name)
                    self.assertEqual(re.findall(r"n(\d+) -> n(\d+)", dot), edges)
                    self.assertEqual(latex_edges(latex), edges)

    def test_text_stays_text_in_json(self):
        nodes = self.nodes(HOSTILE, "--ast", name='"\\\x1b.impx')
        self.assertEqual([node["text"] for node in nodes if node["kind"] == "string"], HOSTILE_TEXTS)

    def test_a_slice_within_a_character_is_still_text_in_each_format(self):
        program = 'const part := slice("é€", 1, 3) begin print(part) end'
        for flags in "--bytecode", *(f"--ast --format={name}" for name in ("text", "json", "dot", "latex", "html")):
            with self.subTest(flags):
                self.assertNotRegex(self.inspect(program, *flags.split(), name="p.impx"), "[\udc80-\udcff]")

    def test_a_picture_cuts_a_long_text_and_the_console_does_not(self):
        program = 'begin print("' + "é" * 20000 + '") end'
        self.inspect(program, "--ast", "--format=dot", name="p.impx", out_has='"\\"' + "é" * 39 + '…"')
        self.inspect(program, "--ast", name="p.impx", out_has="é" * 20000)

    def test_the_page_escapes_the_source_and_its_name(self):
        page = self.inspect("begin (* </pre><img> &amp; \x1b *) end", "--tree", "--format=html", name="<img>.imp")
        self.assertNotRegex(page, "<img|\x1b")
        self.assertIn("&lt;/pre&gt;&lt;img&gt; &amp;amp; &lt;U+001B&gt;", page)


class GraphvizTest(TreeTest):
    def with_dot(self, script, **expectations):
        """Draws a tree whose DOT is larger than any buffer, with `script` in place of Graphviz."""
        (self.folder / self.write("bin/dot", f"#!/bin/sh\nPATH=/usr/bin:/bin\n{script}\n")).chmod(0o755)
        return self.inspect(statements(900), "--ast", "--format=svg", env={"PATH": self.folder / "bin"}, **expectations)

    def test_text_stays_text(self):
        self.tool("dot")
        texts = [text for text, *_ in drawing(self.inspect(HOSTILE, "--ast", "--format=svg", name="p.impx")).values()]
        for text in HOSTILE_TEXTS:
            self.assertIn(json.dumps(text, ensure_ascii=False), texts)

    def test_the_picture_in_the_readme_is_current(self):
        self.tool("dot")
        drawn = drawing(self.check("imp-inspect", "--ast", "--format=svg", ROOT / "examples/gcd.imp").stdout)
        self.assertGreater(len(drawn), 20)
        self.assertEqual(drawing((ROOT / "docs/images/gcd-ast.svg").read_text(encoding="utf-8")), drawn)

    def test_without_graphviz(self):
        self.write("t.svg", "old")
        self.inspect("begin end", "--tree", "-o", "t.svg", env={"PATH": self.folder}, status=2, err_has=["SVG needs Graphviz", "install"])
        self.assertEqual(self.read("t.svg"), "old")

    def test_a_dot_that_cannot_be_started(self):
        self.write("dot", "not executable")
        self.inspect("begin end", "--tree", "--format=svg", env={"PATH": self.folder}, status=2, err_has="cannot start")

    def test_a_dot_that_fails(self):
        self.with_dot("echo '<svg></svg>'; echo 'no layout' >&2; exit 1", status=2, out="", err_has="it said: no layout")
        self.with_dot("kill -9 $$", status=2, out="", err_has="failed")
        self.with_dot("cat >/dev/null; echo '<svg>'", status=2, out="", err_has="failed")

    def test_a_dot_that_writes_much_before_it_reads(self):
        output = self.with_dot("yes | head -c 999999 >&2; yes | head -c 999999; cat; echo '</svg>'", err="")
        self.assertTrue(output.endswith("}\n</svg>\n"))


class LimitsTest(TreeTest):
    def test_a_format_that_cannot_hold_a_tree_names_its_limit(self):
        for count, flags, limit in [
            (5000, "--tree", "MiB of indentation, over the limit of 256"),
            (5000, "-v", "MiB of sentential forms, over the limit of 256"),
            (5000, "--tree --format=html", "nodes, over the limit of 100000"),
            (400, "--tree --format=svg", "nodes, over the limit of 5000"),
            (400, "--tree --format=latex", "nodes, over the limit of 7000"),
        ]:
            with self.subTest(flags):
                self.inspect(statements(count), *flags.split(), status=1, out="", err_has=[limit, "--ast", "--format=json"])

    def test_a_tree_that_is_too_large_to_build(self):
        program = "begin a := [" + "1," * 2200000 + "1] end"
        self.inspect(program, "--tree", name="p.impx", status=1, out="", err_has="over the limit of 50000000")

    def test_the_dimensions_of_tex(self):
        wide = statements(1500, "read(" + "a" * 30 + ")")
        for program, side in (chain(2100), "high"), (wide, "wide"):
            self.inspect(program, "--ast", "-o", "t.tex", status=1, err_has=f"points {side}, over the limit of 72000")
        self.assertFalse((self.folder / "t.tex").exists())

    def test_json_of_a_deep_tree_is_easy_to_read_back(self):
        nodes = self.nodes(chain(20000), "--ast")
        self.assertEqual(sum(node.get("text") == "+" for node in nodes), 19999)

    def test_a_reader_that_stops_ends_the_command_quietly(self):
        for flags in "--tokens", "--derivation", "-v", "--tree", "--ast", "--bytecode", "--tree --format=json", "--tree --format=dot":
            self.write("p.imp", statements(100 if flags in ("-v", "--tree") else 10000))  # more than a pipe holds
            command = [COMMANDS / "imp-inspect", self.folder / "p.imp", *flags.split()]
            with self.subTest(flags), subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
                self.assertTrue(process.stdout.read(1))
                process.stdout.close()
                self.assertEqual((process.stderr.read(), process.wait(TIMEOUT)), (b"", 0))
