"""Programs that are aimed at one rule each of copying, moving and referring. tests/data has the random ones."""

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
