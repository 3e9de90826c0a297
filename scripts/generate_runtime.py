#!/usr/bin/env python3
"""Compile the runtime from C to the IR that objects carry, so that users need no C compiler for it.

With --check, only test that the committed file is current. It needs clang and LLVM 14: every later
LLVM can read their IR, and no earlier one is supported.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LIBRARY = ROOT / "lib"
RESULT = LIBRARY / "runtime/object/runtime.ll"
FIRST_LINE = "; Generated from the C runtime by scripts/generate_runtime.py. Do not edit.\n"

SUPPORT = "bignum decimal real_reader real_writer texts transfer utf8".split()
SOURCES = [
    *sorted(LIBRARY.glob("runtime/object/*.c")),
    *sorted(LIBRARY.glob("runtime/core/*.c")),
    *(LIBRARY / f"base/support/{name}.c" for name in SUPPORT),
]
SYSTEM_HEADERS = "errno limits poll signal stdio stdlib string unistd".split()

# These two mark narrow integers as extended, which some targets need and the rest ignore. They
# differ only in byte order once both use ELFv2, so the same IR from both does not depend on that.
TARGETS = ["powerpc64le-linux-gnu", "powerpc64-linux-gnu"]

# The passes only inline and tidy up, which saves time in each imp-build. Optimising
# is left until the target is known.
CLANG_FLAGS = """-std=c11 -O2 -fPIC -nostdlibinc -fno-strict-aliasing -fno-finite-loops -fno-math-errno
    -ffp-contract=off -fno-discard-value-names -Xclang -disable-llvm-passes -Xclang -disable-lifetime-markers
    -mabi=elfv2 -Wall -Werror -emit-llvm -c""".split()
TIDY = "function(sroa,early-cse,simplifycfg)"
PASSES = f"internalize,{TIDY},cgscc(inline,{TIDY}),globaldce,strip-dead-prototypes"
KEPT_ATTRIBUTES = ("cold", "noinline", "nounwind")

# LLVM 14 folds arithmetic on a global's address into these, which later versions cannot read.
DROPPED_CONSTANT_EXPRESSION = re.compile(
    r"\b(?:[sz]ext|and|or|mul|[su]div|[su]rem|shl|[al]shr|select|icmp \w+)(?: nuw| nsw| exact)* \(i\d.*"
)


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def compile_for(target: str, work: Path) -> str:
    for name in SYSTEM_HEADERS:
        (work / f"{name}.h").write_text('#include "runtime/object/libc.h"\n', encoding="ascii")
    flags = [f"--target={target}", *CLANG_FLAGS, f"-I{work}", f"-I{LIBRARY}", f"-I{ROOT}/include"]
    units = [work / f"{number}.bc" for number in range(len(SOURCES))]
    for source, unit in zip(SOURCES, units):
        run("clang-14", *flags, source, "-o", unit)
    run("llvm-link-14", *units, "-o", work / "all.bc")
    defined = run("llvm-nm-14", "--defined-only", work / "all.bc")
    entries = ",".join(re.findall(r"\bimp_rt_\w+", defined))
    keep = f"-internalize-public-api-list={entries}"
    return run("opt-14", f"-passes={PASSES}", keep, "-S", work / "all.bc")


def without_target(text: str) -> str:
    """Drops the target, and all attributes but the few that mean the same everywhere."""
    groups = dict(re.findall(r"^attributes (#\d+) = \{(.*)\}", text, re.MULTILINE))
    text = re.sub(r"^(;|source_filename|target|attributes|!).*\n", "", text, flags=re.MULTILINE)
    # At -O0, LLVM 14 ends the process on a lifetime marker for RISC-V.
    text = re.sub(r"^.*@llvm\.lifetime\..*\n", "", text, flags=re.MULTILINE)
    text = re.sub(r" +; preds = .*|\bdso_local | noundef\b|, !range !\d+", "", text)

    def kept(group: re.Match[str]) -> str:
        return "".join(f" {word}" for word in groups[group[1]].split() if word in KEPT_ATTRIBUTES)

    return re.sub(r"\n{3,}", "\n\n", re.sub(r" (#\d+)(?=( \{)?$)", kept, text, flags=re.MULTILINE))


def as_library(text: str) -> str:
    """The linker takes a linkonce function only if it is called. A dot keeps the other names apart
    from any of C's, and the prefix tells them from the program's."""
    text = re.sub(r"^define (?!internal)", "define linkonce_odr ", text, flags=re.MULTILINE)
    private = set(re.findall(r"^@([\w.]+) = (?:internal|private)", text, re.MULTILINE))
    private |= set(re.findall(r"^define internal [^@]*@([\w.]+)", text, re.MULTILINE))

    def renamed(use: re.Match[str]) -> str:
        return "@rt." + use[1].lstrip("._") if use[1] in private else use[0]

    return re.sub(r"@([\w.]+)", renamed, text)


def generate() -> str:
    with tempfile.TemporaryDirectory(prefix="imp-runtime-") as work:
        first, second = (without_target(compile_for(target, Path(work))) for target in TARGETS)
    if first != second:
        sys.exit("error: the runtime's IR depends on the byte order")
    if dropped := DROPPED_CONSTANT_EXPRESSION.search(first):
        sys.exit(f"error: not every LLVM can read this constant expression: {dropped[0]}")
    return FIRST_LINE + as_library(first).rstrip() + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail if it is stale")
    if not parser.parse_args().check:
        RESULT.write_text(generate(), encoding="utf-8")
    elif RESULT.read_text(encoding="utf-8") != generate():
        sys.exit(f"{RESULT.relative_to(ROOT)}: error: out of date; run scripts/generate_runtime.py")


if __name__ == "__main__":
    main()
