"""What gdb shows of a program with data and imports."""

from harness import CommandTest

TOUR = """import "parts/geometry.impx"
record Tree(name: text, kids: Tree[], is_leaf: bool, size: int16, by_name: Tree[text])
var total := 5
var index: int[][text]
func tour(tree: Tree, list[], prices: real[int], grid: int[][])
  var total := 7;
  push(list, 9);
  for x in list do
    print(x)
  done;
  for x in tree.kids do
    print(x.name, total)
  done;
  for row in grid do for x in row do
    print(x)
  done done;
  for key in prices do
    print(key)
  done;
  for key in index do
    print(key)
  done
endfunc
begin
  var prices: real[int]; prices[4] := 0.5; prices[6] := 1.5; remove(prices, 4); push(index["key"], 3);
  tour(Tree("root", [Tree("kid", [], true, -200, [])], false, 1, []), [1], prices, [[5, 6], [7]]);
  print(scale(Vec(1, 2), 0))
end
"""

GEOMETRY = """record Vec(x: real, y: real)
func scale(v: Vec, divisor): Vec
  factor := 10 / divisor;
  return Vec(v.x * factor, v.y * factor)
endfunc
"""

# At each breakpoint in turn, what gdb shows for each expression.
STOPS = {
    "p.impx:9": {
        "x + 0": "1",
        "total": "7",
        "*list.elements@list.length": "{1, 9}",
        "*tree.name.elements@tree.name.length": '"root"',
        "tree.kids.elements[0].is_leaf": "true",
        "*grid.elements[0].elements@2": "{5, 6}",
        "prices.table.entries[0].hash": "0",
        "prices.table.entries[prices.table.used - 1].value": "1.5",
        "index.table.entries[0].value.elements[0]": "3",
    },
    "p.impx:12": {"x.size": "-200"},
    "p.impx:15": {"x + 0": "5", "row.length": "2"},
    "p.impx:18": {"key": "6"},
    "p.impx:21": {"*key.elements@key.length": '"key"'},
    "scale": {"*&v": "{x = 1, y = 2}", "total": "5"},
}


class Debugger(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("p.impx", TOUR)
        self.write("parts/geometry.impx", GEOMETRY)

    def test_it_shows_data_and_imported_functions(self):
        self.check("imp-build", "-g", "-O0", "p.impx")
        script = [f"tbreak {place}" for place in STOPS]
        for number, shown in enumerate(STOPS.values()):
            script += ["continue" if number else "run", *(f"print {expression}" for expression in shown)]
        values = [value for shown in STOPS.values() for value in shown.values()]
        expected = [f"${number} = {value}\n" for number, value in enumerate(values, 1)]
        self.check(
            self.tool("gdb"), "-nx", "-batch", *(f"-ex={line}" for line in [*script, "backtrace"]), "./p",
            out_has=[*expected, "divisor=0) at parts/geometry.impx:3\n", "main () at p.impx:27\n"],
        )

    def test_an_error_names_the_imported_file(self):
        self.check("imp-build", "-g", "-O1", "p.impx")
        self.check("./p", status=3, err="parts/geometry.impx:3:16: runtime error: division by zero\n")

    def test_a_long_chain_of_records_needs_no_deep_stack(self):
        for link in "[]", "[text]", "[text]" * 30:
            records = "".join(f"record R{number}(next: R{number + 1}{link})\n" for number in range(2000))
            self.write("p.impx", records + "record R2000(n) func f(r: R0) endfunc begin var r: R0; f(r) end")
            self.check("sh", "-c", "ulimit -s 1024; exec imp-build -c -g -O0 p.impx")
