"""Programs of several files."""

import json
import os

from ways import EveryWayTest

SHAPES = """\
import "units.impx"
record Size(w, h)
var made := 0
func area(s: Size)
  made := made + 1;
  return s.w * s.h / UNIT
endfunc
begin print("only when run by itself") end
"""


class Imports(EveryWayTest):
    def files(self, **texts):
        """A `__` in a name is a slash."""
        for name, text in texts.items():
            self.write(name.replace("__", "/") + ".impx", text)

    def places(self, program, status=1):
        """The file and line of each diagnostic and note."""
        found = json.loads(self.check("imp-run", "--diagnostics=json", program, status=status).stderr)["diagnostics"]
        parts = [part for each in found for part in [each, *each["notes"]] if part["start"]]
        return [f"{part['file']}:{part['start']['line']}" for part in parts]

    def test_a_diamond_and_a_cycle_read_each_file_once(self):
        self.files(
            app__main='import "../lib/shapes.impx"; import "./../lib//units.impx" import "main.impx"\n'
            "const TWICE := 2 * UNIT func mine() return TWICE endfunc\n"
            'begin print(area(Size(4, 5)), " ", made, " ", theirs()) end',
            lib__shapes=SHAPES,
            lib__units='import "shapes.impx" import "../app/main.impx" import "empty.impx"\n'
            "const UNIT := 2 func theirs() return mine() endfunc",
            lib__empty="// nothing yet\n",
        )
        self.check_every_way("app/main.impx", out="10 1 4\n", err="")
        for folder, path in ("app", "main.impx"), ("lib", "../app/main.impx"), ("lib", self.folder / "app/main.impx"):
            self.check("imp-run", "--engine=interp", path, cwd=self.folder / folder, out="10 1 4\n")
        self.check("imp-inspect", "--ast", "--bytecode", "app/main.impx", out_has=["function area", "func area:"])

    def test_a_link_is_the_same_file(self):
        self.files(a="var n := 7", main='import "a.impx" import "b.impx" begin print(n) end')
        os.symlink("a.impx", self.folder / "b.impx")
        self.check("imp-run", "main.impx", out="7\n")

    def test_standard_input_imports_from_the_working_folder(self):
        self.files(a="const N := 7")
        self.check("imp-run", "--dialect=impx", "-", stdin='import "a.impx" begin print(N) end', out="7\n")

    def test_a_file_that_cannot_be_read(self):
        long = "folder/" * 20 + "gone.impx"
        (self.folder / "folder.impx").mkdir()
        self.write("binary.impx", b"\0\0\0\x01\x02\0\0\0\0\x03\x04")
        for path, message in {
            long: f"a.impx:2:8: error: cannot import '{long}'",
            "folder.impx": "a.impx:2:8: error: cannot import 'folder.impx'",
            "": "cannot import '.'",
            "binary.impx": "not a text file",
            "main.impx\\0": "a.impx:2:8: error: a path cannot hold a NUL",
        }.items():
            self.files(main='import "a.impx" begin print(f()) end', a=f'\nimport "{path}"')
            result = self.check("imp-run", "main.impx", status=1, out="", err_has=message)
            self.assertEqual(result.stderr.count("error:"), 1)

    def test_a_diagnostic_names_its_own_file(self):
        self.files(main='import "lib/a.impx"\nfunc f() endfunc\nbegin g(1.5) end')
        for text, places in {
            "\n\n\nfunc g(x: real) x = 1 endfunc": ["lib/a.impx:4"],
            "\n\n\nfunc g(x: real) x := ? endfunc": ["lib/a.impx:4"],
            "\n\n\nfunc g(x: real, y) endfunc": ["main.impx:3", "lib/a.impx:4"],
            "func g(x: real) endfunc\n\n\nfunc f() endfunc": ["main.impx:2", "lib/a.impx:4"],
        }.items():
            self.files(lib__a=text)
            self.assertEqual(self.places("main.impx"), places, text)

    def test_a_library_is_warned_of_a_var_that_it_does_not_import(self):
        library = "func sum(a[]) total := 0; for x in a do total := total + x done; return total endfunc"
        self.files(main='import "lib.impx"\nimport "middle.impx" begin total := sum([1]) end',
                   middle='import "state.impx"', state="\n\nvar total := 9")
        for start, places in ("", ["lib.impx:1", "state.impx:3"]), ('import "middle.impx"', []), ('import "main.impx"', []):
            self.files(lib=f"{start} {library}")
            self.assertEqual(self.places("main.impx", 0), places)
        self.files(lib=library.replace("total := 0", "var total := 0"))
        self.assertEqual(self.places("main.impx", 0), [])

    def test_a_parameter_hides_only_what_its_file_does_not_import(self):
        self.files(main='import "lib.impx" var n := 1 const k := 2 begin print(f(3, 4), n, k) end')
        self.files(lib="func f(n, k) n := n * k; return n endfunc")
        self.check("imp-run", "main.impx", out="1212\n", err="")
        self.files(lib='import "main.impx" func f(n, j) return n endfunc')
        self.check("imp-run", "main.impx", status=1, err_has="a parameter cannot have the name of a 'var'")

    def test_a_run_time_error_and_its_calls_name_their_files(self):
        self.files(
            main='import "a.impx"\n\nbegin outer() end',
            a='import "sub/b.impx"\nfunc outer() inner([]) endfunc',
            sub__b="\n\n\nfunc inner(a[]) print(pop(a)) endfunc",
        )
        self.assertEqual(self.places("main.impx", 3), ["sub/b.impx:4", "a.impx:2", "main.impx:3"])
        self.check_every_way("main.impx", status=3, err_has="sub/b.impx:4:23: runtime error")

    def test_files_as_people_save_them(self):
        text = '// é\nfunc f(): text\n  fail("é")\nendfunc\n'
        self.files(main='import "my lib é.impx" begin f() end')
        for saved in text.replace("\n", "\r\n").encode("utf-8-sig"), text.encode("utf-16"), text.replace("\n", "\r").encode():
            self.write("my lib é.impx", saved)
            self.check("imp-run", "--engine=interp", "main.impx", status=3, err_has="my lib é.impx:3:3: runtime error: é\n")

    def test_a_program_has_at_most_1024_files(self):
        self.files(**{f"f{i}": f'import "f{i + 1}.impx" const c{i} := {i} begin print(c1023) end' for i in range(1023)})
        self.files(f1023="const c1023 := 1023", more='import "f0.impx" begin end')
        self.check("imp-run", "f0.impx", out="1023\n")
        self.check("imp-run", "more.impx", status=1, err_has="at most 1024 files")

    def test_the_views_of_the_text_show_one_file_and_the_others_all(self):
        self.files(shapes=SHAPES, units="const UNIT := 1 func sum(a[]) for x in a do print(x) done endfunc")
        self.assertNotIn("sum", self.check("imp-inspect", "--tokens", "--tree", "shapes.impx", err="").stdout)
        self.check("imp-inspect", "--loops", "shapes.impx", out_has="units.impx:1:31: for x: ")
        nodes = json.loads(self.check("imp-inspect", "--ast", "--format=json", "shapes.impx").stdout)["nodes"]
        has_range = {node["text"]: node["start"] != node["end"] for node in nodes if node["label"] == "function"}
        self.assertEqual(has_range, {"sum": False, "area": True})
