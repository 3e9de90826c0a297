"""Measure libimp beside gcc, g++, clang, LuaJIT, Lua, muParser, lli and tcc, and print Markdown tables.

Times are medians for the whole process, with overflow and bounds checks on.
"""

import argparse
import json
import os
import platform
import re
import shutil
import statistics
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import jobs
from timing import BenchError, Command, Cost, Track, use_processors
from workloads import HERE, KERNELS, Group, Kernel, LongProgram, layered_grammar

# A command that takes milliseconds is noisier than a kernel, and cheap to repeat.
SHORT_LAPS = 5

DESCRIBED_IMPS = ("imp.lang", "imp-ll1.lang")


@dataclass(frozen=True)
class Target:
    what: str
    result: float
    at_most: float | None = None


@dataclass
class Bench:
    track: Track
    kernels: Sequence[Kernel]
    quick: bool
    targets: list[Target] = field(default_factory=list)

    def kernels_in(self, groups: Group) -> list[Kernel]:
        return [kernel for kernel in self.kernels if kernel.groups & groups]

    def record(self, what: str, result: float, at_most: float | None = None) -> None:
        self.targets.append(Target(what, result, at_most))


def print_row(first: str, *cells: str, width: int = 22) -> None:
    print(f"| {first:<{width}} |" + "".join(f" {cell:>19} |" for cell in cells), flush=True)


def print_heading(title: str, *columns: str, width: int = 22) -> None:
    print()
    print_row(title, *columns, width=width)
    print(f"|{'-' * (width + 2)}|" + f"{'-' * 20}:|" * len(columns))


def show(cost: Cost) -> str:
    return f"{cost.seconds * 1000:.{1 + (cost.seconds < 0.01)}f} ms {cost.mebibytes:4.1f} MiB"


def print_costs(title: str, costs: Mapping[str, Cost]) -> None:
    print_heading(title, "time and memory")
    for name, cost in costs.items():
        print_row(name, show(cost))


def race_kernels(
    bench: Bench,
    kernels: Sequence[Kernel],
    contenders: Callable[[Kernel], Mapping[str, Command]],
    pairs: Sequence[tuple[str, str]],
) -> list[dict[Kernel, float]]:
    """Prints a row per kernel. Returns the ratios of each pair's times."""
    ratios: list[dict[Kernel, float]] = [{} for _ in pairs]
    for kernel in kernels:
        costs = bench.track.race(contenders(kernel), kernel.input(bench.quick))
        if kernel is kernels[0]:
            print_heading("kernel", *costs, *map("/".join, pairs), width=10)
        for column, (ours, theirs) in zip(ratios, pairs):
            column[kernel] = costs[ours].seconds / costs[theirs].seconds
        cells = [*map(show, costs.values()), *(f"{column[kernel]:.2f}" for column in ratios)]
        print_row(kernel.name, *cells, width=10)
    return ratios


def record_means(bench: Bench, what: str, ratios: Mapping[Kernel, float], at_most: float) -> None:
    bench.record(f"{what}, geometric mean", statistics.geometric_mean(ratios.values()), at_most)
    computing = [ratio for kernel, ratio in ratios.items() if not kernel.is_io]
    if 0 < len(computing) < len(ratios):
        bench.record("the same without print and read", statistics.geometric_mean(computing))


def library_flags(track: Track, name: str) -> list[str]:
    return track.run(["pkg-config", "--cflags", "--libs", name]).decode().split()


def whole_programs(track: Track, kernel: Kernel) -> dict[str, Command]:
    track.run([track.command("imp-build"), kernel.source, "-o", "built"])
    return {
        "built": ["./built"],
        "imp-run": [track.command("imp-run"), kernel.source],
        "luajit": ["luajit", kernel.source.with_suffix(".lua")],
    }


