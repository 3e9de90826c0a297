"""The work that is measured: the kernels' inputs, long programs and large grammars."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Flag, auto
from pathlib import Path

from inputs import (
    calculations,
    documents_and_queries,
    maze_and_trips,
    numbers,
    orders_in_json,
    prose,
    revisions,
    tables_in_csv,
)

HERE = Path(__file__).resolve().parent


class Group(Flag):
    INTEGER = auto()
    TYPED = auto()  # needs reals, text or narrow arrays
    ARRAYS = auto()
    ORDINARY = auto()  # filters, hashes, parsers, geometry and graphs, written the obvious way
    UNSEEN = auto()  # of such kinds too, but nothing may be tuned on these
    RECURSION = auto()
    DATA = auto()  # on records, texts, maps and arrays that grow; the twin is NAME.cpp
    UNSEEN_DATA = auto()  # on such data too, but nothing may be tuned on these


@dataclass(frozen=True)
class Kernel:
    """A program in kernels/, with twins NAME.c and NAME.lua. Lua's numbers hold every value exactly."""

    file: str
    size: str  # 0.3 seconds or more under gcc -O2
    quick_size: str
    groups: Group
    is_io: bool = False
    input_from_sizes: Callable[..., str] | None = None  # by default the sizes are the input

    @property
    def source(self) -> Path:
        return HERE / "kernels" / self.file

    @property
    def name(self) -> str:
        return self.source.stem

    def input(self, quick: bool) -> str:
        size = self.quick_size if quick else self.size
        if self.input_from_sizes:
            return self.input_from_sizes(*map(int, size.split()))
        return f"{size}\n"


INTEGER, TYPED, ARRAYS, ORDINARY, UNSEEN, RECURSION, DATA, UNSEEN_DATA = Group.__members__.values()

