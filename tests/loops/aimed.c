/* The first seeds stand for these. Each needs one test of a plan, and would go wrong without it,
 * which random bodies take hundreds of scripts to achieve. */
#include "loops/shape.h"

#define INTS IMP_TYPE_INT_ARRAY
#define REALS IMP_TYPE_REAL_ARRAY
#define FLOATS IMP_TYPE_REAL32_ARRAY
#define BYTES IMP_TYPE_BYTE_ARRAY
#define SHORTS IMP_TYPE_INT16_ARRAY
#define NEST .has_inner_loop = true, .has_offsets = true

/* An array with no type has that of `a`. */
/* clang-format off */
const shape aimed_shapes[] = {
    /* Hazards */
    {"a[i] := c[i] ~ 1", {BYTES}, 1, .home_of_c = IN_VAR},
    {"c[i] := t[i] ~ 1", {BYTES}, -1, .home_of_c = IN_VAR},
    {"a[i] := b[i] ~ 1; mix := mix ~ c[i]", {INTS}, .step = 1},
    {"a[i] := b[i - 1] ~ 1", {SHORTS}, 1, .has_offsets = true},
    {"a[i] := b[i] ~ 1", {INTS, SHORTS}, .step = 1},
    {"a[i] := k; mix := mix ~ a[i + d]", {INTS}, 1, .has_distance = true},
    {"a[i] := a[i - d] ~ 1", {INTS}, 1, .has_distance = true},
    {"a[i] := 1; a[i + d] := 2", {BYTES}, -1, .has_distance = true},
    {"a[i] := a[p] ~ i", {INTS}, .step = 1},
    {"a[i] := a[mirror - i] ~ 1", {SHORTS}, .step = 1},
    {"a[i] := a[i] ~ 1", {BYTES}, .step = -1},

    /* Assumptions */
    {"a[i] := b[i - 1] + b[i] * 3 + b[i + 2]", {INTS}, 1, .has_offsets = true},
    {"a[i] := b[i + 1] - b[i - 2]", {INTS}, -1, .has_offsets = true},
    {"a[i] := b[i] * b[i + 20]", {INTS}, 1, .has_distance = true},
    {"a[i + 8] := a[i + 8] * a[i]", {INTS}, 1, .has_distance = true},
    {"a[i] := (i + 2147483600) / 7", {INTS}, .step = 1},
    {"a[i] := b[i] * c[i] + k + c[p] + int(x)", {INTS}, .step = 1},
    {"a[i] := b[i] + c[i]", {BYTES}, .step = 1},
    {"a[i] := b[i] / 7 + int(c[i])", {INTS, INTS, REALS}, .step = 1},
    {"if c[i] & 1 = 0 then a[i] := b[i] + 1 else a[i] := b[i] - 1 endif", {INTS}, .step = 1},
    {"if b[i] < 0 then a[i] := 1 else a[i] := min(b[i], 0) endif", {BYTES, INTS}, .step = 1},
    {"if a[i] < k then count := count + 1 endif", {BYTES}, .step = 1},
    {"a[$at] := i * 3", {INTS}, 1, .indexing = BY_SHIFT},
    {"a[i] := b[i] >> (c[i] & 8)", {BYTES}, .step = 1},
    {"a[i] := b[i] >> d", {SHORTS}, 1, .has_distance = true},
    {"a[i] := b[i] << (d + 1)", {INTS}, 1, .has_distance = true},
    {"if c[i] > 0 then a[i] := b[i] >>> c[i] endif", {BYTES}, .step = 1},

    /* Loads that skip, and clamps */
    {"a[i] := b[3 * i] ~ b[3 * i + 1] ~ b[3 * i + 2]", {BYTES}, 1, .pace = 3},
    {"a[i] := b[2 * i] + b[2 * i + 1]", {INTS}, -1, .pace = 2},
    {"y := y + a[2 * (mirror - i) + 1]", {FLOATS}, 1, .pace = 2},
    {"a[i] := a[2 * i] ~ 1", {SHORTS}, -1, .pace = 2},
    {"a[i] := b[max(i - 1, p)] ~ c[min(i + 1, k)] ~ min(i + 1, k)", {SHORTS}, .step = 1},
    {"a[i] := b[min(i << 1, p)] ~ c[min(mirror - i, k)]", {INTS}, -1, .pace = 2},
    {"a[b[i] & 1] := c[min(i, k)]", {BYTES}, .step = 1},
    {"a[max(i, p)] := a[i] ~ 1", {BYTES}, .step = -1},

    /* Stores that skip, other steps, and induction variables */
    {"a[3 * i + 1] := b[3 * i]; a[3 * i] := a[3 * i + 2]; a[3 * i + 2] := i & 7", {BYTES}, -1, .pace = 3},
    {"a[i] := b[i + 1] ~ i; a[i + 1] := a[i + 2]", {INTS}, 2, .has_offsets = true},
    {"a[i] := a[i - 2] ~ 1; a[i + 1] := 1", {SHORTS}, 2, .has_offsets = true},
    {"a[i] := 1; a[i - 1] := 2; a[i + 1] := 3; if t[i] > 9 then a[i + 2] := 4 endif", {BYTES}, -4, .has_offsets = true, .excludes_last = true},
    {"a[pos] := b[i] + pos; pos := pos + 1", {INTS}, .step = 2},
    {"back := back - 1; a[back] := b[i]", {SHORTS}, .step = -1},
    {"a[pos] := t[b[i] & 1]; pos := pos + 1; a[pos] := 2; pos := pos + 1", {BYTES}, 1, .pace = 2},

    /* Reductions and temporaries */
    {"sum := sum + a[i]", {INTS}, .step = 1},
    {"sum := sum + a[i]; count := count + 1", {BYTES}, .step = -1},
    {"sum := sum - a[i]", {SHORTS}, .step = 1},
    {"sum := a[i] - sum", {SHORTS}, .step = 1},
    {"most := max(most, a[i] + b[i] & 7); bits := bits | c[i] * k", {INTS}, .step = 1},
    {"b[i] := a[i] + c[i]; total := min(total, a[i])", {BYTES}, .step = 1},
    {"y := y + a[i] * b[mirror - i]", {REALS}, .step = -1},
    {"v := a[i] + k; b[i] := v", {INTS}, .step = 1},
    {"total := a[i]; b[i] := 0", {INTS}, .step = 1},
    {"if a[i] = 2 then late := i endif", {INTS}, .step = 1},
    {"if a[i] = 2 then bound := i endif", {INTS}, .step = 1},
    {"if a[i] = 2 then b[i] := maybe endif", {INTS}, .step = 1},
    {"if a[i] = 2 then v := i; b[i] := v endif", {INTS}, 1, .is_main = true},

    /* Calls */
    {"if a[i] & 1 = 0 then b[i] := twice(a[i]) endif", {INTS}, .step = 1},
    {"b[i] := twice(a[i] & 7)", {INTS}, 1, .is_deep = true},
    {"if sum < k then sum := sum + twice(a[i]) endif", {INTS}, .step = 1},
    {"b[i] := a[i]; if false then b[i] := twice(k) endif", {INTS}, .step = 1},
    {"sum := sum + twice(a[i]); count := count + 1; least := min(least, a[i]); y := y + x;"
     " most := max(most, a[i]); bits := bits | a[i]; mix := mix ~ a[i]; total := total + 1",
     {SHORTS}, .step = 1},
    {"a[i] := cursor; continue; bump()", {INTS}, .step = 1},

    /* Pretests */
    {"a[i + cursor] := 1; if b[i] = 2 then bump() endif", {INTS}, .step = 1},
    {"a[$at] := i", {INTS}, 3, .indexing = BY_SHIFT, .excludes_last = true},
    {"a[$at] := 1", {BYTES}, GIVEN_STEP, .indexing = BY_ROW},
    {"a[i] := 1", {BYTES}, .step = -INT64_MAX},

    /* Loops that are shorter than a usual block */
    {"a[i] := b[i] / 2; mix := mix ~ t[i]", {BYTES}, 1, .rounds = 40},
    {"v := a[i]; b[i] := v", {BYTES}, -1, .rounds = 32, .excludes_last = true},
    {"sum := sum + a[$at] * b[i]", {INTS}, 1, .indexing = BY_ROW},
    {"v := a[$at] + 1; b[i] := v", {SHORTS}, -1, .indexing = BY_ROW},

    /* Lanes of real32, which 0.75 fits and 0.1 does not */
    {"a[i] := b[i] * 0.1; c[i] := c[i] - 0.75", {FLOATS}, .step = 1},

    /* Divisors that are not constants, and edges */
    {"a[i] := b[i] / k + (b[i] & 255) % m", {INTS}, .step = 1},
    {"a[i] := (b[i] - 9) / ((k & 7) + 1)", {SHORTS}, .step = -1},
    {"for j from 0 to 0 do if i > 0 and i < p then a[i] := b[i] else a[i] := 1 endif done", {INTS}, 1, .has_inner_loop = true},
    {"for j from 0 to 0 do if 3 > i or i >= p then a[i] := 1 elif i <= 5 or i > mirror - 1 then a[i] := 2 else a[i] := b[i] endif done", {INTS}, -1, .has_inner_loop = true},

    {"if i < p then v := b[i] + i; a[i] := v endif; if i > p + 3 then break endif", {INTS}, .step = 1},
    {"if i < p then w := b[i] ~ i; a[i] := w else a[i] := w endif", {INTS}, .step = 1},
    {"for j from max(i, 2) to min(i + (k & 1), p) do w := b[j] done; a[i] := w", {INTS}, 1, NEST},
    {"a[$at] := 1; if i < 1 then for j from 0 to p do b[j] := 2 done endif", {INTS}, 1, .indexing = BY_ROW},

    /* Nests */
    {"for j from row to 1 - (k & 1) do w := b[$at] + j done; a[$at] := w", {INTS}, 1, NEST, .indexing = BY_ROW},
    {"a[i] := 0; for j from 1 to a[p] & 3 do w := i + j done; b[i] := w", {INTS}, 1, NEST},
    {"if b[i] < 0 then a[i] := 1 endif; for j from 0 to k & 3 do if b[i] = c[j] then a[i] := 1 endif done", {INTS}, 1, NEST},
    {"v := i + m; u := i + 3000; for j from m to m + 2 do u := u - 1000 done; a[u] := 1; if b[i] = 9 then return endif", {INTS}, 1, NEST, .wraps = true},
    {"acc := 0; for j from -2 to 2 do acc := acc + b[i + j] * c[j + 2] done; a[i] := acc & 255", {BYTES, BYTES, INTS}, 1, NEST},
    {"z := x; for j from 0 to k & 3 do z := z + b[i - j] * c[j] done; a[i] := z", {REALS}, 1, NEST},
    {"z := 0.0; for j from 0 to 2 + k - k do z := z + a[i + j] done; a[i] := z", {FLOATS}, -1, NEST},
    {"for j from 1 - (k & 1) by -1 to -(m & 1) do a[i] := a[i] ~ a[i + j] ~ 1 done", {INTS}, 1, NEST},
    {"for j from 0 to k & 1 do a[add(i, 0)] := a[add(i, 0)] ~ b[i + j] done", {INTS}, 1, NEST},
    {"acc := 0; for j from 0 to k & 1 do acc := acc ~ b[min(i + j, p)] done; a[i] := acc", {INTS}, 1, NEST},
    {"acc := 0; for j from max(i - (k & 7), 0) to min(i + 3, mirror) do acc := acc + b[j] done; a[i] := acc", {INTS, BYTES}, 1, NEST},
    {"acc := 0; for j from 0 to (k & 1) + 40 do acc := acc + b[i] * 130000 done; a[i] := acc", {INTS, BYTES}, 1, NEST},
    {"acc := 1; for j from 0 to k & 7 do acc := acc * b[i] done; a[i] := acc", {INTS, BYTES}, 1, NEST},
    {"z := 0.0; for j from 0 to k & 3 do z := z + b[(5 + k - k) * i + j] done; a[i] := z", {REALS}, 1, NEST, .pace = 5},
    {"acc := 0; for j from 0 to 3 do acc := (acc + b[5 * i]) * 3 ~ j done; a[i] := acc", {INTS, BYTES}, -1, NEST, .pace = 5},
    {"u := 0; for j from 0 to m & 3 do for h from j to j + (k & 1) do u := u + 1 done done; a[i] := b[i] / u; v := j", {INTS}, 1, NEST},
    {"acc := 0; if k > m then for j from 0 to k & 1 do acc := add(acc, b[i + j]) done endif; a[i] := acc", {INTS}, 1, NEST},
    {"acc := 0; for j from 0 to k & 1 do acc := acc ~ box.rows[j].cells[i] done; a[i] := acc ~ 1", {INTS}, 1, NEST, .is_boxed = true},
    {"for j from 0 to 1 do box.rows[j].cells[i] := box.rows[j].cells[i - 1] ~ j done", {INTS}, 1, NEST, .is_boxed = true},
    {"for h from 0 to 2 do acc := 0; for j from 0 to k & 1 do acc := acc + b[3 * (i + j) + h] done; a[3 * i + h] := acc / 2 done", {BYTES}, 1, NEST, .pace = 3},
    {"for j from 0 to 2 do a[3 * i + j] := b[i + j] done", {INTS}, 1, NEST, .pace = 3},

    /* Rows and fields */
    {"a[i] := b[i - 1] ~ k", {INTS}, 1, .has_offsets = true, .is_boxed = true},
    {"a[i] := (len(b) ~ m ~ t[i]) & 7", {BYTES, INTS}, 1, .is_boxed = true},
    {"a[i + (k & 1)] := m; k := k ~ 1", {INTS}, 1, .has_offsets = true, .is_boxed = true},
    {"a[i] := p; flat := Flat(1, p ~ 1)", {INTS}, 1, .is_boxed = true},
    {"a[i + (p & 1) * 900] := 1; flat := Flat(1, 1)", {INTS}, 1, .is_boxed = true},
    {"if a[i] > b[i] then a[i] := a[i - 1] else a[i] := b[i] endif", {INTS}, 1, .has_offsets = true, .is_boxed = true},
    {"a[i] := box.rows[i & 1].tag; flat.scale := flat.scale ~ 1", {INTS}, 2, .is_boxed = true},
};
/* clang-format on */

const size_t aimed_shape_count = LENGTH_OF(aimed_shapes);