def race_native_code(bench: Bench, kernels: Sequence[Kernel]) -> list[dict[Kernel, float]]:
    track = bench.track

    def contenders(kernel: Kernel) -> dict[str, Command]:
        twin = kernel.source.with_suffix(".c")
        track.run(["gcc", "-O2", "-ffp-contract=off", twin, "-lm", "-o", "twin"])
        return {"gcc": ["./twin"], **whole_programs(track, kernel)}

    pairs = [("built", "gcc"), ("imp-run", "gcc"), ("imp-run", "luajit")]
    return race_kernels(bench, kernels, contenders, pairs)


def integer_kernels(bench: Bench) -> None:
    if not (kernels := bench.kernels_in(Group.INTEGER)):
        return
    built, _, jit = race_native_code(bench, kernels)
    record_means(bench, "built executables / gcc -O2", built, 0.9)
    if scalar := [kernel for kernel in built if Group.ARRAYS not in kernel.groups]:
        worst = max(scalar, key=built.__getitem__)
        bench.record(f"the worst scalar kernel ({worst.name})", built[worst], 1.25)
    record_means(bench, "imp-run / luajit", jit, 0.6)


def typed_kernels(bench: Bench) -> None:
    if kernels := bench.kernels_in(Group.TYPED):
        built, _, jit = race_native_code(bench, kernels)
        record_means(bench, "typed kernels: built executables / gcc -O2", built, 1.0)
        record_means(bench, "typed kernels: imp-run / luajit", jit, 0.7)


def race_fastest_c(bench: Bench, group: Group) -> dict[str, dict[str, float]]:
    """Prints a row per kernel. Returns, for each comparison, the ratio of each kernel."""
    track = bench.track
    build, run = track.command("imp-build"), track.command("imp-run")
    ratios: dict[str, dict[str, float]] = {}
    for kernel in bench.kernels_in(group):
        twin: Command = ["-ffp-contract=off", kernel.source.with_suffix(".c"), "-lm"]
        builders: dict[str, Command] = {
            "gcc-O2": ["gcc", "-O2", *twin],
            "gcc-O3": ["gcc", "-O3", "-march=native", *twin],
            "clang-O3": ["clang", "-O3", "-march=native", *twin],
            "default": [build, kernel.source],
            "native": [build, "-O3", "--cpu=native", kernel.source],
        }
        for name, builder in builders.items():
            track.run([*builder, "-o", name])
        contenders: dict[str, Command] = {name: [f"./{name}"] for name in builders}
        contenders["imp-run"] = [run, kernel.source]
        contenders["metered"] = [run, f"--max-steps={2**62}", kernel.source]
        contenders["luajit"] = ["luajit", kernel.source.with_suffix(".lua")]
        costs = track.race(contenders, kernel.input(bench.quick))
        time = {name: cost.seconds for name, cost in costs.items()}
        row = {
            "native / fastest C": time["native"] / min(time["gcc-O3"], time["clang-O3"]),
            "default / gcc -O2": time["default"] / time["gcc-O2"],
            "imp-run / luajit": time["imp-run"] / time["luajit"],
            "metered / unmetered": time["metered"] / time["imp-run"],
        }
        if not ratios:
            print_heading("kernel", "gcc -O2, -O3, clang", *row, width=10)
        peers = ", ".join(f"{time[name] * 1000:.0f}" for name in ("gcc-O2", "gcc-O3", "clang-O3"))
        print_row(kernel.name, f"{peers} ms", *(f"{ratio:.2f}" for ratio in row.values()), width=10)
        for comparison, ratio in row.items():
            ratios.setdefault(comparison, {})[kernel.name] = ratio
    return ratios


def against_fastest_c(group: Group) -> Callable[[Bench], None]:
    targets = [(1.15, 2.0), (0.7, None), (0.35, 1.0), (1.1, None)]  # the mean, and the worst

    def section(bench: Bench) -> None:
        for (what, ratios), limits in zip(race_fastest_c(bench, group).items(), targets):
            mean, most = (None, None) if group is Group.RECURSION else limits
            title = f"{str(group.name).lower()}: {what}"
            bench.record(f"{title}, geometric mean", statistics.geometric_mean(ratios.values()), mean)
            worst = max(ratios, key=ratios.__getitem__)
            bench.record(f"the worst ({worst})", ratios[worst], most)

    return section


