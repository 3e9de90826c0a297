#!/usr/bin/env python3
"""Holds every engine to a naive evaluator, on random programs with records, texts, arrays and maps.

IMP_BUILD_DIR names the build, if it is not build/. Set IMP_SANITIZERS=address if that has ASan."""

import argparse
import sys
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "commands"))

import syntax as s
from disagreement import Disagreement
from evaluator import Dangling
from generator import program_of
from host import Engine
from operations import FUNCTIONS
from properties import Trial
from shrinking import shrink
from spelling import source_of
from values import Failure, Unsuitable

BUILT_AMONG_NATIVE = 4
FEATURES = [
    *(kind.__name__ for kind in s.Expression.__subclasses__() + s.Statement.__subclasses__()),
    *FUNCTIONS,
    *s.RESIZERS,
    *s.REORDERERS,
    *"read_line at_end write extern refusal in break continue repetition in-use missing-key out-of-bounds out-of-range".split(),
    *"negative-length invalid-number end-of-input unassigned failed step-limit memory-limit out-of-memory".split(),
]


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=0, help="the first program's seed")
    parser.add_argument("--count", type=int, default=100, help="how many programs")
    parser.add_argument(
        "--native",
        type=int,
        default=1,
        metavar="N",
        help=f"one program in N gets the JIT and tiers, and one in {BUILT_AMONG_NATIVE} of those is built; 0 for none",
    )
    parser.add_argument("--cover", action="store_true", help="also fail if some feature is never executed")
    parser.add_argument("--shrink", action="store_true", help="make a failing program small before printing it")
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure, and print only shrunk programs")
    return parser.parse_args()


def check(program, seed, native):
    is_native = native and seed % native == 0
    trial = Trial(program, seed)
    engines = [Engine.INTERPRETER, *([Engine.JIT, Engine.TIERED] if is_native else [])]
    trial.check(engines, is_built=is_native and seed // native % BUILT_AMONG_NATIVE == 0)
    return trial.features


def shrunk(program, seed, native, disagreement):
    """Shrinks the program, and returns how it fails then."""

    def still_fails(candidate):
        nonlocal disagreement
        try:
            check(candidate, seed, native)
        except Disagreement as found:
            if found.subject == disagreement.subject:
                disagreement = found
                return True
        except (Dangling, Failure, Unsuitable):
            pass
        return False

    shrink(program, still_fails)
    return disagreement


def main():
    arguments = parse_arguments()
    features, failures = Counter(), 0
    for seed in range(arguments.seed, arguments.seed + arguments.count):
        program = program_of(seed)
        try:
            features += check(program, seed, arguments.native)
        except Disagreement as disagreement:
            if arguments.shrink:
                disagreement = shrunk(program, seed, arguments.native, disagreement)
            if arguments.shrink or not arguments.keep_going:
                print(source_of(program))
            print(f"seed {seed}: {disagreement}\n", flush=True)
            if not arguments.keep_going:
                return 1
            failures += 1
    counted = [*Engine.__members__, "executable", "in-use", "refusal", "step-limit", "memory-limit", "out-of-memory"]
    print(f"{arguments.count} programs, {failures} failed;", ", ".join(f"{name.lower()} {features[name]}" for name in counted))
    missing = [feature for feature in FEATURES if arguments.cover and not features[feature]]
    if missing:
        print("never executed:", *missing)
    return 1 if failures or missing else 0


if __name__ == "__main__":
    sys.exit(main())
