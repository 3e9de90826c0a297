"""What must hold of one program, in each engine."""

import itertools
from collections import Counter
from functools import cached_property
from random import Random

import executable
from disagreement import Disagreement, difference
from evaluator import Dangling, Run
from generator import CALLS
from host import MAY_BE_STANDALONE, MUST_BE_METERED, WRAPS, Engine, Host
from in_use import Verdict, verdict_of
from spelling import source_of
from values import Unsuitable

LIMITS_TRIED = 8
MAX_FAILING_ALLOCATIONS = 300


class Trial:
    """All that is drawn here follows from the seed alone, and so stays as a program shrinks."""

    def __init__(self, program, seed):
        self.program, self.seed, self.source = program, seed, source_of(program)
        random = Random(f"trial {seed}")
        self.limits_steps, self.limits_memory, self.fails_allocations = (random.random() < p for p in (0.4, 0.5, 0.3))
        self.runs_only_main = random.random() < 0.15
        self.may_be_standalone = self.runs_only_main and not any(function.is_extern for function in program.functions)
        self.victim = "main" if self.runs_only_main else random.choice(["main", "first", "second"])
        self.fractions = [random.random() for _ in range(LIMITS_TRIED)]
        self.first_answers = {}
        self.features = Counter()

    def check(self, engines, is_built):
        with Host() as self.host:
            for engine in engines:
                if not self.compile(engine):
                    return
                (self.check_refusal if self.may_be_refused else self.check_engine)(engine)
                leaked = self.host.free_all().live_bytes
                self.require(leaked == 0, "memory leaked", f"{leaked} bytes")
        if is_built and not self.may_be_refused:
            self.features["executable"] += 1
            executable.check(self.program, self.seed, self.expected[0], self.first_answers["calls", 0].message)

    def require(self, condition, subject, details=""):
        if not condition:
            raise Disagreement(subject, f"{self.host.story()}{details}")

    def compile(self, engine):
        flags = WRAPS * self.program.wraps | MUST_BE_METERED * self.limits_steps | MAY_BE_STANDALONE * self.may_be_standalone
        answer = self.host.compile(self.source, engine, self.seed * len(Engine) + engine, flags)
        self.is_metered = b"unmetered" not in answer.output
        verdict = verdict_of(self.program, follows_externs=False)
        allowed = {Verdict.SAFE: ["none"], Verdict.EITHER: ["none", "in-use"], Verdict.IN_USE: ["in-use"]}[verdict]
        self.require(answer.code in allowed, f"compiling gave {answer.code}, not {allowed[0]}", answer.message.decode())
        self.features[engine.name if answer.code == "none" else "in-use"] += 1
        return answer.code == "none"

    def check_engine(self, engine):
        # The tiered engine allocates whenever it compiles.
        allocates_evenly = engine != Engine.TIERED
        self.check_calls(allocates_evenly)
        if not self.runs_only_main:
            if self.limits_steps:
                self.check_step_limits()
            if self.limits_memory:
                self.check_memory_limits()
            if self.fails_allocations and allocates_evenly:
                self.check_failing_allocations()
            if allocates_evenly:
                self.check_repetition()

    @cached_property
    def may_be_refused(self):
        return verdict_of(self.program, follows_externs=True) > verdict_of(self.program, follows_externs=False)

    def check_refusal(self, _engine):
        """All goes as usual until the host is refused a call, which must come before any reference dangles."""
        self.new_run()
        run = Run(self.program)
        for number, name in enumerate(self.calls):
            answer = self.host.call(name)
            self.compare_engines(("calls", number), answer)
            if answer.code == "misuse":
                self.features["refusal"] += 1
                return
            try:
                self.compare(run.call(name), answer)
            except Dangling:
                self.require(False, "a reference dangles after the host has called back")
            except Unsuitable:
                return

    def new_run(self):
        self.require(self.host.new_run(self.program.input).status == 0, "no run was made")

    def compare(self, expected, answer):
        details = f"expected {expected.code}, found {answer.code} {answer.message}\n{difference(expected.output, answer.output)}"
        self.require((answer.code, answer.status == 0) == (expected.code, expected.code == "none"), "the ending differs", details)
        self.require(answer.output == expected.output, "the output differs", details)
        self.require(not self.is_metered or answer.steps == expected.steps, "the steps differ", f"{expected.steps}, not {answer.steps}")

    def compare_engines(self, occasion, answer):
        first = self.first_answers.setdefault(occasion, answer)
        details = f"the first engine: {first.message}\nthis one: {answer.message}\n{difference(first.output, answer.output)}"
        self.require((answer.message, answer.output) == (first.message, first.output), "the engines differ", details)

    @property
    def calls(self):
        return ["main", "main"] if self.runs_only_main else CALLS

    @cached_property
    def expected(self):
        run = Run(self.program)
        try:
            outcomes = [run.call(name) for name in self.calls]
        except Dangling:
            raise Disagreement("a reference dangles in an accepted program", "") from None
        self.features += run.features
        return outcomes

    def check_calls(self, allocates_evenly):
        """A failed call leaves the vars whole, and a run that is used again does not grow."""
        self.new_run()
        live_bytes = []
        for _ in range(3):
            for number, (name, expected) in enumerate(zip(self.calls, self.expected)):
                answer = self.host.call(name)
                self.compare(expected, answer)
                self.compare_engines(("calls", number), answer)
            live_bytes.append(self.host.reset_run().live_bytes)
        self.require(not allocates_evenly or live_bytes[2] <= live_bytes[1], "memory grows from call to call", live_bytes)

    def check_repetition(self):
        """Memory that is lost in a call may be swept up at its end, so only the peak shows it."""
        run = Run(self.program)
        if self.program.input or not _succeeds(lambda: run.call("again", 2)):
            return
        peaks = []
        for count in 3, 6:
            self.new_run()
            peaks.append(self.host.call("again", argument=count).peak_bytes)
        self.features["repetition"] += 1
        self.require(peaks[1] <= peaks[0], "memory grows within a call", peaks)

    # Calls that are cut short. Each starts from the state that `restart` makes.

    def restarted_model(self):
        run = Run(self.program)
        run.call("restart")
        return run

    def interrupted(self, **limit):
        """The answers of the victim and of `show` after it."""
        self.new_run()
        self.host.call("restart")
        return self.host.call(self.victim, **limit), self.host.call("show")

    @cached_property
    def uninterrupted(self):
        """The victim's outcome, and every state of the vars on its way. None if that is too much work."""
        run = self.restarted_model()
        run.states = set()
        try:
            return run.call(self.victim), run.states
        except Unsuitable:
            return None

    def check_step_limits(self):
        if not self.uninterrupted:
            return
        for max_steps in sorted({int(fraction * self.uninterrupted[0].steps) for fraction in self.fractions}):
            run = self.restarted_model()
            answer, state = self.interrupted(max_steps=max_steps)
            self.features[answer.code] += 1
            self.compare(run.call(self.victim, max_steps=max_steps), answer)
            self.compare(run.call("show"), state)
            self.compare_engines(("steps", max_steps), answer)

    def check_cut_short(self, code, answer, state):
        """The evaluator knows no sizes, but the call must have stopped somewhere on its way."""
        expected, states = self.uninterrupted
        if answer.code == code:
            self.features[code] += 1
            self.require(expected.output.startswith(answer.output), "the output differs", difference(expected.output, answer.output))
        else:
            self.compare(expected, answer)
        self.require(state.code == "none" and state.output in states, "the vars are not whole", f"{answer.message}\n{state.output}")

    def check_memory_limits(self):
        """A search for the least limit that suffices, which meets the allocations near the peak, and then lower limits."""
        if not self.uninterrupted:
            return

        def suffices(max_memory):
            answer, state = self.interrupted(max_memory=max_memory)
            self.check_cut_short("memory-limit", answer, state)
            self.compare_engines(("memory", max_memory), answer)
            self.compare_engines(("state", max_memory), state)
            return answer.code != "memory-limit"

        low, high = 0, next(limit for limit in (512 << n for n in itertools.count()) if suffices(limit))
        while high - low > 8:
            middle = (low + high) // 2
            low, high = (low, middle) if suffices(middle) else (middle, high)
        for fraction in self.fractions:
            suffices(int(high * (1 - fraction**2)))

    def check_failing_allocations(self):
        if not self.uninterrupted:
            return
        count = self.interrupted()[0].allocations
        for number in range(1, count + 1, 1 + count // MAX_FAILING_ALLOCATIONS):
            self.check_cut_short("out-of-memory", *self.interrupted(failing_allocation=number))


def _succeeds(call):
    try:
        return call().code == "none"
    except Unsuitable:
        return False