def entity_hosts(track: Track, kernel: Kernel) -> dict[str, Command]:
    """The structs are a C program's, so a host takes the place of each command."""
    folder, gcc = HERE / "hosts", ["gcc", "-O2", "-ffp-contract=off"]
    track.run([track.command("imp-build"), "-c", "--header=game.h", folder / "game.impx"])
    track.run([*gcc, "-include", "game.h", folder / "entities_object.c", "game.o", "-lm", "-o", "built"])
    track.run([*gcc, folder / "entities_lua.c", *library_flags(track, "luajit"), "-o", "luajit_host"])
    return {
        "built": ["./built"],
        "imp-run": [track.helper("entities"), kernel.source],
        "luajit": ["./luajit_host", kernel.source.with_suffix(".lua")],
    }


def race_on_data(bench: Bench, kernel: Kernel) -> dict[str, Cost]:
    track, twin = bench.track, kernel.source.with_suffix(".cpp")
    level = "-O0" if bench.quick else "-O2"  # optimising would be most of a quick run
    track.run(["g++", "-std=c++17", level, "-ffp-contract=off", twin, "-o", "twin"])
    contenders = entity_hosts if kernel.name == "entities" else whole_programs
    return track.race({"g++": ["./twin"], **contenders(track, kernel)}, kernel.input(bench.quick))


def data_kernels(bench: Bench, group: Group, title: str) -> None:
    limits = {"imp-run / luajit": 0.5, "built / g++": 1.2, "memory, built / g++": 1.5}
    ratios: dict[str, dict[Kernel, float]] = {comparison: {} for comparison in limits}
    if not (kernels := bench.kernels_in(group)):
        return
    for kernel in kernels:
        costs = race_on_data(bench, kernel)
        row = (
            costs["imp-run"].seconds / costs["luajit"].seconds,
            costs["built"].seconds / costs["g++"].seconds,
            costs["built"].mebibytes / costs["g++"].mebibytes,
        )
        if kernel is kernels[0]:
            print_heading("kernel", *costs, *ratios, width=10)
        print_row(kernel.name, *map(show, costs.values()), *(f"{ratio:.2f}" for ratio in row), width=10)
        for column, ratio in zip(ratios.values(), row):
            column[kernel] = ratio
    for comparison, at_most in limits.items():
        record_means(bench, f"{title}: {comparison}", ratios[comparison], at_most)
    jit = ratios["imp-run / luajit"]
    worst = max(jit, key=jit.__getitem__)
    bench.record(f"{title}: imp-run / luajit, the worst ({worst.name})", jit[worst], 1)


def interpreter(bench: Bench) -> None:
    def contenders(kernel: Kernel) -> dict[str, Command]:
        return {
            "interp": [bench.track.command("imp-run"), "--engine=interp", kernel.source],
            "-joff": ["luajit", "-joff", kernel.source.with_suffix(".lua")],
        }

    if kernels := bench.kernels_in(Group.INTEGER):
        (ratios,) = race_kernels(bench, kernels, contenders, [("interp", "-joff")])
        record_means(bench, "--engine=interp / luajit -joff", ratios, 1.0)


def startup(bench: Bench) -> None:
    track, source = bench.track, HERE / "ten_lines.imp"
    track.run([track.command("imp-build"), "--emit-llvm", source, "-o", "ten_lines.ll"])
    lli = shutil.which(f"lli-{llvm_version(track).split('.')[0]}") or "lli"
    contenders: dict[str, Command] = {
        "imp-run": [track.command("imp-run"), "--engine=jit", source],
        "lli": [lli, "ten_lines.ll"],
    }
    costs = track.race(contenders, "1071 462\n", SHORT_LAPS)
    print_costs("ten lines, through ORC", costs)
    bench.record("ten lines: imp-run / lli", costs["imp-run"].seconds / costs["lli"].seconds, 0.6)


