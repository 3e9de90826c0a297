"""Holds a built executable to the evaluator. Its source is spread over files that import each other."""

import os
import subprocess
import tempfile
from pathlib import Path
from random import Random

from disagreement import Disagreement, difference
from harness import CC, COMMANDS, SANITIZED, TIMEOUT
from host import SANITIZER_OPTIONS
from spelling import files_of


def check(program, seed, expected, message):
    """`message` is what the library gave for the error, after its position."""
    random = Random(f"executable {seed}")
    flags = [f"-O{random.choice([0, 1, 2, 2, 3])}", f"--overflow={'wrap' if program.wraps else 'error'}"]
    flags += [flag for flag in ("--no-fold", "-g", "--max-steps=1000000") if random.random() < 0.3]
    # The sanitizer's malloc finds the executable's leaks and double frees.
    linker = " ".join(CC + ["-fsanitize=address"] * SANITIZED)
    with tempfile.TemporaryDirectory(prefix="imp-test-") as folder:
        for name, source in files_of(program).items():
            path = Path(folder, name)
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(source.encode())
        options = {"cwd": folder, "capture_output": True, "timeout": TIMEOUT, "env": os.environ | SANITIZER_OPTIONS | {"CC": linker}}
        built = subprocess.run([COMMANDS / "imp-build", "-w", *flags, "p.impx"], **options)
        if built.returncode != 0:
            raise Disagreement("imp-build failed", f"with: {flags}\n{built.stderr.decode(errors='replace')}")
        result = subprocess.run(["./p"], input=program.input, **options)
    if expected.code == "none":
        ends_alike = (result.returncode, result.stderr) == (0, b"")
    else:
        ends_alike = result.returncode == 3 and message.split(b": ", 1)[1] in result.stderr and b"Sanitizer" not in result.stderr
    if not ends_alike or result.stdout != expected.output:
        ending = f"expected {expected.code} {message}, found status {result.returncode} {result.stderr.decode(errors='replace')}"
        raise Disagreement("the executable differs", f"with: {flags}\n{ending}\n{difference(expected.output, result.stdout)}")
