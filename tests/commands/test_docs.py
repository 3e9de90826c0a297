"""The README and docs/ tell the truth: their commands, programs, excerpts, links and flags."""

import json
import re
import shutil
import subprocess
import textwrap
from collections import namedtuple

from harness import BUILD, COMMAND_NAMES, ROOT, CommandTest

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
FENCE = re.compile(
    r"(?:<!-- (?:from (?P<origin>\S+)|as (?P<name>\S+)) -->\s*)?"
    r"^(?P<indent> *)```(?P<language>\S*)\n"
    r"(?P<body>.*?)^(?P=indent)```$",
    re.MULTILINE | re.DOTALL,
)
TRIALS = re.compile(r"^\| (Formula \| Value|Statements \| Output) \|.*\n.*\n((?:\|.*\n)+)", re.MULTILINE)
# What sets a whole program apart from a fragment.
WHOLE_PROGRAM = {
    "imp": r"\bbegin\b",
    "impx": r"\bbegin\b|\bendfunc\b",
    "fortr-s": r"\bBEGINPROG\b",
    "brace": r"",
}
# A console block that names one of these is skipped without the tool.
OPTIONAL_TOOLS = {
    "svg": "dot",
    "dot": "dot",
    "pdflatex": "pdflatex",
    "gdb": "gdb",
    "qemu-aarch64": "qemu-aarch64",
    "aarch64-linux-gnu-gcc": "aarch64-linux-gnu-gcc",
}

Block = namedtuple("Block", "page place language origin name text")


def text_of(path):
    return path.read_text(encoding="utf-8")


def prose_of(page):
    return FENCE.sub("", text_of(page))


def blocks():
    for page in PAGES:
        text = text_of(page)
        for fence in FENCE.finditer(text):
            line = text.count("\n", 0, fence.start("language")) + 1
            body = re.sub(f"(?m)^{fence['indent']}", "", fence["body"])
            yield Block(page, f"{page.name}:{line}", *fence.group("language", "origin", "name"), body)


def trials_in(text):
    """Each row of the tables that show what impx does: is it a formula, its code, its outcome."""
    for heading, rows in TRIALS.findall(text):
        for row in rows.splitlines():
            code, outcome = (cell.strip() for cell in re.split(r"(?<!\\)\|", row)[1:3])
            yield heading.startswith("Formula"), code.strip("`").replace("\\|", "|"), outcome


def steps_of(session):
    """Each `$ command`, which a final backslash continues, with the output shown after it."""
    return re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE)


def shows(expected, actual):
    """Whether `actual` is `expected`, in which a line `...` stands for any lines."""
    lines = expected.splitlines()
    pattern = "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + r"\n" for line in lines)
    ended = actual + "\n" if actual and not actual.endswith("\n") else actual
    return re.fullmatch(pattern, ended) is not None


def is_excerpt(excerpt, whole):
    """Whether the lines stand in `whole`, apart from an indent that they all share."""
    wanted, lines = textwrap.dedent(excerpt), whole.splitlines(keepends=True)
    count = len(wanted.splitlines())
    return any(textwrap.dedent("".join(lines[at : at + count])) == wanted for at in range(len(lines)))


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def flags_in(text):
    return set(re.findall(r"(?<![\w-])--?[A-Za-z][\w-]*", text))


def is_among(word, flags):
    return word in flags or (word[1] != "-" and word[:2] in flags and word[1] in "ODko")