def race_long_program(track: Track, statements: int, with_peers: bool) -> dict[str, Cost]:
    program = LongProgram(statements)
    imp, c = track.write("long.imp", program.imp), track.write("twin.c", program.c)
    runners: dict[str, Command] = {
        "imp-run": [track.command("imp-run"), imp],
        "tcc -run": ["tcc", "-run", c],
    }
    builders: dict[str, Command] = {"imp-build -c": [track.command("imp-build"), "-c", imp]}
    if with_peers:
        builders["gcc -O0 -c"] = ["gcc", "-O0", "-c", c]
    costs = track.race(runners, program.input, SHORT_LAPS) | track.race(builders, "")
    track.run(["gcc", "long.o", "-o", "built"])
    track.race({"the object": ["./built"], "tcc -run": runners["tcc -run"]}, program.input)
    print_costs(f"{statements:,} statements", costs)
    return costs


def long_programs(bench: Bench) -> None:
    size = 100 if bench.quick else 10_000
    short = race_long_program(bench.track, size, with_peers=True)
    long = race_long_program(bench.track, 10 * size, with_peers=False)
    for ours, theirs in ("imp-run", "tcc -run"), ("imp-build -c", "gcc -O0 -c"):
        ratio = short[ours].seconds / short[theirs].seconds
        bench.record(f"{size:,} statements: {ours} / {theirs}", ratio, 2)
        growth = f"ten times the statements: {ours}"
        bench.record(f"{growth}, time", long[ours].seconds / short[ours].seconds, 12)
        bench.record(f"{growth}, memory", long[ours].mebibytes / short[ours].mebibytes, 12)


def grammars(bench: Bench) -> None:
    track = bench.track
    shapes = {"wide": layered_grammar(100, 16), "deep": layered_grammar(1, 1666)}
    costs: dict[str, Cost] = {}
    for shape, text in shapes.items():
        command = [track.command("imp-grammar"), track.write(f"{shape}.gram", text)]
        costs |= track.race({shape: command}, "")
        bench.record(f"a {shape} grammar of 5,000 rules, seconds", costs[shape].seconds, 1)
    print_costs("5,000 rules", costs)


def load_languages(bench: Bench) -> None:
    track = bench.track
    samples: dict[str, list[float]] = {}
    for _ in range(track.repeats * SHORT_LAPS):
        for line in track.run([track.helper("front_end"), "load"]).decode().splitlines():
            name, seconds = line.split()
            samples.setdefault(name, []).append(float(seconds) * 1000)
    times = {name: statistics.median(each) for name, each in samples.items()}
    print_heading("language", "time to load")
    for name, milliseconds in times.items():
        print_row(name, f"{milliseconds:.2f} ms")
    worst = max(times, key=times.__getitem__)
    bench.record(f"the slowest language to load ({worst}), milliseconds", times[worst], 5)


def race_front_ends(track: Track, statements: int) -> dict[str, float]:
    """The median seconds of each front end for IMP, without starting, reading or loading."""
    by_hand = [track.helper("front_end"), track.write("long.imp", LongProgram(statements).imp)]
    commands = {"by hand": by_hand}
    for name in DESCRIBED_IMPS:
        commands[name] = [*by_hand, HERE.parent / "languages" / "descriptions" / name]
    laps = [
        {name: float(track.run(command)) for name, command in commands.items()}
        for _ in range(track.repeats * SHORT_LAPS)
    ]
    return {name: statistics.median(lap[name] for lap in laps) for name in commands}


def languages(bench: Bench) -> None:
    load_languages(bench)
    sizes = (10, 100) if bench.quick else (1000, 10_000, 100_000)
    times = {size: race_front_ends(bench.track, size) for size in sizes}
    print_heading("scan, parse, build", *times[sizes[0]])
    for size, row in times.items():
        print_row(f"{size:,} statements", *(f"{each * 1000:.2f} ms" for each in row.values()))
    for name in DESCRIBED_IMPS:
        for size, row in times.items():
            bench.record(f"{size:,} statements: {name} / by hand", row[name] / row["by hand"], 3)
        growth = times[sizes[-1]][name] / times[sizes[-2]][name]
        bench.record(f"ten times the statements: {name}, time", growth, 12)


