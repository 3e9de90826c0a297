#!/usr/bin/env python3
"""Plants faults in a copy of the ownership rules, one at a time. The random test of data must catch each.

The copy is built with ASan, and its programs run in the interpreter."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]


class Fault(NamedTuple):
    name: str
    right: str  # stands once in its file, but for white space
    wrong: str


# By file, under lib/front.
FAULTS = {
    "checker/ownership.c": [
        Fault("copy-is-shared", "IMP_COPY : IMP_TAKE;", "IMP_BORROW : IMP_TAKE;"),
        Fault("copy-is-move", "IMP_COPY : IMP_TAKE;", "IMP_TAKE : IMP_TAKE;"),
        Fault("old-value-stays", "? IMP_REPLACE : IMP_BORROW", "? IMP_BORROW : IMP_BORROW"),
        Fault("loop-owns-its-place", "&& !is_borrowing_target(d, value) ?", "?"),
        Fault("temporary-stays", "= !is_for_keeps && !is_target && transfer != IMP_BORROW", "= false"),
        Fault("variable-stays", "function->name && is_owner &&", "false && is_owner &&"),
        Fault("parameter-is-not-retained", ".is_retained = true", ".is_retained = false"),
        Fault("result-is-borrowed", "user->kind == IMP_NODE_RETURN ||", ""),
        Fault("arm-is-borrowed", "user->kind == IMP_NODE_CHOICE ||", ""),
        Fault("kept-slice-is-borrowed", "return user->transfer == IMP_MOVE;", "return false;"),
        Fault("pushed-value-is-borrowed", "IMP_STORES_ELEMENT && !value->next", "IMP_STORES_ELEMENT && false"),
        Fault("host-text-is-stored", "value->is_stored = is_for_keeps", "value->is_stored = false"),
        Fault("host-text-in-a-var", "return user->first->kind != IMP_NODE_VARIABLE;", "return imp_is_selection(user->first);"),
        Fault("left-operand-changes", "place->next && has_effects(place->next)", "false"),
        Fault("text-operand-changes", "return d->has_effects &&", "return false &&"),
        Fault("key-changes", "user->builtin != IMP_BUILTIN_LEN;", "user->kind != IMP_NODE_INDEX;"),
        Fault("built-ins-have-no-effect", "!imp_has_effect(node)", "!imp_calls_function(node)"),
    ],
    "checker/last_uses.c": [
        Fault("live-value-moves", "owner && !(live & owner)", "owner"),
        Fault("borrowed-operand-moves", "live |= lenders_of(l, operand);", "live |= 0;"),
        Fault("borrowed-key-moves", "lenders |= lenders_of(l, key);", "lenders |= 0;"),
        Fault("sliced-text-moves", "|| node->builtin == IMP_BUILTIN_SLICE;", ";"),
        Fault("loop-subject-moves", "bit_of(l, imp_owner_of(l->function, node))", "bit_of(l, node)"),
        Fault("target-moves", "live |= lenders_of(l, place);", "live |= 0;"),
        Fault("base-moves-in-its-index", "place, live | lenders_of(l, place));", "place, live) | lenders_of(l, place);"),
        Fault("second-arm-reads-nothing", "| before_value(l, arm->next, live)", ""),
        Fault("if-always-runs", "(is_else ? 0 : live)", "(is_else || !following ? 0 : live)"),
        Fault("loop-runs-once", "before_round(l, loop, live, after);", "before_round(l, loop, after, after);"),
        Fault("loop-always-runs", "at_head) | after;", "at_head | after);"),
        Fault("break-ends-all", "return l->at_break;", "return 0;"),
        Fault("continue-ends-all", "return l->at_continue;", "return 0;"),
        Fault("condition-reads-nothing", "? before_value(l, loop->first, live) : live", "? live : live"),
        Fault("borrowed-parameter-moves", "? variable->is_retained :", "? true :"),
    ],
    "checker/references.c": [
        Fault("loop-holds-nothing", "imp_is_loop(node) && imp_has(node, IMP_IS_OF_FOR_IN)", "false"),
        Fault("argument-holds-nothing", "imp_is_aggregate(node->type) && imp_calls_function(node->parent)", "false"),
        Fault("element-holds-nothing", "!imp_is_container(place->type) && imp_is_selection(place)", "false"),
        Fault("address-holds-nothing", "parameter->is_resized && imp_is_selection(argument)", "false"),
        Fault("new-key-is-harmless", "imp_has(step, IMP_MAY_ADD_KEY)", "false"),
        Fault("sorting-is-harmless", "imp_add_step(&changed, IMP_INDEX_STEP);", "return;"),
        Fault("caller-sees-no-change", "if (is_seen_by_callers(a, &changed))", "if (false)"),
        Fault("caller-sees-no-hazard", "add_rule(a, *rule);", ""),
        Fault("arguments-are-apart", "each->holder != through", "!through || each->until != here"),
        Fault("recursion-is-walked-once", "a->has_grown && i <", "false && i <"),
        Fault("extern-is-harmless", "note_exposure(a, rule);", ""),
        Fault("only-data-can-dangle", "return node != NULL;", "return ast->has_data;"),
    ],
    "checker/swaps.c": [
        Fault("any-three-assignments-swap", "&& is_same(other, second->next->first)", ""),
        Fault("swap-fails-halfway", "imp_set_fact(node, IMP_STARTS_SWAP, true);", ""),
    ],
    "checker/for_in.c": [
        Fault("any-map-has-the-key", "&& is_same_place(variable->source, element->first)", ""),
    ],
    "checker/writes.c": [
        Fault("resizing-stays-in-the-callee", "mark(s, *each, changed.argument->is_resized);", "mark(s, *each, false);"),
        Fault("new-key-is-no-resizing", "mark(s, passing_of(s, function, node->first), true);", "(void)0;"),
    ],
    "ast/access_paths.c": [
        Fault("only-the-whole-invalidates", "changed->is_cut <= held->depth", "changed->is_cut == held->depth"),
        Fault("only-a-prefix-invalidates", "changed->is_cut <= held->depth", "changed->is_cut < held->depth"),
    ],
}


def planted(source: str, fault: Fault) -> str:
    pattern = r"\s+".join(map(re.escape, fault.right.split()))
    changed, count = re.subn(pattern, lambda _: fault.wrong, source)
    if count != 1:
        sys.exit(f"{fault.name}: '{fault.right}' stands {count} times in its file")
    return changed


def run_quietly(*command: str | Path) -> None:
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode != 0:
        sys.exit(result.stdout)


class Copy:
    """The project, with a build of its own."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.build = folder, folder / "build"
        shutil.copytree(ROOT, folder, dirs_exist_ok=True, ignore=lambda at, names: self._unwanted(Path(at), names))
        options = ["-Dtests=enabled", "-Dstatic_llvm=disabled", "-Db_sanitize=address", "-Db_lundef=false", "-Doptimization=1"]
        run_quietly("meson", "setup", *options, self.build, folder)

    @staticmethod
    def _unwanted(folder: Path, names: list[str]) -> list[str]:
        return [name for name in names if folder == ROOT and name.startswith((".git", "build"))]

    def first_failure(self, seed: int, count: int) -> tuple[int, str] | None:
        """The seed of the first program that fails, and how it does."""
        run_quietly("ninja", "-C", self.build, "tests/data/data_host")
        command = [str(self.folder / "tests/data/agree_data.py"), f"--seed={seed}", f"--count={count}", "--native=0"]
        variables = {"IMP_SOURCE_DIR": str(self.folder), "IMP_BUILD_DIR": str(self.build), "IMP_SANITIZERS": "address"}
        result = subprocess.run(command, capture_output=True, text=True, errors="replace", env=os.environ | variables)
        found = re.search(r"^seed (\d+): (.*)", result.stdout, re.MULTILINE)
        if result.returncode != 0 and not found:
            sys.exit(result.stdout + result.stderr)
        return (int(found[1]), found[2]) if found else None

    def seed_that_catches(self, file: str, fault: Fault, count: int) -> int | None:
        path = self.folder / "lib/front" / file
        source = path.read_text()
        path.write_text(planted(source, fault))
        failure = self.first_failure(0, count)
        path.write_text(source)
        print(f"{fault.name}:", f"seed {failure[0]}, {failure[1]}" if failure else "MISSED", flush=True)
        return failure[0] if failure else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="FAULT", help="the faults to plant; by default all")
    parser.add_argument("--count", type=int, default=2000, help="the most programs to try on each")
    parser.add_argument("--list", action="store_true", help="only name the faults, and check that each can be planted")
    arguments = parser.parse_args()
    known = {fault.name: (file, fault) for file, faults in FAULTS.items() for fault in faults}
    for name in arguments.names:
        if name not in known:
            parser.error(f"no fault '{name}'; --list names them")
    chosen = [known[name] for name in arguments.names or known]
    for file, fault in chosen:
        planted((ROOT / "lib/front" / file).read_text(), fault)
    if arguments.list:
        print(*(fault.name for _, fault in chosen), sep="\n")
        return 0
    with tempfile.TemporaryDirectory(prefix="imp-faults-") as folder:
        copy = Copy(Path(folder))
        seeds = [copy.seed_that_catches(file, fault, arguments.count) for file, fault in chosen]
        for seed in set(seeds):
            if seed is not None and copy.first_failure(seed, 1):
                sys.exit(f"seed {seed} also fails with no fault planted")
    caught = len(seeds) - seeds.count(None)
    print(f"{caught} of {len(chosen)} faults caught")
    return 0 if caught == len(chosen) else 1


if __name__ == "__main__":
    sys.exit(main())
