"""The ways in which a program can be run, all of which must give one result."""

from harness import CC, CommandTest

WAYS = {
    "default": [],
    "O0": ["-O0", "--no-fold"],
    "interp": ["--engine=interp"],
    "tiered": ["--engine=tiered", "--tier-threshold=1"],
    "object": None,
}


class EveryWayTest(CommandTest):
    def commands_for(self, program, *flags, ways=WAYS):
        """Yields each way's name, and a command that runs the program in it."""
        for way in ways:
            if WAYS[way] is not None:
                yield way, ["imp-run", "-w", *WAYS[way], *flags, program]
                continue
            self.check("imp-build", "-w", "-c", *flags, program, "-o", "program.o", err="")
            self.check(*CC, "program.o", "-o", "program")
            yield way, ["./program"]

    def check_every_way(self, program, *flags, ways=WAYS, **expectations):
        for way, command in self.commands_for(program, *flags, ways=ways):
            with self.subTest(program=str(program), way=way):
                self.check(*command, **expectations)
