"""The inputs of the kernels that read more than their sizes. Each is made from a fixed seed."""

import json
import random
import string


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
