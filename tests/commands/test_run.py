"""imp-run, and what a built executable shares with it: input, output and signals."""

import json
import os
import pty
import signal

from harness import TIMEOUT
from ways import EveryWayTest

ECHO = "begin while 1 = 1 do read(n); print(n) done end"
BOTH_RUNTIMES = ["default", "object"]


class Input(EveryWayTest):
    def test_integers_as_people_type_them(self):
        long = "0" * 100
        inputs = {
            "\ufeff +5\r\n\r\n\t-2\f010\x1a": ("5\n-2\n10\n", "end of input"),
            "1\u00a02\udca03": ("1\n2\n3\n", "end of input"),
            f"-9223372036854775808 {long}9223372036854775807 -0": (
                "-9223372036854775808\n9223372036854775807\n0\n",
                "end of input",
            ),
            "999999999999999999 -99999999999999999 " * 9000 + "7": (
                "999999999999999999\n-99999999999999999\n" * 9000 + "7\n",
                "end of input",
            ),
            "9223372036854775808": ("", "'9223372036854775808' is out of range"),
            "-9223372036854775809" + " " * 30: ("", "out of range"),
            "9" * 100: ("", f"'{'9' * 40}...' is out of range"),
            "9" * 40 + "\u00a01": ("", "out of range"),
            "1 3.5": ("1\n", "'3.5' is not an integer"),
            "1,2" + " " * 30: ("", "'1,2' is not an integer"),
            "- 1" + " " * 30: ("", "'-' is not an integer"),
            "1-": ("", "'1-' is not an integer"),
            "\u22121": ("", "'\u22121' is not an integer"),
            "1\x1b[m": ("", "'1?[m' is not an integer"),
            "12".encode("utf-16"): ("", "UTF-16"),
            "12".encode("utf-16-be"): ("", "UTF-16"),
        }
        for way, command in self.commands_for(self.write("p.imp", ECHO), ways=BOTH_RUNTIMES):
            for text, (out, error) in inputs.items():
                with self.subTest(way=way, text=text[:40]):
                    self.check(*command, stdin=text, status=3, out=out, err_has=["1:22", error])

    def test_input_that_is_endless_or_unreadable(self):
        for _, command in self.commands_for(self.write("p.imp", ECHO), ways=BOTH_RUNTIMES):
            for source, error in ("/dev/zero", "not an integer"), ("/", "cannot read the input"):
                self.check("sh", "-c", f'"$@" <{source}', "sh", *command, status=3, err_has=error)

    def test_source_as_people_save_it(self):
        text = "(* café *)\nbegin\n\ta := 6 * 7; print(a);\n  a := a / (a - a)\nend\n"
        forms = [text.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-be", "latin-1")]
        forms += [text.replace("\n", "\r\n") + "\x1a", text.replace("\n", "\r").rstrip()]
        forms += [text.replace(" ", "\u00a0"), text.replace(" ", "\u00a0").encode("cp1252")]
        for form in forms:
            self.check("imp-run", self.write("p.imp", form), status=3, out="42\n", err_has=":4:10:")


class Output(EveryWayTest):
    def test_a_full_disk_is_a_run_time_error(self):
        program = self.write("p.imp", "begin a := 1;\nprint(a) end")
        with open("/dev/full", "wb") as full:
            error = "p.imp:2:1: runtime error: cannot write the output: No space"
            self.check_every_way(program, stdout=full, status=3, err_has=error)

    def test_a_closed_pipe_ends_the_run(self):
        program = self.write("p.imp", "begin for i from 1 by 0 to 1 do print(i) done end")
        for _, command in self.commands_for(program, ways=BOTH_RUNTIMES):
            process = self.start(command)
            self.assertEqual(process.stdout.readline(), b"1\n")
            process.stdout.close()
            self.assertEqual(process.wait(TIMEOUT), 3)
            self.assertIn(b"Broken pipe", process.stderr.read())

    def test_output_comes_before_a_read_waits(self):
        for _, command in self.commands_for(self.write("p.imp", ECHO), ways=BOTH_RUNTIMES):
            process = self.start(command, bufsize=0)
            process.stdin.write(b"41\n")
            self.assertEqual(process.stdout.readline(), b"41\n")

    def test_a_terminal_gets_each_line(self):
        program = self.write("p.imp", "begin a := 5; print(a); while 1 = 1 do done end")
        for _, command in self.commands_for(program, ways=BOTH_RUNTIMES):
            screen, terminal = pty.openpty()
            process = self.start(command, stdout=terminal)
            self.assertEqual(os.read(screen, 1), b"5")
            process.kill()
            os.close(screen)
            os.close(terminal)

    def test_ctrl_c_keeps_what_was_printed(self):
        text = 'begin print("ready"); read(n); print(n); while true do done end'
        for _, command in self.commands_for(self.write("p.impx", text), ways=BOTH_RUNTIMES):
            process = self.start(command, bufsize=0)
            self.assertEqual(process.stdout.readline(), b"ready\n")
            process.stdin.write(b"7\n")
            self.wait_for_work(process)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.stdout.read(), b"7\n")
            self.assertEqual(process.wait(TIMEOUT), -signal.SIGINT)

    def test_the_time_limit_ends_a_wait(self):
        waits = {"read.imp": ECHO, "write.imp": "begin a := 1; while a = 1 do print(a) done end"}
        for name, text in waits.items():
            process = self.start(["imp-run", "--timeout=0.1", self.write(name, text)])
            self.assertEqual(process.wait(TIMEOUT), 3)
            self.assertIn(b"time limit", process.stderr.read())


