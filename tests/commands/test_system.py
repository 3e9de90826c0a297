"""Signals, descriptors that do not block, and outputs that are not plain files."""

import fcntl
import os
import pty
import signal
import struct
import subprocess
import termios
import time

from harness import CC, COMMANDS, TIMEOUT
from ways import EveryWayTest

ECHO = "begin read(n); print(n) end"
SEVEN = "begin a := 7; print(a) end"

# Its handler does not restart system calls. It says when the signal has come.
HANDLER = """
#include <signal.h>
#include <unistd.h>
static void answer(int number) { (void)!write(2, "!", 1); }
__attribute__((constructor)) static void catch(void) {
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = answer}, 0);
}
"""

LIBRARY_HOST = """
#include <imp/imp.h>
#include <stdlib.h>
#include <unistd.h>
int main(int argc, char **argv) {
    imp_source *source; imp_program *program;
    imp_options *options = imp_options_new(NULL);
    imp_options_set_metered(options, argc > 2);
    if (argc > 3) {
        printf("header\\n");
        imp_options_set_timeout(options, atof(argv[3]));
    }
    imp_source_from_path(NULL, argv[1], NULL, &source);
    imp_compile_source(source, options, NULL, &program);
    imp_run *run = imp_run_new(program);
    const imp_status status = imp_run_main(run, NULL);
    imp_run_free(run); imp_program_free(program); imp_source_free(source); imp_options_free(options);
    if (argc > 3)
        _exit(status);
    return status || ferror(stdin);
}
"""


def held_in(pipe):
    return struct.unpack("i", fcntl.ioctl(pipe, termios.FIONREAD, b"0000"))[0]


class SystemTest(EveryWayTest):
    def pipe(self):
        ends = os.pipe()
        files = open(ends[0], "rb", buffering=0), open(ends[1], "wb", buffering=0)
        for file in files:
            self.addCleanup(file.close)
        return files

    def wait_until(self, condition):
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def wait_until_idle(self, process):
        """Until it has ended, or has been asleep for a while, as it is when a stream holds it up."""
        states = []

        def is_idle():
            if process.poll() is None:
                with open(f"/proc/{process.pid}/stat", encoding="utf-8") as status:
                    states.append(status.read().rsplit(")", 1)[1].split()[0])
            return process.returncode is not None or states[-5:] == ["S"] * 5

        self.wait_until(is_idle)


class Streams(SystemTest):
    def hosts_for(self, text):
        """Commands that run the program in every runtime, with the handler where there is a host."""
        program = self.write("p.impx", text)
        yield from (command for _, command in self.commands_for(program, ways=["default", "object"]))
        self.check("imp-build", "-c", "--entry=p", program)
        self.write("caller.c", HANDLER + "int p(void); int main(void) { return p(); }")
        self.check(*CC, "caller.c", "p.o", "-o", "caller")
        yield ["./caller"]
        self.link_host(HANDLER + LIBRARY_HOST, "host")
        yield ["./host", program]
        yield ["./host", program, "metered"]

    def test_a_signal_does_not_cut_a_number(self):
        for command in self.hosts_for(ECHO):
            if command[0] not in ("./caller", "./host"):
                continue
            with self.subTest(command=command):
                process = self.start(command, bufsize=0)
                process.stdin.write(b"12")
                self.wait_until(lambda: held_in(process.stdin) == 0)
                self.wait_until_idle(process)
                process.send_signal(signal.SIGUSR1)
                self.assertEqual(process.stderr.read(1), b"!")
                self.assertEqual(process.communicate(b"34\n", TIMEOUT), (b"1234\n", b""))
                self.assertEqual(process.returncode, 0)

    def test_input_that_does_not_block(self):
        for command in [*self.hosts_for(ECHO), ["imp-run", "-"]]:
            with self.subTest(command=command):
                first, last = (b"begin print(12", b"34) end") if "-" in command else (b"12", b"34")
                reader, writer = self.pipe()
                os.set_blocking(reader.fileno(), False)
                writer.write(first)
                process = self.start([*command, *["--dialect=impx"] * ("-" in command)], stdin=reader)
                self.wait_until(lambda: held_in(writer) == 0)
                self.wait_until_idle(process)
                writer.write(last)
                writer.close()
                self.assertEqual(process.communicate(timeout=TIMEOUT), (b"1234\n", b""))

    def test_a_failed_read_is_not_the_end_of_the_input(self):
        for command in self.hosts_for(ECHO):
            if command[0] != "./host":
                error = "cannot read the input: Is a directory"
                self.check("sh", "-c", '"$@" </', "sh", *command, status=3, err_has=error)

    def through_a_full_pipe(self, command, stream):
        reader, writer = self.pipe()
        os.set_blocking(writer.fileno(), False)
        filler = writer.write(bytes(1 << 20))
        process = self.start(command, **{stream: writer})
        writer.close()
        self.wait_until_idle(process)
        return reader.read()[filler:].decode(), process.wait(TIMEOUT)

    def test_output_that_does_not_block(self):
        numbers = "".join(f"{number}\n" for number in range(1, 50001))
        for command in self.hosts_for("begin for i from 1 to 50000 do print(i) done end"):
            with self.subTest(command=command):
                self.assertTrue(self.through_a_full_pipe(command, "stdout") == (numbers, 0))

    def test_what_the_host_has_printed_is_neither_lost_nor_waited_for_too_long(self):
        self.link_host(LIBRARY_HOST, "host")
        command = ["./host", self.write("p.imp", SEVEN), "metered"]
        self.assertEqual(self.through_a_full_pipe([*command, "0"], "stdout"), ("header\n7\n", 0))
        _, writer = self.pipe()
        os.set_blocking(writer.fileno(), False)
        writer.write(bytes(1 << 20))
        os.set_blocking(writer.fileno(), True)
        self.assertEqual(self.start([*command, "0.1"], stdout=writer).wait(20), 3)

    def test_results_and_errors_wait_for_their_reader(self):
        self.write("p.imp", "begin a := 0; a := 1 / a end")
        self.check("imp-build", "-w", "p.imp")
        for stream, *command in [
            ("stdout", "imp-inspect", "-w", "--ast", "p.imp"),
            ("stdout", "imp-grammar", "--help"),
            ("stderr", "imp-run", "p.imp"),
            ("stderr", "imp-run", "--no-such-flag"),
            ("stderr", "./p"),
        ]:
            usual = self.execute(*command)
            expected = getattr(usual, stream), usual.returncode
            self.assertEqual(self.through_a_full_pipe(command, stream), expected)

    def test_a_signal_ends_a_program_whose_reader_has_stopped(self):
        text = "begin for i from 1 to 9000 do print(i) done; while 1 = 1 do done end"
        for _, command in self.commands_for(self.write("p.imp", text), ways=["default", "object"]):
            for number in signal.SIGINT, signal.SIGTERM:
                reader, writer = self.pipe()
                writer.write(bytes(40000))
                process = self.start(command, stdout=writer)
                self.wait_until(lambda: self.catches(process, signal.SIGTERM))
                self.wait_for_work(process)
                process.send_signal(number)
                self.assertEqual(process.wait(20), -number)
                self.assertEqual(reader.read(40004)[40000:], b"1\n2\n")

    def catches(self, process, number):
        with open(f"/proc/{process.pid}/status", encoding="utf-8") as status:
            mask = next(line for line in status if line.startswith("SigCgt")).split()[1]
        return int(mask, 16) >> (number - 1) & 1


