"""Runs tests/programs and the examples."""

from harness import BUILD, ROOT
from ways import EveryWayTest, program_tests

EXAMPLES = {
    "gcd.imp": ([], "21\n"),
    "factorial.imp": ([], "479001600\n"),
    "collatz.imp": ([], "837799\n524\n"),
    "primes.imp": ([], "41\n43\n47\n"),
    "square-root.imp": ([], "root\t-> 44\n"),
    "divide.imp": (["-Da=47", "-Db=5"], "a\t-> 2\nb\t-> 5\nquotient\t-> 9\n"),
    "fibonacci.fs": ([], "34\n55\n89\n"),
    "digits.fs": ([], "3\n"),
    "sort.impx": ([], "-> [-4, 3, 5, 5, 9, 15, 26, 31]\n"),
    "sieve.impx": ([], "78498 primes below 1000000\n"),
    "queens.impx": ([], " . . . Q . . . .\n92 solutions\n"),
    "words.impx": ([], "1 12\n"),
    "hash.impx": ([], "731708697 735219457 32\n"),
    "mandelbrot.impx": ([], "\n...###################################################+----....\n"),
}

HOSTS = {
    "smallest": "42\n",
    "rules": "2050731 years in all; the budget stopped 10000 records\n",
    "callbacks": "sample 2 was 95\nsample 5 was -30\n2 changed, to 34 and 14\n",
    "stages": "(assign (variable) (binary (variable) (number 7)))",
    "no_source": "144\n",
}


class Programs(EveryWayTest):
    def test_programs(self):
        for path, flags, expectations in program_tests():
            self.check_every_way(path, *flags, **expectations)

    def test_examples(self):
        folder = ROOT / "examples"
        programs = {path.name for path in folder.iterdir() if path.is_file()}
        self.assertEqual(programs, {*EXAMPLES, "statistics.impx"})  # which a host calls
        for name, (flags, output) in EXAMPLES.items():
            self.check("imp-inspect", *flags, folder / name, err="")
            ways = ["default", "tiered", "object"]
            self.check_every_way(folder / name, *flags, ways=ways, stdin="12", out_has=output)

    def test_example_hosts(self):
        sources = (ROOT / "examples" / "hosts").glob("*.c")
        self.assertEqual({path.stem for path in sources}, set(HOSTS))
        for name, output in HOSTS.items():
            self.check(BUILD / "examples" / "hosts" / name, cwd=ROOT, out_has=output, err="")