class DocsTest(CommandTest):
    def test_console_blocks(self):
        for number, block in enumerate(blocks()):
            if block.language == "console":
                with self.subTest(block.place):
                    folder = self.folder / str(number)
                    for file in blocks():
                        if file.name and file.page == block.page:
                            self.write(folder / file.name, file.text)
                    self.replay(block.text, folder)

    def replay(self, session, folder):
        self.assertTrue(session.startswith("$ "), "a console block starts with a command")
        shutil.copytree(ROOT / "examples", folder / "examples")
        (folder / "build").mkdir()
        (folder / "build/examples").symlink_to(BUILD.resolve() / "examples")
        # The real script would rebuild the commands while other tests use them.
        script = folder / self.write(folder / "scripts/run", '#!/bin/sh\nexec imp-run "$@"\n')
        script.chmod(0o755)
        status = 0
        for command, expected in steps_of(session):
            for word in OPTIONAL_TOOLS.keys() & re.findall(r"[\w-]+", command):
                self.tool(OPTIONAL_TOOLS[word])
            if command.startswith("sqlite3 "):
                self.sqlite_extension()
            line = f"(exit {status}); {command}"  # so that `echo $?` works
            result = self.execute("bash", "-c", line, cwd=folder, stderr=subprocess.STDOUT)
            status = result.returncode
            if not shows(expected, result.stdout):
                self.assertEqual(expected, result.stdout, f"\n$ {command}")

    def test_tables_of_impx(self):
        trials = [trial for page in PAGES for trial in trials_in(prose_of(page))]
        self.assertTrue(trials)
        for is_formula, code, expected in trials:
            with self.subTest(code):
                program = ["-e", code] if is_formula else [self.write("p.impx", f"begin {code} end")]
                self.assertEqual(self.outcome_of(program), expected)

    def outcome_of(self, program):
        """As a table has it: the last diagnostic, or else the output."""
        result = self.execute("imp-run", "--diagnostics=json", *program)
        found = json.loads(result.stderr)["diagnostics"]
        if not found:
            return f"`{result.stdout.rstrip()}`"
        return f"{found[-1]['severity'].replace('runtime', 'run-time')} `{found[-1]['code']}`"

    def test_definitions_may_search_64_mib_of_text(self):
        for count, status in (60, 0), (65, 1):
            searches = "".join(f'const c{i} := find(T, "b")\n' for i in range(count))
            program = self.write("p.impx", f'const T := "{"a" * 2**20}"\n{searches}begin end')
            self.check("imp-inspect", program, status=status)

    def test_names_of_the_interface_exist(self):
        headers = "".join(map(text_of, ROOT.glob("include/imp/*.h")))
        names = re.compile(r"\b(?:imp_[a-z]|IMP_[A-Z])\w*")
        known = set(names.findall(headers))
        for page in "embedding.md", "impx.md":
            self.assertEqual(set(names.findall(text_of(ROOT / "docs" / page))) - known, set(), page)

    def test_excerpts_are_verbatim(self):
        for block in blocks():
            if block.origin:
                with self.subTest(block.place):
                    whole = text_of(ROOT / block.origin)
                    self.assertTrue(is_excerpt(block.text, whole), f"not in {block.origin}")

    def test_programs_are_accepted(self):
        for block in blocks():
            mark = WHOLE_PROGRAM.get(block.language)
            if mark is not None and not block.origin and re.search(mark, block.text):
                with self.subTest(block.place):
                    self.check("imp-inspect", f"--dialect={block.language}", "-", stdin=block.text)

    def test_links_resolve(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", prose_of(page))
            for link in re.findall(r'(?:\]\(|\b(?:src|href)=")(?!\w+:)([^)" ]+)', prose):
                with self.subTest(page=page.name, link=link):
                    path, _, anchor = link.partition("#")
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor and target.suffix == ".md":
                        self.assertIn(anchor, anchors_of(target))

    def test_every_flag_is_documented(self):
        words = flags_in("".join(text_of(page) for page in PAGES if page.parent.name == "docs"))
        for command in COMMAND_NAMES:
            with self.subTest(command):
                flags = self.flags(command)
                missing = [flag for flag in flags if not any(is_among(w, {flag}) for w in words)]
                self.assertEqual(missing, [])

    def test_every_documented_flag_exists(self):
        """Code that starts with a long flag, or with a command's name, holds only real flags.

        So another tool's flag is written with that tool's name: `pkg-config --static`.
        """
        flags = {command: set(self.flags(command)) for command in COMMAND_NAMES}
        every_flag = set().union(*flags.values())
        for page in PAGES:
            spans = re.findall(r"`([^`\n]+)`", prose_of(page))
            scripts = [f["body"] for f in FENCE.finditer(text_of(page)) if f["language"] == "sh"]
            for code in re.split(r"\s#.*|[;&<>\n]|\s\|\s", "\n".join(spans + scripts)):
                first = code.split()[0] if code.strip() else ""
                if known := every_flag if first.startswith("--") else flags.get(first):
                    with self.subTest(page=page.name, code=code):
                        self.assertEqual([w for w in flags_in(code) if not is_among(w, known)], [])


class RulesTest(CommandTest):
    """The checks above can fail."""

    def test_output_must_match_whole(self):
        self.assertTrue(shows("a\n...\nd\n", "a\nb\nc\nd\n"))
        self.assertFalse(shows("a\n...\nd\n", "a\nb\nd\ne\n"))
        self.assertFalse(shows("", "a\n"))

    def test_steps_keep_their_output(self):
        self.assertEqual(steps_of("$ a \\\n  b\n1\n\n$ c\n"), [("a \\\n  b", "1\n\n"), ("c", "")])

    def test_rows_keep_their_outcome(self):
        table = "| Formula | Value |\n|---|---|\n| `1 \\| 2` | `3` |\n\n| `a` | `b` |\n"
        self.assertEqual(list(trials_in(table)), [(True, "1 | 2", "`3`")])

    def test_an_excerpt_may_lose_only_its_indent(self):
        self.assertTrue(is_excerpt("a\n  b\n", "{\n  a\n    b\n}\n"))
        self.assertFalse(is_excerpt("a\nb\n", "{\n  a\n    b\n}\n"))
