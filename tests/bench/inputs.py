"""The inputs of the kernels that read more than their sizes. Each is made from a fixed seed."""

import json
import random
import string
from collections.abc import Sequence


def numbers(count: int) -> str:
    values = random.Random(1).choices(range(-(10**7), 10**7), k=count)
    return "\n".join(map(str, [count, *values])) + "\n"


def vocabulary(chance: random.Random, count: int) -> list[str]:
    return ["".join(chance.choices(string.ascii_lowercase, k=chance.randint(2, 10))) for _ in range(count)]


def prose(lines: int, different_words: int) -> str:
    """Lines of twelve words, which are as frequent as Zipf's law says."""
    chance = random.Random(1)
    weights = [1 / rank for rank in range(1, different_words + 1)]
    words = chance.choices(vocabulary(chance, different_words), weights, k=12 * lines)
    return "".join(" ".join(words[at : at + 12]).capitalize() + "\n" for at in range(0, len(words), 12))


def orders_in_json(lines: int, orders_in_line: int) -> str:
    chance = random.Random(1)
    words = vocabulary(chance, 1000)

    def phrase(length: int) -> str:
        return " ".join(chance.choices(words, k=length))

    def item() -> object:
        return {"name": phrase(2), "price": chance.randrange(10_000) / 100, "count": chance.randint(1, 9)}

    def order() -> object:
        return {
            "id": chance.randrange(10**6),
            "customer": {"name": phrase(2), "city": phrase(1)},
            "paid": chance.random() < 0.7,
            "note": f'{phrase(4)}\n"{phrase(2)}"' if chance.random() < 0.3 else None,
            "tags": chance.choices(words, k=chance.randint(0, 3)),
            "items": [item() for _ in range(chance.randint(1, 5))],
        }

    return "".join(json.dumps([order() for _ in range(orders_in_line)]) + "\n" for _ in range(lines))


def calculations(lines: int) -> str:
    """Assignments and expressions. No divisor is zero, and no variable feeds another, so all stay finite."""
    chance = random.Random(1)
    names = vocabulary(chance, 50)

    def number() -> str:
        return str(chance.randint(1, 20) if chance.random() < 0.5 else chance.randint(100, 999) / 100)

    def expression(depth: int) -> str:
        if depth == 0 or chance.random() < 0.15:
            return chance.choice(["", "", "", "-"]) + chance.choice([number(), chance.choice(names)])
        operator = chance.choice("+-*/")
        both = f"{expression(depth - 1)} {operator} {number() if operator == '/' else expression(depth - 1)}"
        return f"({both})" if chance.random() < 0.4 else both

    def assignment(name: str) -> str:
        return f"{name} = {number()} / {number()}\n"

    # Drawing each line afresh would take longer than the race.
    stock = [
        assignment(chance.choice(names)) if chance.random() < 0.2 else expression(4) + "\n"
        for _ in range(min(lines, 20_000))
    ]
    return "".join([*map(assignment, names), *chance.choices(stock, k=lines)])


def counted(lines: Sequence[str]) -> str:
    return "\n".join([str(len(lines)), *lines]) + "\n"


def revisions(pairs: int, lines: int) -> str:
    """Pairs of files. The second has short runs of lines replaced, removed or added."""
    chance = random.Random(1)
    words = vocabulary(chance, 1000)
    stock = [
        "    " * chance.randint(0, 3) + " ".join(chance.choices(words, k=chance.randint(0, 6)))
        for _ in range(10 * lines)
    ]

    def pair() -> str:
        old = chance.choices(stock, k=lines)
        new = old.copy()
        for _ in range(lines // 20):
            at = chance.randrange(len(new))
            new[at : at + chance.randint(0, 5)] = chance.choices(stock, k=chance.randint(0, 5))
        return counted(old) + counted(new)

    return "".join(pair() for _ in range(pairs))


def maze_and_trips(side: int, trips: int) -> str:
    chance = random.Random(1)
    inside = ["#" + "".join(chance.choices("#.", [3, 7], k=side - 2)) + "#" for _ in range(side - 2)]
    rows = ["#" * side, *inside, "#" * side]
    free = [f"{x} {y}" for y, row in enumerate(rows) for x, cell in enumerate(row) if cell == "."]
    return counted(rows) + "".join(" ".join(chance.sample(free, 2)) + "\n" for _ in range(trips))


def documents_and_queries(documents: int, queries: int) -> str:
    """A document is five lines of prose, and a query is one to three words of some document."""
    chance = random.Random(1)
    lines = prose(5 * documents, documents).splitlines()
    texts = [" ".join(lines[at : at + 5]) for at in range(0, len(lines), 5)]
    asked = [chance.sample(chance.choice(texts).split(), chance.randint(1, 3)) for _ in range(queries)]
    return counted(texts) + "".join(" ".join(words) + "\n" for words in asked)


def tables_in_csv(orders: int, customers: int, products: int) -> str:
    """Customers, products and orders. One order in a hundred names no known customer."""
    chance = random.Random(1)
    words = [word.capitalize() for word in vocabulary(chance, 2000)]

    def phrase(length: int) -> str:
        return " ".join(chance.choices(words, k=length))

    def order(number: int) -> str:
        date = f"2024-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}"
        customer, product = chance.randrange(customers * 101 // 100), chance.randrange(products)
        return f"{number},{date},C{customer:06},P{product:05},{chance.randint(1, 12)}\n"

    tables = (
        (f"C{number:06},{phrase(2)},{phrase(1)}\n" for number in range(customers)),
        (f"P{number:05},{phrase(3)},{chance.randint(50, 20_000)}\n" for number in range(products)),
        map(order, range(orders)),
    )
    return "".join("".join(rows) + "\n" for rows in tables)
