"""Holds small jobs to the instruction counts in counts.txt. `.ci/run counts` builds and runs this.

Time is too noisy to test, but callgrind's count is the same in every run. It is nearly the same on
every x86-64 machine with Debian 12 too: valgrind shows each processor that has AVX2 as one model,
and glibc is told to take its plainest string functions.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
RECORD = HERE / "counts.txt"
HEADING = "# Instructions, as counts.py measures them. To record new ones: .ci/run counts --record\n"

HIDDEN_FEATURES = "AVX AVX2 AVX512F AVX_Fast_Unaligned_Load BMI2 ERMS FSRM SSE4_1 SSE4_2 SSSE3"
ENVIRONMENT = {
    "GLIBC_TUNABLES": "glibc.cpu.hwcaps=" + ",".join("-" + name for name in HIDDEN_FEATURES.split()),
    "LD_BIND_NOW": "1",  # so the dynamic loader has done its work before main
    "PATH": "/usr/bin:/bin",
}


@dataclass(frozen=True)
class Job:
    name: str
    command: tuple[str, ...]  # from the build folder
    input: str
    output: str
    margin: float
    counts_start: bool = False  # what comes before main: loading, and LLVM's constructors


TEN_LINES = ("cli/imp-run", str(HERE / "ten_lines.imp"))
JOBS = (
    Job("rules", ("tests/bench/imp_host", "rules", "1000"), "", "1010000\n", margin=0.03),
    # Nearly all of this one is LLVM's work, so the next holds libimp's own to a closer margin.
    Job("ten-lines", TEN_LINES, "84 36", "12\n", margin=0.05, counts_start=True),
    Job("ten-lines-interpreted", (*TEN_LINES, "--engine=interp"), "84 36", "12\n", margin=0.03),
)


def count_instructions(job: Job, build: Path) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        profile = Path(scratch) / "callgrind.out"
        tool = ["valgrind", "--quiet", "--tool=callgrind", f"--callgrind-out-file={profile}"]
        if not job.counts_start:
            tool.append("--toggle-collect=main")
        done = subprocess.run(
            [*tool, *job.command],
            cwd=build,
            env=ENVIRONMENT,
            input=job.input,
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode != 0 or done.stdout != job.output:
            sys.exit(f"{job.name}: status {done.returncode}, output {done.stdout!r}\n{done.stderr}")
        total = re.search(r"^totals: ([1-9]\d*)$", profile.read_text(), re.MULTILINE)
    if not total:
        sys.exit(f"{job.name}: callgrind counted nothing")
    return int(total[1])


def read_record() -> dict[str, int]:
    rows = (line.split() for line in RECORD.read_text().splitlines() if not line.startswith("#"))
    return {name: int(count) for name, count in rows}


def is_within_margin(job: Job, count: int, recorded: int) -> bool:
    change = count / recorded - 1
    verdict = ""
    if change > job.margin:
        verdict = f": MORE THAN THE MARGIN OF {job.margin:.0%}"
    elif change < -job.margin:
        verdict = ": record this gain, so that it is held"
    print(f"{job.name:<22}{count:>12,} instructions, {change:+.1%}{verdict}")
    return change <= job.margin


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="an optimised build without assertions")
    parser.add_argument("--record", action="store_true", help=f"write the counts to {RECORD.name}")
    arguments = parser.parse_args()
    counts = {job: count_instructions(job, arguments.build) for job in JOBS}
    if arguments.record:
        RECORD.write_text(HEADING + "".join(f"{job.name} {n}\n" for job, n in counts.items()))
    recorded = read_record()
    verdicts = [is_within_margin(job, count, recorded[job.name]) for job, count in counts.items()]
    if not all(verdicts):
        sys.exit("Find the cost with callgrind_annotate. If it is wanted: .ci/run counts --record")


if __name__ == "__main__":
    main()