class CommandLine(EveryWayTest):
    def setUp(self):
        super().setUp()
        self.write("p.imp", "begin a := 01; print(a) end")

    def test_wrong_usage(self):
        for arguments, message in [
            ([], "no input file"),
            (["p.imp", "q.imp"], "one input at a time"),
            (["--engin=jit", "p.imp"], "unknown flag"),
            (["--engine=fast", "p.imp"], "jit|interp|tiered"),
            (["p.imp", "--engine"], "needs a value"),
            (["--state=yes", "p.imp"], "takes no value"),
            (["-O4", "p.imp"], "0|1|2|3"),
            (["--timeout=0", "p.imp"], "--timeout"),
            (["--timeout=nan", "p.imp"], "--timeout"),
            (["--max-steps=-1", "p.imp"], "--max-steps"),
            (["--max-memory=1Q", "p.imp"], "--max-memory"),
            (["--max-memory=99999999999T", "p.imp"], "--max-memory"),
            (["-D", "a", "p.imp"], "NAME=VALUE"),
            (["-D", "a=1,5", "p.imp"], "64-bit integer"),
            (["-D", "a=1.5", "p.imp"], "cannot assign a real to 'a'"),
            (["-D", "b=1", "p.imp"], "cannot assign 'b'"),
            (["absent.imp"], "absent.imp: error: cannot read"),
            (["."], "directory"),
            (["p.imp", "-o", "p.imp"], "is an input file"),
        ]:
            self.check("imp-run", *arguments, status=2, out="", err_has=message)

    def test_awkward_file_names_and_standard_input(self):
        for name in "a b.imp", "it's \"so\".imp", "-p.imp":
            self.check("imp-run", "-w", "--", self.write(name, self.read("p.imp")), out="1\n")
        self.check("imp-run", "-", stdin="#!/usr/bin/env imp-run\nx := 2", out="x\t-> 2\n")
        self.check("imp-run", "-", stdin="", status=1, err_has="<stdin>:1:1: error")
        self.check("imp-run", "--dialect=brace", "-", stdin="", out="", err="")

    def test_warnings(self):
        self.check("imp-run", "p.imp", out="1\n", err_has="p.imp:1:12: warning")
        self.check("imp-run", "-w", "p.imp", out="1\n", err="")
        self.check("imp-run", "-Werror", "p.imp", status=1, out="", err_has="p.imp:1:12: error")

    def test_json_is_one_document(self):
        self.write("p.imp", "begin a := 1 / 0 end")
        report = json.loads(self.check("imp-run", "--diagnostics=json", "p.imp", status=3).stderr)
        self.assertEqual(
            [(entry["severity"], entry["code"]) for entry in report["diagnostics"]],
            [("warning", "division-by-zero"), ("runtime error", "division-by-zero")],
        )

    def test_colour(self):
        for flags, env, is_coloured in [
            ([], {"TERM": "xterm"}, True),
            ([], {"TERM": "xterm", "NO_COLOR": "1"}, False),
            (["--color=never"], {"TERM": "xterm"}, False),
            (["--color=always"], {"NO_COLOR": "1"}, True),
        ]:
            screen, terminal = pty.openpty()
            self.check("imp-run", *flags, "p.imp", env=env, stderr=terminal)
            self.assertEqual(b"\x1b[" in os.read(screen, 4096), is_coloured)
            os.close(screen)
            os.close(terminal)

    def test_times_each_stage(self):
        lines = self.check("imp-run", "-w", "--time", "p.imp").stderr.splitlines()
        stages = "read scan parse ast check fold ir optimize codegen link run"
        self.assertEqual([line.split()[0] for line in lines], stages.split())

    def test_only_a_long_program_starts_in_the_interpreter(self):
        for count, stage in (400, "codegen"), (2000, "bytecode"):
            program = self.write("p.imp", "begin a := 0" + "; read(a)" * count + " end")
            times = self.check("imp-run", "--time", program, stdin="1 " * count).stderr
            self.assertEqual([name for name in ("codegen", "bytecode") if name in times], [stage])

    def test_output_to_a_file_outlasts_an_error(self):
        self.write("p.imp", "begin a := 0; print(a); a := 1 / a end")
        self.check("imp-run", "p.imp", "-o", "out", status=3, out="")
        self.assertEqual(self.read("out"), "0\n")

    def test_an_error_lists_the_calls_that_led_to_it(self):
        text = "func f(n)\n if n = 0 then return 1 / n endif;\n return f(n - 1)\nendfunc\nbegin read(n); f(n) end"
        inner, outer = "p.impx:3:9: note: called from here", "p.impx:5:16: note: called from here"
        for way, command in self.commands_for(self.write("p.impx", text)):
            for depth, notes in {
                0: [outer],
                9: [inner] * 9 + [outer],
                10: [inner] * 10 + ["note: and from 1 more call"],
                50000: [inner] * 10 + ["note: and from 49991 more calls"],
            }.items():
                lines = self.check(*command, stdin=str(depth), status=3).stderr.splitlines()
                self.assertEqual([line for line in lines if "note" in line], [] if way == "object" else notes)

    def test_a_library_or_an_extern_does_not_run(self):
        self.check("imp-run", self.write("a.impx", "func f() endfunc"), status=1, err_has="library")
        text = "extern func getpid() begin print(getpid()) end"
        self.check("imp-run", self.write("b.impx", text), status=1, out="", err_has="'getpid'")
