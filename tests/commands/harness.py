"""What the tests of the commands share.

Meson describes the build in the environment. Without it the defaults fit a plain build/, so
`cd tests/commands && python3 -m unittest test_NAME` also works.
"""

import os
import re
import shlex
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(os.environ.get("IMP_SOURCE_DIR") or Path(__file__).resolve().parents[2])
BUILD = Path(os.environ.get("IMP_BUILD_DIR") or ROOT / "build")
COMMANDS = BUILD / "cli"
COMMAND_NAMES = os.environ.get("IMP_COMMANDS", "imp-run imp-build imp-inspect imp-grammar").split()

# The build's compilers, and the flags that a host needs to link with its sanitized library.
CC = shlex.split(os.environ.get("IMP_CC", "cc"))
CXX = shlex.split(os.environ.get("IMP_CXX", "c++"))
_SANITIZERS = os.environ.get("IMP_SANITIZERS", "none")
SANITIZED = _SANITIZERS != "none"
SANITIZER_FLAGS = [f"-fsanitize={_SANITIZERS}"] if SANITIZED else []

# The folder of the LLVM that the build links; None to look on PATH.
LLVM_BINDIR = os.environ.get("IMP_LLVM_BINDIR")

# Only there to end a test that hangs.
TIMEOUT = 120


class CommandTest(unittest.TestCase):
    """Each test has an empty folder, self.folder, in which its commands run."""

    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="imp-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        """Writes text as UTF-8, or bytes, and returns `name` for use as an argument."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_as_bytes(content))
        return name

    def read(self, name):
        return _as_text((self.folder / name).read_bytes())

    def tool(self, name, path=None):
        """The path of an optional tool. Skips the test without it, except in CI, which fails."""
        found = shutil.which(name, path=path)
        if not found:
            (self.fail if os.environ.get("IMP_REQUIRE_TOOLS") else self.skipTest)(f"no {name}")
        return found

    def sqlite_extension(self):
        """The path of that example, for a test that has sqlite3 load it."""
        if SANITIZED:
            self.skipTest("sqlite3 cannot load sanitized code")
        self.tool("sqlite3")
        return self.tool("impx.so", BUILD / "examples" / "hosts")

    def llvm_tool(self, name):
        """The same for lli, llvm-as and so on, in the version that the build links."""
        return self.tool(name, LLVM_BINDIR)

    def execute(self, *command, stdin="", env=None, **options):
        """Runs a command, with the built ones first on PATH, and returns a CompletedProcess.

        Its stdout and stderr are text with line ends untouched. `env` adds variables, or removes
        those that are None. Other options go to subprocess.run (cwd, timeout, stdout, ...).
        """
        search = f"{COMMANDS}{os.pathsep}{os.environ['PATH']}"
        variables = {**os.environ, "PATH": search, "NO_COLOR": None, **(env or {})}
        program, *arguments = map(str, command)
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        result = subprocess.run(
            [str(COMMANDS / program) if _is_built(program) else program, *arguments],
            input=_as_bytes(stdin),
            env={name: str(value) for name, value in variables.items() if value is not None},
            **{"cwd": self.folder, "timeout": TIMEOUT, **pipes, **options},
        )
        result.stdout, result.stderr = _as_text(result.stdout), _as_text(result.stderr)
        # A sanitizer's exit status can be the very one that the test expects.
        self.assertNotRegex(result.stderr, r"(ERROR|WARNING|SUMMARY): \w+Sanitizer")
        return result

    def check(self, *command, status=0, out=None, err=None, out_has=(), err_has=(), **options):
        """Executes a command, asserts on its result and returns it.

        `out` and `err` are the whole of standard output and error. `out_has` and `err_has` are a
        part, or a list of parts.
        """
        result = self.execute(*command, **options)
        context = f"\n$ {shlex.join(map(str, command))}\n{result.stdout[-2000:]}{result.stderr[-4000:]}"
        self.assertEqual(result.returncode, status, context)
        for text, whole, parts in (result.stdout, out, out_has), (result.stderr, err, err_has):
            if whole is not None:
                self.assertEqual(text, whole, context)
            for part in [parts] if isinstance(parts, str) else parts:
                self.assertTrue(part in text, f"no {part!r} in{context}")
        return result

    def start(self, command, **options):
        """Starts a command with pipes for its streams, and kills it when the test ends."""
        program = COMMANDS / command[0] if _is_built(command[0]) else command[0]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        process = subprocess.Popen(
            [program, *command[1:]],
            cwd=self.folder,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            **{**pipes, **options},
        )
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def wait_for_work(self, process):
        """Until it has used another 50 ms of the processor, which only a loop does."""
        ticks = _cpu_ticks(process)
        while _cpu_ticks(process) < ticks + 5:
            self.assertIsNone(process.poll())

    def link_host(self, source, name, compiler=CC, extension="c"):
        """Builds a host on the shared library."""
        library = BUILD / "lib"
        flags = [f"-I{ROOT}/include", f"-L{library}", f"-Wl,-rpath,{library}", "-limp", "-pthread"]
        file = self.write(f"{name}.{extension}", source)
        self.check(*compiler, *SANITIZER_FLAGS, file, *flags, "-o", name)

    def flags(self, command):
        """The flags that a command's --help lists, each with its choices, if it has any."""
        terms = re.findall(r"^  (-.*?)(?:  |$)", self.check(command, "--help").stdout, re.MULTILINE)
        forms = [re.split(r"[ =\[\]]+", form) for term in terms for form in term.split(", ")]
        return {
            name: [choice for value in values if "|" in value for choice in value.split("|")]
            for name, *values in forms
        }


def _cpu_ticks(process):
    with open(f"/proc/{process.pid}/stat", encoding="utf-8") as status:
        return int(status.read().rsplit(")", 1)[1].split()[11])


def _is_built(program):
    return os.sep not in program and (COMMANDS / program).is_file()


def _as_bytes(content):
    return content.encode("utf-8", "surrogateescape") if isinstance(content, str) else content


def _as_text(content):
    return (content or b"").decode("utf-8", "surrogateescape")
