"""Short jobs: kernels of many kinds, at sizes that take LuaJIT about 25 and 100 milliseconds."""

from collections.abc import Iterable
from dataclasses import replace

from workloads import Kernel

# Each length, with the most that a host may take over LuaJIT's time.
TARGETS = {25: 2.2, 100: 0.9}

SIZES = {
    "collatz": ("49000", "180000"),
    "mandelbrot": ("300", "620"),
    "fibonacci": ("32", "35"),
    "sieve": ("200000 11", "200000 48"),
    "quicksort": ("100000", "430000"),
    "matrix": ("220", "360"),
    "distance": ("2700", "5700"),
    "table": ("16384 32", "16384 150"),
    "bodies": ("120000", "510000"),
    "life": ("150 33", "150 150"),
    "counts": ("9800 5000", "53000 5000"),
    "json": ("17 200", "84 200"),
    "maze": ("100 24", "100 120"),
    "calculator": ("3700", "18000"),
}


def jobs_of(milliseconds: int, kernels: Iterable[Kernel]) -> list[Kernel]:
    column = list(TARGETS).index(milliseconds)
    return [replace(kernel, size=SIZES[kernel.name][column]) for kernel in kernels if kernel.name in SIZES]