KERNELS = (
    Kernel("gcd.imp", "3500", "60", INTEGER),
    Kernel("primes.imp", "1800000", "5000", INTEGER),
    Kernel("collatz.imp", "1400000", "2000", INTEGER),
    Kernel("triples.imp", "1300", "60", INTEGER),
    Kernel("coins.imp", "80000000", "10000", INTEGER),
    Kernel("mandelbrot.imp", "1750", "40", INTEGER),
    Kernel("fibonacci.impx", "41", "20", INTEGER | RECURSION),
    Kernel("stairs.impx", "32", "12", RECURSION),
    Kernel("print.imp", "5000000", "10000", INTEGER, is_io=True),
    Kernel("read.imp", "4000000", "10000", INTEGER, is_io=True, input_from_sizes=numbers),
    Kernel("sieve.impx", "200000 600", "1000 3", INTEGER | ARRAYS),
    Kernel("quicksort.impx", "3000000", "5000", INTEGER | ARRAYS),
    Kernel("matrix.impx", "700", "20", INTEGER | ARRAYS),
    Kernel("queens.impx", "13", "7", INTEGER | ARRAYS),
    Kernel("distance.impx", "13000", "200", INTEGER | ARRAYS),
    Kernel("table.impx", "16384 1200", "256 3", ARRAYS),
    Kernel("shuffle.impx", "3000 70000", "100 5", ARRAYS),
    Kernel("bodies.impx", "4000000", "1000", TYPED | ARRAYS),
    Kernel("escape.impx", "1700", "30", TYPED),
    Kernel("words.impx", "2500000", "100", TYPED),
    Kernel("spectral.impx", "2200", "30", TYPED | ARRAYS),
    Kernel("sharpen.impx", "500 700", "50 3", TYPED | ARRAYS),
    Kernel("stencil.impx", "1000 300000", "100 50", ARRAYS),
    Kernel("dot.impx", "3000 150", "100 2", ARRAYS),
    Kernel("knapsack.impx", "3000 200000", "300 50", ARRAYS),
    Kernel("paths.impx", "250 30", "30 2", ARRAYS),
    Kernel("life.impx", "150 4000", "30 5", ARRAYS),
    Kernel("levels.impx", "10000 30000", "200 1100", ARRAYS),
    Kernel("gray.impx", "20000 25000", "200 9", ARRAYS),
    Kernel("smooth.impx", "10000 25000", "200 9", ARRAYS),
    Kernel("plate.impx", "120 15000", "20 5", ARRAYS),
    Kernel("blend.impx", "20000 15000", "200 9", ARRAYS),
    Kernel("rising.impx", "30000", "300", ARRAYS),
    Kernel("radix.impx", "20000 1000", "300 2", ARRAYS),
    Kernel("groups.impx", "20000 800", "300 2", ARRAYS),
    Kernel("trees.impx", "13 8000", "5 12", DATA),
    Kernel("counts.impx", "300000 50000", "300 500", DATA, input_from_sizes=prose),
    Kernel("json.impx", "120 1000", "3 20", DATA, input_from_sizes=orders_in_json),
    Kernel("rays.impx", "1300", "30", DATA),
    Kernel("dijkstra.impx", "50000 25", "300 3", DATA),
    Kernel("cache.impx", "10000 2500000", "50 3000", DATA),
    Kernel("report.impx", "16 40000", "2 200", DATA),
    Kernel("entities.impx", "5000 20000", "100 300", DATA),
    Kernel("calculator.impx", "550000", "100", UNSEEN_DATA, input_from_sizes=calculations),
    Kernel("diff.impx", "160 3000", "3 100", UNSEEN_DATA, input_from_sizes=revisions),
    Kernel("maze.impx", "400 250", "20 10", UNSEEN_DATA, input_from_sizes=maze_and_trips),
    Kernel("search.impx", "20000 8000", "50 30", UNSEEN_DATA, input_from_sizes=documents_and_queries),
    Kernel("join.impx", "500000 50000 2000", "500 100 20", UNSEEN_DATA, input_from_sizes=tables_in_csv),
    Kernel("checkout.impx", "1000000 8", "300 4", UNSEEN_DATA),
    Kernel("convolve.impx", "500 46", "20 1", ORDINARY),
    Kernel("kmeans.impx", "50000 440", "100 3", ORDINARY),
    Kernel("fir.impx", "50000 32 190", "200 32 2", ORDINARY),
    Kernel("sha256.impx", "100000 780", "500 2", ORDINARY),
    Kernel("crc.impx", "100000 1200", "2000 3", ORDINARY),
    Kernel("blur.impx", "500 2 35", "20 2 1", ORDINARY),
    Kernel("product.impx", "670", "20", ORDINARY),
    Kernel("scanner.impx", "200000 80", "1000 2", ORDINARY),
    Kernel("base64.impx", "100000 2000", "1000 3", ORDINARY),
    Kernel("polygon.impx", "100 2200000", "20 300", ORDINARY),
    Kernel("closest.impx", "25500", "120", ORDINARY),
    Kernel("pagerank.impx", "20000 1100", "200 5", ORDINARY),
    Kernel("fft.impx", "4096 4200", "128 3", ORDINARY),
    Kernel("insertion.impx", "32 640000", "32 20", ORDINARY),
    Kernel("dither.impx", "500 205", "24 2", UNSEEN),
    Kernel("biquad.impx", "48000 8 470", "200 8 2", UNSEEN),
    Kernel("bilateral.impx", "400 24", "12 1", UNSEEN),
    Kernel("rc4.impx", "100000 960", "1000 3", UNSEEN),
    Kernel("xtea.impx", "10000 305", "30 2", UNSEEN),
    Kernel("luhn.impx", "20000 1100", "100 3", UNSEEN),
    Kernel("glob.impx", "10000 140", "40 2", UNSEEN),
    Kernel("dates.impx", "10000 1160", "100 2", UNSEEN),
    Kernel("markup.impx", "3000 610", "20 2", UNSEEN),
    Kernel("hull.impx", "5000 1680", "80 2", UNSEEN),
    Kernel("simplify.impx", "20000 245", "150 2", UNSEEN),
    Kernel("raster.impx", "400 12400", "30 20", UNSEEN),
    Kernel("components.impx", "20000 1300", "300 3", UNSEEN),
    Kernel("schedule.impx", "10000 760", "150 3", UNSEEN),
)


