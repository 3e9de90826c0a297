"""The ways in which a program can be run, all of which must give one result."""

import re

from harness import CC, ROOT, CommandTest

WAYS = {
    "default": [],
    "O0": ["-O0", "--no-fold"],
    "interp": ["--engine=interp"],
    "tiered": ["--engine=tiered", "--tier-threshold=1"],
    "object": None,
}


def program_tests():
    """Each of tests/programs, with its flags and what to expect of it.

    Its last comment says that, a line each: `flags:`, `input:`, `prints:` for each line of output,
    and `fails: LINE:COLUMN message` for a run-time error.
    """
    paths = sorted((ROOT / "tests" / "programs").iterdir())
    assert paths
    for path in paths:
        text = path.read_text(encoding="utf-8")
        flags, lines, prints, fails = (
            re.findall(rf"^{label}: (.*)$", text, re.MULTILINE)
            for label in ("flags", "input", "prints", "fails")
        )
        failures = [line.split(" ", 1) for line in fails]
        yield path, " ".join(flags).split(), {
            "stdin": "\n".join(lines),
            "out": "".join(f"{line}\n" for line in prints),
            "status": 3 if failures else 0,
            "err": None if failures else "",
            "err_has": [f"{path}:{place}: runtime error: {what}" for place, what in failures],
        }


class EveryWayTest(CommandTest):
    def commands_for(self, program, *flags, ways=WAYS):
        """Yields each way's name, and a command that runs the program in it."""
        for way in ways:
            if WAYS[way] is not None:
                yield way, ["imp-run", "-w", *WAYS[way], *flags, program]
                continue
            self.check("imp-build", "-w", "-c", *flags, program, "-o", "program.o", err="")
            self.check(*CC, "program.o", "-lm", "-o", "program")
            yield way, ["./program"]

    def check_every_way(self, program, *flags, ways=WAYS, **expectations):
        for way, command in self.commands_for(program, *flags, ways=ways):
            with self.subTest(program=str(program), way=way):
                self.check(*command, **expectations)