class Outputs(SystemTest):
    def setUp(self):
        super().setUp()
        self.write("p.imp", SEVEN)

    def shell(self, line, **expected):
        return self.check("sh", "-c", line, **expected)

    def test_an_open_descriptor_is_written_where_it_stands(self):
        os.symlink("/dev/fd/3", self.folder / "link")
        for output in "/dev/fd/3 3", "/proc/self/fd/3 3", "/dev/stderr 2", "link 3", "/dev/stdout 1":
            self.write("log", "earlier\n")
            self.shell(f"imp-run p.imp -o {output}>>log")
            self.assertEqual(self.read("log"), "earlier\n7\n")
        self.shell("{ echo a >&3; imp-run p.imp -o /dev/fd/3; echo b >&3; } 3>log")
        self.assertEqual(self.read("log"), "a\n7\nb\n")

    def test_a_descriptor_that_cannot_be_written_loses_nothing(self):
        self.write("log", "earlier\n")
        for output in "/dev/fd/3 3<log", "/dev/fd/9":
            self.shell(f"imp-inspect --ast p.imp -o {output}", status=2, err_has="cannot write")
        self.assertEqual(self.read("log"), "earlier\n")

    def test_a_dangling_link_is_followed(self):
        self.write("folder/other", "")
        os.symlink("folder/second", self.folder / "first")
        os.symlink("real", self.folder / "folder" / "second")
        self.check("imp-run", "p.imp", "-o", "first")
        self.assertEqual(self.read("folder/real"), "7\n")
        self.assertTrue((self.folder / "first").is_symlink())

    def test_a_link_that_leads_nowhere_or_to_a_program_is_kept(self):
        links = {"loop": "symbolic links", "absent/file": "No such file", "q.imp": "is a program"}
        self.write("q.imp", SEVEN)
        for target, message in links.items():
            os.symlink(target, self.folder / "loop")
            self.check("imp-run", "p.imp", "-o", "loop", status=2, err_has=message)
            self.assertEqual(os.readlink(self.folder / "loop"), target)
            os.remove(self.folder / "loop")
        self.assertEqual(self.read("q.imp"), SEVEN)


class Linker(SystemTest):
    def setUp(self):
        super().setUp()
        self.write("p.imp", SEVEN)
        self.write("failing", '#!/bin/sh\necho half >"$3"\necho "it went wrong" >&2\nexit 1\n')
        (self.folder / "failing").chmod(0o755)

    def test_it_fails_though_sigchld_is_ignored(self):
        self.check(
            "imp-build", "p.imp", env={"CC": "./failing"}, status=2, err_has="'./failing' failed",
            preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN),
        )
        self.assertFalse((self.folder / "p").exists())

    def test_it_may_write_to_a_terminal_that_stops_background_writers(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        modes = termios.tcgetattr(terminal)
        modes[3] |= termios.TOSTOP
        termios.tcsetattr(terminal, termios.TCSANOW, modes)
        result = subprocess.run(
            [COMMANDS / "imp-build", "p.imp"], cwd=self.folder, env={**os.environ, "CC": "./failing"},
            stderr=terminal, start_new_session=True, timeout=20,
            preexec_fn=lambda: fcntl.ioctl(terminal, termios.TIOCSCTTY, 0),
        )
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"it went wrong", os.read(screen, 4096))
