"""imp-build: what it writes, and what it leaves when it cannot."""

import os
import re
import signal
import subprocess

from harness import CC, COMMANDS, ROOT, TIMEOUT, CommandTest

DOUBLE = "begin read(a); a := a * 2; print(a) end"
GCD = ROOT / "examples" / "gcd.imp"


class Artifacts(CommandTest):
    def test_executable_assembly_and_ir(self):
        self.write("in/my prog.imp", DOUBLE)
        self.check("imp-build", "in/my prog.imp")
        self.check("./my prog", stdin="1", out="2\n")
        self.check("imp-build", "-S", "--cpu=native", "-O3", "in/my prog.imp")
        self.check(*CC, "my prog.s", "-o", "from-assembly")
        self.check("./from-assembly", stdin="2", out="4\n")
        for level in "-O0", "-O2":
            self.check("imp-build", "--emit-llvm", "-g", level, "in/my prog.imp")
            self.check(self.llvm_tool("llvm-as"), "my prog.ll", err="")
            self.check(self.llvm_tool("lli"), "my prog.ll", stdin="3", out="6\n")

    def test_the_ir_starts_with_the_program(self):
        for level in "-O0", "-O2":
            ir = self.check("imp-build", "--emit-llvm", level, GCD, "-o", "-").stdout
            self.assertIn("@imp.main(", re.search(r"^define .*", ir, re.M)[0])
            self.assertLess(ir.index("define "), ir.index("out of memory"))

    def test_the_runtime_can_be_left_out(self):
        for kind in "--emit-llvm", "-S":
            for level in "-O0", "-O2":
                text = self.check("imp-build", kind, level, "--no-runtime", GCD, "-o", "-").stdout
                self.assertLess(len(text.splitlines()), 100)
                self.assertIn("imp_rt_print_integer", text)
                self.assertNotRegex(text, r"(?m)^define .*imp_rt_|^imp_rt_|out of memory")
        self.check("imp-build", "--emit-llvm", "--no-runtime", ROOT / "examples" / "sort.impx")
        self.check(self.llvm_tool("llvm-as"), "sort.ll", err="")

    def test_an_object_holds_only_the_parts_that_it_uses(self):
        parts = {
            "begin a := 1; print(a) end": ["imp_rt_print_integer", "isatty"],
            "begin read(a) end": ["imp_rt_read", "is not an integer"],
            "begin a := array(9); a[9] := 1 end": ["calloc", "imp_rt_new_array", "out of bounds"],
            "func f() f() endfunc begin f() end": ["imp_rt_grow_stack", "call depth exceeds the"],
        }
        for program, own in parts.items():
            self.check("imp-build", "-c", "-O0", self.write("p.impx", program))
            held = [part for group in parts.values() for part in group if part in self.read("p.o")]
            self.assertEqual(held, own)

    def test_an_entry_may_have_the_name_poll(self):
        self.write("host.c", "int poll(void); int main(void) { return poll(); }")
        self.check("imp-build", "-c", "--entry=poll", self.write("p.imp", DOUBLE))
        self.check(*CC, "host.c", "p.o", "-o", "host")
        self.check("./host", stdin="4", out="8\n")

    def test_standard_streams(self):
        self.check("imp-build", "-", stdin=DOUBLE)
        self.check("./a.out", stdin="4", out="8\n")
        self.check("imp-build", "-S", "-", "-o", "-", stdin=DOUBLE, out_has="main:")

    def test_an_error_is_one_line_with_the_name_as_text(self):
        name = self.write('%s%n "\\.imp', "begin read(a) end")
        self.check("imp-build", name, "-o", "p")
        error = f"{name}:1:7: runtime error: end of input: there is no integer left to read\n"
        self.check("./p", status=3, err=error)

    def test_objects_are_reproducible(self):
        program = ROOT / "examples" / "queens.impx"
        for name in "a.o", "b.o":
            self.check("imp-build", "-c", "-g", program, "-o", name)
        self.assertEqual(self.read("a.o"), self.read("b.o"))

    def test_objects_with_entries_share_a_program_and_its_streams(self):
        self.write("a.imp", DOUBLE)
        self.write("b.imp", "begin b := 0; b := 1 / b end")
        self.write(
            "host.c",
            '#include "a.h"\n#include "b.h"\n#include <stdio.h>\n'
            'int main(void) { int n; printf("%d\\n", first()); printf("%d\\n", b());'
            ' if (scanf("%d", &n) == 1) printf("%d\\n", n); return first(); }',
        )
        self.check("imp-build", "-c", "--entry=first", "--header=a.h", "a.imp")
        self.check("imp-build", "-w", "-c", "--header=b.h", "b.imp")
        self.check(*CC, "-shared", "a.o", "b.o", "-o", "libboth.so")
        self.check(*CC, "-Wall", "-Werror", "host.c", "a.o", "b.o", "-o", "host")
        self.check("./host", stdin="1 5 7", out="2\n0\n3\n5\n14\n", err_has="division by zero")

    def test_nothing_private_takes_a_name_that_c_could_want(self):
        self.write("text.impx", 'func f(n) return f(n) endfunc begin a := [f(1)]; print("a") end')
        self.check("imp-build", "--emit-llvm", "-O0", "--state", "--header=text.h", "text.impx")
        names = re.findall(r"^(?:define .*?)?@([\w.]+)(?:\(| = (?!external))", self.read("text.ll"), re.M)
        plain = {name for name in names if "." not in name and not name.startswith("imp_rt_")}
        self.assertEqual(plain, {"text", "text_f"})

    def test_a_library_is_called_from_c_on_a_small_stack(self):
        self.write(
            "my-lib.impx",
            "extern func abs(n)\n"
            "func down(int) own := [int]; if int = 0 then return abs(-1) endif;"
            "  return down(int - 1) + own[0] / int endfunc\n"
            "func fill(cells[], n) for i from 0 to n do cells[i] := i done endfunc",
        )
        self.write(
            "host.c",
            """#define IMP_OBJECT_NO_EXTERNS
            #include "lib.h"
            #include <pthread.h>
            #include <stdio.h>
            int64_t own_abs(int64_t n) __asm__("abs");
            int64_t own_abs(int64_t n) { return n + 100; }
            static void *work(void *unused) {
                int64_t result = 0, cells[] = {9, 9, 9};
                int deep = my_lib_down(50000, &result), runaway = my_lib_down(-1, &result);
                int outside = my_lib_fill(cells, 2, 2);
                printf("%d %d %d %d %d %d %d", deep, runaway, (int)result, outside, (int)cells[1],
                       (int)cells[2], my_lib_down(1, NULL));
                return unused;
            }
            int main(void) {
                pthread_attr_t small; pthread_t thread;
                pthread_attr_init(&small); pthread_attr_setstacksize(&small, 128 * 1024);
                return pthread_create(&thread, &small, work, NULL) || pthread_join(thread, NULL);
            }""",
        )
        for level in "-O0", "-O2":
            self.check("imp-build", "-c", level, "--header=lib.h", "my-lib.impx")
            self.check(*CC, "-Werror", "-pthread", "-fsanitize=leak", "host.c", "my-lib.o", "-o", "host")
            self.check("./host", out="0 3 50099 3 1 9 0", err_has=["call depth", "index 2"])

    def test_the_header_holds_a_host_to_the_types_of_externs(self):
        self.write("a.impx", "extern func flip(n) extern func int() func f(n) return flip(n) endfunc")
        self.check("imp-build", "-c", "--header=a.h", "a.impx")
        for kind, status in ("int64_t", 0), ("int", 1):
            self.write("host.c", f'#include "a.h"\n{kind} flip({kind} n) {{ return -n; }}')
            self.check(*CC, "-fsyntax-only", "host.c", status=status)

    def test_a_call_prints_while_another_thread_waits_for_input(self):
        self.write("talk.impx", 'func greet() print("there") endfunc')
        self.write(
            "host.c",
            """#include "talk.h"
            #include <pthread.h>
            #include <stdio.h>
            static void *work(void *unused) { printf("hello "); talk_greet(); return unused; }
            int main(void) {
                pthread_t thread;
                flockfile(stdin); /* as a read that waits does */
                return pthread_create(&thread, NULL, work, NULL) || pthread_join(thread, NULL);
            }""",
        )
        self.check("imp-build", "-c", "--header=talk.h", "talk.impx")
        self.check(*CC, "-pthread", "host.c", "talk.o", "-o", "host")
        self.check("./host", out="hello there\n")

    def test_the_debugger_shows_lines_and_variables(self):
        padding = "if a < 0 then a := a * a endif;" * 400
        for filler in "", padding:
            text = f"func f(cells[], n)\n return cells[n]\nendfunc\nbegin\n read(a);{filler}\n"
            self.write("p.impx", text + " a := a + 22;\n print(f([5, a], 1))\nend\n")
            self.write("input", "20")
            self.check("imp-build", "-g", "-O0", "p.impx")
            script = ["break p.impx:7", "break f", "run <input", "print a", "continue"]
            script += ["print *cells.elements@cells.length", "backtrace"]
            self.check(
                self.tool("gdb"), "-nx", "-batch", *(f"-ex={line}" for line in script), "./p",
                out_has=["$1 = 42", "$2 = {5, 42}", "f (cells=..., n=1) at p.impx:2"],
            )


