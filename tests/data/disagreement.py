"""How a property fails."""

import itertools


class Disagreement(Exception):
    """`subject` is the same for every failure of one kind, which shrinking must keep."""

    def __init__(self, subject, details):
        super().__init__(f"{subject}\n{details}")
        self.subject = subject


def difference(expected, found):
    for number, (wanted, line) in enumerate(itertools.zip_longest(expected.split(b"\n"), found.split(b"\n")), 1):
        if wanted != line:
            return f"line {number}\n  expected {wanted}\n  found    {line}"
    return "the same output"
