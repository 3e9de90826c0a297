"""Talks to the process of host.c."""

import os
import subprocess
import tempfile
import threading
from collections import namedtuple
from enum import IntEnum

from disagreement import Disagreement
from evaluator import HOST_TEXT
from harness import BUILD, TIMEOUT

COMPILE, NEW_RUN, RESET_RUN, CALL, FREE_ALL = range(5)
WRAPS, MUST_BE_METERED, MAY_BE_STANDALONE = 1, 2, 4
UNLIMITED = 2**64 - 1
AMPLE_MEMORY = 2**26
# Before clang 17, the leak check can misread the thread-local storage of a library that was loaded late, and crash.
SANITIZER_OPTIONS = {"ASAN_OPTIONS": f"intercept_tls_get_addr=0:{os.environ.get('ASAN_OPTIONS', '')}"}

# The peak and the allocations are those of one request.
Answer = namedtuple("Answer", "code status steps live_bytes peak_bytes allocations output message")


class Engine(IntEnum):
    JIT = 1
    INTERPRETER = 2
    TIERED = 3


class Host:
    def __init__(self):
        self.errors = tempfile.TemporaryFile()
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": self.errors}
        self.process = subprocess.Popen([BUILD / "tests/data/data_host"], env=os.environ | SANITIZER_OPTIONS, **pipes)
        self.history = []

    def __enter__(self):
        self.watchdog = threading.Timer(TIMEOUT, self.process.kill)
        self.watchdog.start()
        return self

    def __exit__(self, kind, *_):
        self.process.communicate()
        self.watchdog.cancel()
        with self.errors:
            self.errors.seek(0)
            report = self.errors.read().decode(errors="replace")
        if kind is EOFError or (kind is None and (self.process.returncode or report)):
            raise Disagreement("the host crashed", f"{self.story()}status {self.process.returncode}\n{report[:5000]}") from None

    def story(self):
        return "".join(f"{line}\n" for line in self.history)

    def _request(self, kind, numbers=(), text=b""):
        numbers = [kind, *numbers, *[0] * (4 - len(numbers)), len(text)]
        self.process.stdin.write(b" ".join(b"%d" % number for number in numbers) + b"\n" + text)
        self.process.stdin.flush()
        line = self.process.stdout.readline()
        if not line:
            raise EOFError
        code, *numbers = line.decode().split()
        *numbers, output_length, message_length = map(int, numbers)
        return Answer(code, *numbers, self.process.stdout.read(output_length), self.process.stdout.read(message_length))

    def compile(self, source, engine, seed, flags):
        self.history = [f"in: {engine.name}"]
        answer = self._request(COMPILE, [engine, seed, flags], source.encode())
        self.history = [f"in: {answer.output.decode()}{', wrapping' if flags & WRAPS else ''}"]
        return answer

    def new_run(self, input):
        self.history[1:] = [f"input: {input}"]
        return self._request(NEW_RUN, text=input)

    def reset_run(self):
        self.history.append("reset")
        return self._request(RESET_RUN)

    def call(self, name, **given):
        """A function that takes a text gets HOST_TEXT."""
        numbers = {"argument": 0, "max_steps": UNLIMITED, "max_memory": AMPLE_MEMORY, "failing_allocation": 0} | given
        self.history.append(f"call: {name} {given or ''}")
        return self._request(CALL, numbers.values(), name.encode() + b"\0" + HOST_TEXT)

    def free_all(self):
        return self._request(FREE_ALL)
