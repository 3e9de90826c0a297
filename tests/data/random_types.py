"""Draws the few types of one program, so that its values often meet others of their type."""

import syntax as s

FIELD_NAMES = ["a", "b", "c", "items", "name", "to", "end", "in", "from"]
SCALARS = [s.INT, s.INT, s.TEXT, s.TEXT, s.TEXT, s.REAL, s.BOOL]


def random_types(random):
    """The records, and all compound types. The parts of each are among them."""
    records = [s.Record(f"R{number}") for number in range(random.randint(1, 3))]
    types = []

    def container(element):
        type = s.Array(element) if random.random() < 0.72 else s.Map(element, random.choice([s.INT, s.TEXT]))
        if type not in types:
            types.append(type)
        return type

    def part():
        if types and random.random() < 0.45:
            return random.choice(types)
        return random.choice(list(s.NARROW) if random.random() < 0.25 else SCALARS)

    for record in records:
        is_flat = random.random() < 0.2
        for name in random.sample(FIELD_NAMES, random.randint(1, 4)):
            if is_flat:
                record.fields[name] = random.choice([s.INT, s.REAL, s.BOOL, *s.NARROW])
            elif random.random() < 0.2:
                record.fields[name] = container(random.choice(records))
            else:
                record.fields[name] = container(part()) if random.random() < 0.3 else part()
        types.append(record)
    for _ in range(random.randint(1, 3)):
        container(part())
    return records, types


def arrays_of_numbers(random):
    return [s.Array(element) for element in random.sample([s.INT, s.INT, s.REAL, *s.NARROW], 2)]


def routes_from(type, depth):
    """Each way into a value, as its steps and the type at its end. A step is a field's name, or None for an index."""
    routes = [((), type)]
    if depth > 0 and s.is_compound(type):
        for step, part in type.fields.items() if isinstance(type, s.Record) else [(None, type.element)]:
            routes += [((step, *steps), end) for steps, end in routes_from(part, depth - 1)]
    return routes