def embedding(bench: Bench) -> None:
    track = bench.track
    for engine in "jit", "interp":
        command: Command = [track.helper("rerun"), engine, "1000" if bench.quick else "5000000"]
        nanoseconds = statistics.median(float(track.run(command)) for _ in range(track.repeats))
        bench.record(f"set, run and get from C ({engine}), nanoseconds", nanoseconds, 1000)
    growth = float(track.run([track.helper("cycles"), "20" if bench.quick else "5000"]))
    bench.record("memory gained in 5,000 compile-run-free cycles, KiB", growth, 1024)


def hosts(bench: Bench) -> None:
    track = bench.track
    programs: dict[str, str | Path] = {"libimp": track.helper("imp_host")}
    for name in "luajit", "lua5.4":
        flags = library_flags(track, name)
        track.run(["gcc", "-O2", HERE / "hosts" / "lua.c", *flags, "-o", f"{name}_host"])
        programs[name] = f"./{name}_host"

    def race(title: str, work: str, count: int, laps: int, at_most: float | None) -> dict[str, Cost]:
        size = str(min(count, 1000) if bench.quick else count)
        costs = track.race({name: [path, work, size] for name, path in programs.items()}, "", laps)
        print_costs(title, costs)
        ratio = costs["libimp"].seconds / costs["luajit"].seconds
        bench.record(f"a host, {title}: libimp / luajit", ratio, at_most)
        return costs

    race("one rule", "rules", 1, 4 * SHORT_LAPS, 1.0)
    costs = race("1,000 rules", "rules", 1000, 4 * SHORT_LAPS, 1.5)
    bench.record("the same in memory", costs["libimp"].mebibytes / costs["luajit"].mebibytes, 2)
    few = race("10,000 rules", "rules", 10_000, SHORT_LAPS, 1.3)["libimp"]
    many = race("100,000 rules", "rules", 100_000, 1, None)["libimp"]
    bench.record("ten times the rules, time", many.seconds / few.seconds, 12)
    bench.record("ten times the rules, memory", many.mebibytes / few.mebibytes, 12)
    race("50 million calls", "calls", 50_000_000, 1, 0.6)
    race("50 million externs", "externs", 50_000_000, 1, 0.5)


def short_jobs(bench: Bench) -> None:
    track = bench.track

    def contenders(job: Kernel) -> dict[str, Command]:
        return {"host": [track.helper("job"), job.source], "luajit": ["luajit", job.source.with_suffix(".lua")]}

    with use_processors(2):
        for length, at_most in jobs.TARGETS.items():
            if kernels := jobs.jobs_of(length, bench.kernels):
                (ratios,) = race_kernels(bench, kernels, contenders, [("host", "luajit")])
                record_means(bench, f"jobs of {length} ms: a host / luajit", ratios, at_most)


def pauses(bench: Bench) -> None:
    """The interpreter never pauses, so its figure is the machine's own noise."""
    track, seconds = bench.track, "0.01" if bench.quick else "0.6"
    engines = "default", "pausing", "interpreter"
    print_heading("the longest pause", *engines)
    with use_processors(2):
        for host in "callback", "frames":
            laps = [
                [float(track.run([track.helper("pauses"), host, engine, seconds])) for engine in engines]
                for _ in range(track.repeats)
            ]
            longest = [statistics.median(column) for column in zip(*laps)]
            print_row(host, *(f"{each:.2f} ms" for each in longest))
            bench.record(f"the longest pause ({host}), milliseconds", longest[0], 1)


def formula(bench: Bench) -> None:
    track, count = bench.track, "1000" if bench.quick else "50000000"
    track.run(["gcc", "-O2", HERE / "hosts" / "formula_muparser.c", "-lmuparser", "-o", "peer"])
    costs = track.race({"libimp": [track.helper("formula"), count], "muParser": ["./peer", count]}, "")
    print_costs("50 million formulas", costs)
    bench.record("a hot formula: libimp / muParser", costs["libimp"].seconds / costs["muParser"].seconds, 1)


