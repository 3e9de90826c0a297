"""Random loops as built objects. IMP_LOOP_SEEDS gives the first seed and how many to try."""

import os
import platform

from harness import BUILD, CC, ROOT, CommandTest

FIRST, COUNT = map(int, os.environ.get("IMP_LOOP_SEEDS", "11 12").split())
HOST = [f"loops/{name}.c" for name in ("aimed", "call", "elements", "object_host", "shape")] + ["random/text.c"]


class Objects(CommandTest):
    def compare(self, compiler, target, *launchers):
        includes = [f"-I{ROOT / 'include'}", f"-I{ROOT / 'tests'}"]
        sources = [ROOT / "tests" / name for name in HOST]
        self.check(*compiler, "-std=c11", "-D_XOPEN_SOURCE=700", "-O1", "-c", *includes, *sources)
        host = [source.stem + ".o" for source in sources]
        for seed in range(FIRST, FIRST + COUNT):
            transcript = self.check(BUILD / "tests/loops/transcribe_loops", seed).stdout
            if not transcript:
                continue
            flags, *expected = transcript.splitlines()
            self.check("imp-build", "-w", "-c", *target, *flags.split(), "p.impx")
            self.check(*compiler, *host, "p.o", "-lm", "-o", "host")
            for launcher in launchers:
                with self.subTest(seed=seed, launcher=launcher):
                    self.assert_same(expected, self.check(*launcher, "./host", seed).stdout.splitlines())

    def assert_same(self, expected, found):
        """Shows only the first difference, since a whole diff takes minutes."""
        for number, (wanted, line) in enumerate(zip(expected, found)):
            if line != wanted:
                self.assertEqual(line, wanted, "\n".join(expected[max(number - 5, 0) : number]))
        self.assertEqual(len(found), len(expected))

    def test_this_processor(self):
        self.compare(CC, [], [])

    def test_x86_64_with_and_without_avx2(self):
        if platform.machine() != "x86_64":
            self.skipTest("another processor")
        qemu = self.tool("qemu-x86_64")
        self.compare(CC, [], [qemu, "-cpu", "qemu64"], [qemu, "-cpu", "max"])

    def test_aarch64(self):
        compiler = [self.tool("aarch64-linux-gnu-gcc"), "-static"]
        self.compare(compiler, ["--target=aarch64-linux-gnu"], [self.tool("qemu-aarch64")])