class Failures(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("p.imp", DOUBLE)
        self.write("p", "old")
        (self.folder / "tmp").mkdir()
        self.env = {"TMPDIR": str(self.folder / "tmp")}

    def assert_refused(self, *arguments, message, status=2, env=None, **options):
        before = sorted(self.folder.rglob("*"))
        variables = {**self.env, **(env or {})}
        self.check(*arguments, status=status, err_has=message, env=variables, **options)
        self.assertEqual(sorted(self.folder.rglob("*")), before)
        self.assertEqual((self.read("p"), self.read("p.imp")), ("old", DOUBLE))

    def test_wrong_usage(self):
        os.symlink("p.imp", self.folder / "link")
        for arguments, message in [
            (["-o", "p.imp"], "is an input file"),
            (["-o", "link"], "is an input file"),
            (["-o", self.write("other.imp", DOUBLE)], "is a program"),
            (["-c", "--target=x86_64-pc-windows-msvc"], "unsupported target"),
            (["-c", "--header=p.imp"], "is an input file"),
            (["-c", "--header=p.o"], "cannot both"),
            (["-o", "absent/p"], "No such file"),
            (["-c", "--header=p.h", "-o", "tmp"], "directory"),
            (["--entry=f"], "go with -c"),
            (["--no-runtime"], "goes with -S"),
            (["-c", "--no-runtime"], "goes with -S"),
            (["-c", "--entry=a-b"], "C cannot"),
            (["-c", "--target=i686-linux-gnu"], "unsupported target"),
            (["-c", "--target=nonsense"], "unsupported target"),
            (["-c", "--cpu=nonsense"], "no CPU 'nonsense'"),
            (["-c", "--cpu=native", "--target=s390x-linux-gnu"], "native"),
        ]:
            self.assert_refused("imp-build", "p.imp", *arguments, message=message)

    def test_a_rejected_program(self):
        for text, message in [
            ("begin a := end", "expected an expression"),
            ("func f() endfunc", "library"),
            ("extern func absent() begin absent() end", "extern"),
            ("extern func uncalled() begin end", "uncalled"),
            ("extern func main() begin end", "already uses the symbol 'main'"),
            ("extern func imp_rt_read() begin end", "already uses"),
            ("extern func stdout() begin end", "already uses"),
        ]:
            source = self.write("q.impx", text)
            self.assert_refused("imp-build", source, "-o", "p", status=1, message=message)

    def test_an_export_that_c_cannot_name(self):
        source = self.write("size.impx", "func t() endfunc")
        self.assert_refused("imp-build", "-c", "--header=p", source, status=1, message="'size_t'")

    def test_a_linker_that_is_missing_or_fails(self):
        for linker, message in [
            ("no-such-cc", "cannot start the linker 'no-such-cc'"),
            ("false", "failed"),
            ("true", "left no executable"),
            ("touch; touch injected", "cannot start"),
        ]:
            self.assert_refused("imp-build", "p.imp", env={"CC": linker}, message=message)
        self.assert_refused("imp-build", "p.imp", env={"TMPDIR": "/absent"}, message="/absent")

    def test_a_full_disk(self):
        self.assert_refused("imp-build", "-c", "p.imp", "-o", "/dev/full", message="No space")
        limited = ["sh", "-c", "ulimit -f 1; exec imp-build -c p.imp -o p"]
        self.assert_refused(*limited, message="too large")

    def test_ctrl_c_while_linking(self):
        self.write("slow cc", '#!/bin/sh\necho started\nexec sleep 600\n')
        (self.folder / "slow cc").chmod(0o755)
        before = sorted(self.folder.rglob("*"))
        with subprocess.Popen(
            [COMMANDS / "imp-build", "p.imp"],
            cwd=self.folder,
            env={**os.environ, **self.env, "CC": "./slow cc"},
            stderr=subprocess.PIPE,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            self.assertEqual(process.stderr.readline(), b"started\n")
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(TIMEOUT), -signal.SIGINT)
        self.assertEqual(sorted(self.folder.rglob("*")), before)
        self.assertEqual(self.read("p"), "old")
