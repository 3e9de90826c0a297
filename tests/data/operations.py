"""The operators and built-in functions that only compute a value from values."""

import ctypes
import ctypes.util
import math
import operator
import re

import syntax as s
from values import RANGES, Failure, Unsuitable, characters, equal, render

LIBM = dict.fromkeys("asin acos atan sinh cosh tanh log2 log10".split(), 1) | {"hypot": 2}


def require(condition, code, guard=None):
    if not condition:
        raise Failure(code, guard)


def _from_libm(name, count):
    """Python's own raise exceptions, and its hypot rounds differently."""
    return ctypes.CFUNCTYPE(*[ctypes.c_double] * (count + 1))((name, _libm))


_libm = ctypes.CDLL(ctypes.util.find_library("m"))


def _divide(a, b):
    if isinstance(a, float):
        return a / b if b != 0 else a * math.copysign(math.inf, b)
    require(b != 0, "division-by-zero")
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _is_in(part, whole):
    return any(equal(part, element) for element in whole) if isinstance(whole, list) else part in whole


def _is_int(text):
    if text != text.strip() and _is_int(text.strip()):
        raise Unsuitable
    return bool(re.fullmatch(rb"[+-]?\d+", text)) and int(text) in RANGES[s.INT]


def _is_real(text):
    try:
        value = float(text)
    except ValueError:
        return False
    is_plain = re.fullmatch(rb"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text) and math.isfinite(value)
    if not is_plain and text not in (b"inf", b"-inf", b"nan"):
        raise Unsuitable
    return True


def _int(text):
    require(_is_int(text), "invalid-number")
    return int(text)


def _real(value):
    require(isinstance(value, int) or _is_real(value), "invalid-number")
    return float(value)


def _slice(whole, start, count):
    require(start >= 0 and count >= 0 and start + count <= len(whole), "out-of-bounds")
    return whole[start : start + count]


def _find(text, part, start=0):
    require(0 <= start <= len(text), "out-of-bounds")
    return text.find(part, start)


def _fixed(number, places):
    require(0 <= places <= 20, "out-of-range")
    return b"%.*f" % (places, number)


def _char(code):
    require(0 <= code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF, "out-of-range")
    return chr(code).encode()


def _split(text, separator=None):
    return characters(text) if separator == b"" else text.split(separator)


def _padding(text, width):
    return b" " * (width - sum(not 0x80 <= byte < 0xC0 for byte in text))


def _fail(_message):
    raise Failure("failed")


OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "&": operator.and_,
    "=": equal,
    "<>": lambda a, b: not equal(a, b),
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "in": _is_in,
}

FUNCTIONS = {
    "len": len,
    "slice": _slice,
    "get": dict.get,
    "keys": list,
    "text": render,
    "fixed": _fixed,
    "char": _char,
    "int": _int,
    "real": _real,
    "is_int": _is_int,
    "is_real": _is_real,
    "split": _split,
    "join": lambda parts, separator: separator.join(parts),
    "trim": bytes.strip,
    "lower": bytes.lower,
    "upper": bytes.upper,
    "starts_with": bytes.startswith,
    "ends_with": bytes.endswith,
    "replace": lambda text, old, new: text.replace(old, new) if old else text,
    "find": _find,
    "repeat": operator.mul,
    "pad_left": lambda text, width: _padding(text, width) + text,
    "pad_right": lambda text, width: text + _padding(text, width),
    "fail": _fail,
    **{name: _from_libm(name, count) for name, count in LIBM.items()},
}
