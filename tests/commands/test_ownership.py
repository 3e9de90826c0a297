"""Programs that are aimed at one rule each of copying, moving and referring. tests/data has the random ones."""

from harness import ROOT
from ways import EveryWayTest


class Ownership(EveryWayTest):
    def prints(self, source, *lines):
        out = "".join(f"{line}\n" for line in lines)
        self.check_every_way(self.write("p.impx", source), ways=["interp", "default"], out=out, err="")

    def is_in_use(self, source, *parts):
        self.check("imp-run", self.write("p.impx", source), status=1, out="", err_has=["this may resize or replace", *parts])

    def test_a_loop_holds_an_array_in_a_program_with_no_other_data(self):
        self.is_in_use("begin a := [1, 2, 3]; for x in a do a := [1]; print(x) done end")

    def test_a_left_operand_keeps_its_value_in_a_program_with_no_other_data(self):
        self.prints("func set(a: int[]) a[0] := 5; return 5 endfunc begin a := [1]; print(a = [set(a)], a) end", "false[5]")

    def test_the_cure_names_the_place(self):
        self.is_in_use("begin rows := [[1]]; for x in rows[0] do push(rows[0], x) done end", "while i < len(rows[0])")
        self.is_in_use("begin var ages: int[text]; for k in ages do remove(ages, k) done end", "for k in keys(ages)")

    def test_a_change_reaches_every_function_of_a_cycle(self):
        links = "".join(f"func f{i}(n) if n > 0 then f{i - 1}(n - 1); f{i + 1}(n - 1) endif endfunc\n" for i in range(1, 30))
        ends = "func f0(n) push(a, n); f1(n) endfunc func f30(n) f29(n) endfunc"
        self.is_in_use(f"var a: int[] {ends} {links} begin for x in a do f30(x) done end")

    def test_a_path_too_long_to_keep_is_still_in_use(self):
        path = "a" + "[0]" * 15
        self.is_in_use(f"begin var a: int{'[]' * 16}; for x in {path} do clear({path}) done end")
        self.is_in_use(f"func f(a: int{'[]' * 16}) clear({path}) endfunc begin var a: int{'[]' * 16}; for x in {path} do f(a) done end")

    def test_a_summary_with_too_many_changes_still_has_each(self):
        names = [f"v{i}" for i in range(300)]
        declarations = "".join(f"var {name}: int[]\n" for name in names)
        function = f"func clear_all() {'; '.join(f'clear({name})' for name in names)} endfunc"
        for name in names[0], names[-1]:
            self.is_in_use(f"{declarations} {function} begin for x in {name} do clear_all() done end")

    def test_many_calls_of_externs_leave_the_vars_apart(self):
        source = f"""extern func draw() var ships: int[] var shots: int[]
            func update() push(shots, 1); {"draw(); " * 300} endfunc
            func tick() for ship in ships do update() done endfunc"""
        self.check("imp-inspect", "--bytecode", self.write("p.impx", source), err="")

    def test_more_copies_than_one_pass_of_liveness_takes(self):
        copies = "".join(f"a{i} := [{i}]; b{i} := a{i}; push(b{i}, 0); sum := sum + len(b{i});" for i in range(70))
        self.prints(f"func f() sum := 0; {copies} print(sum, a0, a63, a64, a69) endfunc begin f() end", "140[0][63][64][69]")

    def test_a_nest_too_deep_to_study_moves_nothing(self):
        loops = "".join(f"for i{i} from 0 to {int(i == 0)} do " for i in range(18))
        self.prints(f"func f() a := [[1]]; {loops} b := a; print(b) {'done ' * 18} endfunc begin f() end", [[1]], [[1]])

    def test_each_fault_can_still_be_planted(self):
        self.check(ROOT / "scripts/plant_faults.py", "--list", out_has="live-value-moves\n", err="")

    def test_a_store_that_may_add_a_key_is_named_as_such(self):
        self.is_in_use('var m: int[text] begin for k in m do m[k + "s"] := 1 done end', "may add that key")

    def test_what_a_value_owns_stays_where_it_is_while_its_map_grows(self):
        graph = "record Node(depth, next: int[]) var m: Node[int] func fill() for i from 1 to 100 do push(m[0].next, i) done endfunc"
        visit = "func visit(k, depth) m[k].depth := depth; for d in m[k].next do visit(d, depth + 1) done endfunc"
        self.prints(f"{graph} {visit} begin fill(); visit(0, 5); print(len(m), m[100]) end", "101Node(6, [])")
        mark = "func mark(list: int[]) for d in list do m[d].depth := d done endfunc"
        self.prints(f"{graph} {mark} begin fill(); mark(m[0].next); print(m[100].depth) end", 100)

    def test_a_value_itself_moves_when_its_map_grows(self):
        graph = "record Node(depth, next: int[]) var m: Node[int]"
        self.is_in_use(f"{graph} func f(node: Node) m[1].depth := node.depth endfunc begin f(m[0]) end")
        self.is_in_use(f"{graph} func f(list: int[]) m[1].depth := 1; push(list, 1) endfunc begin f(m[0].next) end")
        self.is_in_use(f"{graph} begin for d in m[0].next do m[d] := Node(0, []) done end")

    def test_a_search_of_a_short_list_evaluates_every_item_and_takes_no_memory(self):
        source = """var n := 1 func next() n := n + 1; return n endfunc
            begin print(n in [next(), -1, 1, next()], n, n in [-3, 2], "b" in ["a", "b"]) end"""
        self.check_every_way(self.write("p.impx", source), "--max-memory=8", out="true3falsetrue\n")

    def test_a_swap_keeps_every_value(self):
        swap = "func swap(a: int[][], i, j) t := a[i]; a[i] := a[j]; a[j] := t endfunc"
        self.prints(f"{swap} begin a := [[1], [2, 3]]; swap(a, 0, 1); print(a); swap(a, 1, 1); print(a) end", *[[[2, 3], [1]]] * 2)
