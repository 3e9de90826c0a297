"""Runs commands in turn, compares what they print, and measures each whole process."""

import hashlib
import os
import shlex
import statistics
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]

PROCESSORS = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []


@contextmanager
def use_processors(count: int) -> Iterator[None]:
    """Keeps the commands that are started meanwhile to the first few, where the system can."""
    if not PROCESSORS:
        yield
        return
    before = os.sched_getaffinity(0)
    os.sched_setaffinity(0, PROCESSORS[:count])
    try:
        yield
    finally:
        os.sched_setaffinity(0, before)


class BenchError(Exception):
    """A command failed, or two of them disagreed."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float


@dataclass(frozen=True)
class Track:
    """Where commands race: a scratch folder, and the build whose commands are measured."""

    build: Path
    scratch: Path
    repeats: int

    def command(self, name: str) -> Path:
        return self.build / "cli" / name

    def helper(self, name: str) -> Path:
        return self.build / "tests" / "bench" / name

    def write(self, name: str, text: str) -> Path:
        path = self.scratch / name
        path.write_text(text, encoding="utf-8")
        return path

    def run(self, command: Command, stdin: Path = Path("/dev/null")) -> bytes:
        """Returns the output, which goes to a file so that no reader competes for the processor."""
        output = self.scratch / "output"
        with stdin.open("rb") as source, output.open("wb") as target:
            result = subprocess.run(
                command, stdin=source, stdout=target, stderr=subprocess.PIPE, cwd=self.scratch
            )
        if result.returncode != 0:
            words = shlex.join(map(str, command))
            message = result.stderr.decode(errors="replace")
            raise BenchError(f"{words} ended with status {result.returncode}\n{message}")
        return output.read_bytes()

    def race(self, contenders: Mapping[str, Command], stdin: str, laps: int = 1) -> dict[str, Cost]:
        """Each one's median cost. They take turns, so that a busy spell slows them all alike."""
        source = self.write("input", stdin)
        report = self.scratch / "report"
        costs: dict[str, list[Cost]] = {name: [] for name in contenders}
        first_to_print: dict[bytes, str] = {}
        for _ in range(self.repeats * laps):
            for name, command in contenders.items():
                output = self.run([self.helper("stopwatch"), report, *command], source)
                first_to_print.setdefault(hashlib.sha256(output).digest(), name)
                if len(first_to_print) > 1:
                    raise BenchError(f"{' and '.join(first_to_print.values())} print different things")
                seconds, kibibytes = map(float, report.read_text(encoding="ascii").split())
                costs[name].append(Cost(seconds, kibibytes / 1024))
        return {name: median(samples) for name, samples in costs.items()}


def median(costs: Sequence[Cost]) -> Cost:
    return Cost(
        statistics.median(cost.seconds for cost in costs),
        statistics.median(cost.mebibytes for cost in costs),
    )
