"""The evaluator's values: int, float, bool, bytes for a text, list, dict and Fields."""

import ctypes
import math

import syntax as s

RANGES = {s.BYTE: range(256), s.INT16: range(-(2**15), 2**15), s.INT32: range(-(2**31), 2**31), s.INT: range(-(2**63), 2**63)}
ESCAPES = {"\n": "\\n", "\t": "\\t", "\r": "\\r", "\0": "\\0", '"': '\\"', "\\": "\\\\"}


class Failure(Exception):
    """A run-time error. `guard` is a condition under which `statement` would have got further.
    If an index was at fault, `selector` has it, and any of `keys` would have served."""

    def __init__(self, code, guard=None, selector=None, keys=()):
        super().__init__(code)
        self.code, self.guard, self.selector, self.keys = code, guard, selector, keys
        self.statement = None


class Unsuitable(Exception):
    """The program does too much work, or something whose result the manual leaves open."""


class Fields(dict):
    def __init__(self, record, fields):
        super().__init__(fields)
        self.record = record


def zero(type):
    match type:
        case s.Array():
            return []
        case s.Map():
            return {}
        case s.Record():
            return Fields(type, {name: zero(field) for name, field in type.fields.items()})
    return {s.INT: 0, s.REAL: 0.0, s.BOOL: False, s.TEXT: b""}[s.read_as(type)]


def copy(value):
    if isinstance(value, list):
        return [copy(element) for element in value]
    if isinstance(value, dict):
        parts = {key: copy(part) for key, part in value.items()}
        return Fields(value.record, parts) if isinstance(value, Fields) else parts
    return value


def size(value):
    if isinstance(value, (list, dict)):
        return 1 + sum(map(size, value.values() if isinstance(value, dict) else value))
    return 1 + len(value) // 16 if isinstance(value, bytes) else 1


def fit(value, type, wraps, code="out-of-range"):
    """What a place of this type keeps of the value."""
    if type == s.REAL32:
        return ctypes.c_float(value).value
    limits = RANGES.get(type)
    if limits is None or value in limits:
        return value
    if not wraps:
        raise Failure(code)
    return (value - limits.start) % (limits.stop - limits.start) + limits.start


def equal(a, b):
    """Python's own == takes a NaN inside a list to equal itself."""
    if isinstance(a, list):
        return len(a) == len(b) and all(map(equal, a, b))
    if isinstance(a, dict):
        return a.keys() == b.keys() and all(equal(a[key], b[key]) for key in a)
    return a == b


def sort_key(value):
    if isinstance(value, Fields):
        return [sort_key(field) for field in value.values()]
    if isinstance(value, dict):
        return 0
    if isinstance(value, list):
        return [sort_key(element) for element in value]
    if isinstance(value, float):
        return (1, 0) if math.isnan(value) else (0, value)
    return value


def characters(text):
    """A byte that is no part of a UTF-8 character stands alone."""
    return [character.encode(errors="surrogateescape") for character in text.decode(errors="surrogateescape")]


def _escape(character):
    if len(character) > 1:
        return character.decode()
    plain = chr(character[0])
    return ESCAPES.get(plain) or (plain if " " <= plain <= "~" else f"\\x{character[0]:02X}")


def quote(text):
    return f'"{"".join(map(_escape, characters(text)))}"'.encode()


def _inner(value):
    return quote(value) if isinstance(value, bytes) else render(value)


def render(value):
    """As `write` does."""
    if isinstance(value, bytes):
        return value
    if isinstance(value, Fields):
        return b"%s(%s)" % (value.record.name.encode(), b", ".join(map(_inner, value.values())))
    if isinstance(value, dict):
        return b"{%s}" % b", ".join(_inner(key) + b": " + _inner(part) for key, part in value.items())
    if isinstance(value, list):
        return b"[%s]" % b", ".join(map(_inner, value))
    return repr(value).lower().encode()