class LongProgram:
    """Random assignments, branches and short loops over 40 variables, in IMP and in C.

    Every value comes from the input, so nothing folds away. Each variable has a bound on its
    magnitude and is divided down when that grows large, so nothing overflows.
    """

    VARIABLES = tuple(f"v{number}" for number in range(40))
    LARGEST_INPUT = 10**6
    LARGE = 2**40
    TURNS = 6

    def __init__(self, statements: int) -> None:
        self._random = random.Random(1)
        self._bounds = dict.fromkeys(self.VARIABLES, self.LARGEST_INPUT)
        self._statements = 0
        values = [self._random.randint(1, self.LARGEST_INPUT) for _ in self.VARIABLES]
        inputs = ("turns", *self.VARIABLES)
        lines = [(f"read({name})", f"{name} = read_integer();") for name in inputs]
        while self._statements < statements:
            lines.append(self._statement())
        lines += [(f"print({name})", f"print_integer({name});") for name in self.VARIABLES]

        self.input = " ".join(map(str, [self.TURNS, *values])) + "\n"
        self.imp = "begin\n" + ";\n".join(imp for imp, _ in lines) + "\nend\n"
        self.c = (
            (HERE / "kernels" / "twin.h").read_text(encoding="utf-8")
            + f"int main(void)\n{{\nint64_t i, {', '.join(inputs)};\n"
            + "\n".join(c for _, c in lines)
            + "\nreturn 0;\n}\n"
        )

    def _statement(self) -> tuple[str, str]:
        kind = self._random.randrange(24)
        if kind == 0:
            return self._loop()
        return self._branch() if kind < 4 else self._assignment()

    def _assignment(self, certain: bool = True) -> tuple[str, str]:
        self._statements += 1
        target, a, b = self._random.sample(self.VARIABLES, 3)
        small = self._random.randint(2, 9)
        bounds = self._bounds
        value, bound = self._random.choice(
            [
                (f"{target} + {a}", bounds[target] + bounds[a]),
                (f"{target} - {a} + {small}", bounds[target] + bounds[a] + small),
                (f"{a} * {small} - {target}", bounds[a] * small + bounds[target]),
                (f"{a} + {b}", bounds[a] + bounds[b]),
            ]
        )
        if bound > self.LARGE:
            divisor = self._random.randint(100, 999)
            value, bound = f"({value}) / {divisor} + {small}", bound // divisor + small
        bounds[target] = bound if certain else max(bound, bounds[target])
        return f"{target} := {value}", f"{target} = {value};"

    def _branch(self) -> tuple[str, str]:
        self._statements += 1
        a, b = self._random.sample(self.VARIABLES, 2)
        yes, no = self._assignment(certain=False), self._assignment(certain=False)
        return (
            f"if {a} < {b} then {yes[0]} else {no[0]} endif",
            f"if ({a} < {b}) {yes[1]} else {no[1]}",
        )

    def _loop(self) -> tuple[str, str]:
        self._statements += 2
        target, a = self._random.sample(self.VARIABLES, 2)
        self._bounds[target] += self._bounds[a] * self.TURNS
        return (
            f"for i from 1 to turns do {target} := {target} + {a} / i done",
            f"for (i = 1; i <= turns; i++) {target} = {target} + {a} / i;",
        )


def layered_grammar(languages: int, levels: int) -> str:
    """An LL(1) grammar of expression languages, each with 3 * levels + 2 rules.

    FOLLOW sets grow with the levels, so one deep language is far harder than many shallow ones.
    """

    def rules() -> Iterator[str]:
        for n in range(languages):
            yield f"Start -> keyword{n} E{n}x0"
        for n in range(languages):
            for level in range(levels):
                operand, tail = f"E{n}x{level + 1}", f"T{n}x{level}"
                yield f"E{n}x{level} -> {operand} {tail}"
                yield f"{tail} -> op{level} {operand} {tail} | eps"
            yield f"E{n}x{levels} -> number"

    return "\n".join(rules()) + "\n"