SECTIONS: dict[str, Callable[[Bench], None]] = {
    "kernels": integer_kernels,
    "typed": typed_kernels,
    "arrays": against_fastest_c(Group.ARRAYS),
    "ordinary": against_fastest_c(Group.ORDINARY),
    "unseen": against_fastest_c(Group.UNSEEN),
    "recursion": against_fastest_c(Group.RECURSION),
    "data": partial(data_kernels, group=Group.DATA, title="data"),
    "unseen-data": partial(data_kernels, group=Group.UNSEEN_DATA, title="unseen data"),
    "interp": interpreter,
    "startup": startup,
    "long": long_programs,
    "grammar": grammars,
    "languages": languages,
    "embed": embedding,
    "hosts": hosts,
    "jobs": short_jobs,
    "pauses": pauses,
    "formula": formula,
}

KERNEL_SECTIONS = ("kernels", "typed", "arrays", "unseen", "recursion", "data", "unseen-data")


def llvm_version(track: Track) -> str:
    listing = track.build / "meson-info" / "intro-dependencies.json"
    dependencies = json.loads(listing.read_text(encoding="utf-8"))
    return next(str(entry["version"]) for entry in dependencies if entry["name"].lower() == "llvm")


def print_setting(track: Track) -> None:
    def first_line(*command: str) -> str:
        return track.run(command).decode().splitlines()[0].split(" -- ")[0]

    cpuinfo = Path("/proc/cpuinfo")
    text = cpuinfo.read_text(encoding="utf-8") if cpuinfo.exists() else ""
    model = re.search(r"^model name\s*: (.*)", text, re.MULTILINE)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    print(f"- {model[1] if model else platform.processor()}, {os.cpu_count()} processors,", end=" ")
    print(f"{memory:.0f} GiB, {platform.system()} {platform.machine()}")
    print(f"- LLVM {llvm_version(track)}; {first_line('gcc', '--version')};", end=" ")
    print(f"{first_line('luajit', '-v')}; {first_line('tcc', '-v')}")
    print(f"- medians of {track.repeats} runs, or {track.repeats * SHORT_LAPS} for the shortest")


def print_targets(targets: Sequence[Target]) -> None:
    width = max(len(target.what) for target in targets)
    print_heading("summary", "result", "target", width=width)
    for target in targets:
        verdict = ""
        if target.at_most is not None:
            verdict = f"{target.at_most:g}: {'met' if target.result <= target.at_most else 'MISSED'}"
        print_row(target.what, f"{target.result:.2f}", verdict, width=width)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    names = [kernel.name for kernel in KERNELS]
    parser.add_argument(
        "-k", "--kernel", action="append", choices=names, help="only this kernel; may be repeated"
    )
    parser.add_argument("-r", "--repeats", type=int, default=5, help="runs of each; 5 by default")
    parser.add_argument(
        "--quick", action="store_true", help="tiny sizes, only to check that the outputs agree"
    )
    arguments = parser.parse_args()
    for name in set(arguments.sections) - set(SECTIONS):
        parser.error(f"no section '{name}'; choose from {', '.join(SECTIONS)}")
    if arguments.repeats < 1:
        parser.error("--repeats must be at least 1")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    kernels = [each for each in KERNELS if not arguments.kernel or each.name in arguments.kernel]
    # On a shared machine one processor may be much slower than another, so all race on the same.
    with use_processors(1), tempfile.TemporaryDirectory(prefix="imp-bench-") as scratch:
        track = Track(Path(os.environ["IMP_BUILD_DIR"]), Path(scratch), arguments.repeats)
        bench = Bench(track, kernels, arguments.quick)
        print_setting(track)
        for name in arguments.sections or (KERNEL_SECTIONS if arguments.kernel else SECTIONS):
            SECTIONS[name](bench)
    if not arguments.quick:
        print_targets(bench.targets)


if __name__ == "__main__":
    try:
        main()
    except (BenchError, OSError) as error:
        sys.exit(f"bench: {error}")
