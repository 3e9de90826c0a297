"""A library of every type, and a host for it that is both C and C++."""

# More of each class than any processor has registers for.
_TRIPLES = range(10)
_PARAMETERS = ", ".join(f"x{i}: real, b{i}: bool, t{i}: text" for i in _TRIPLES)
_PASSED_ON = ", ".join(f"x{i}, not b{i}, t{i}" for i in _TRIPLES)
_C_PARAMETERS = ", ".join(f"double x{i}, bool b{i}, const char *t{i}, size_t n{i}" for i in _TRIPLES)
_C_ARGUMENTS = ", ".join(f'{i}.5, {i} % 2, "abcdefghij", {i}' for i in _TRIPLES)
_C_PRINTS = " ".join(f'printf("%g%c%.*s ", x{i}, b{i} ? 43 : 45, (int)n{i}, t{i});' for i in _TRIPLES)

TYPED_LIBRARY = f"""
extern func is_long(t: text): bool
extern func fill(b: byte[], s: int16[], w: int32[], f: real32[], r: real[])
extern func show({_PARAMETERS}): real

func relay({_PARAMETERS}): real return show({_PASSED_ON}) * 2 endfunc
func differs(t: text, b: bool): bool return is_long(t) <> b endfunc
func rest(t: text): text return slice(t, find(t, " ") + 1, len(t) - find(t, " ") - 1) endfunc
func sum(b: byte[], s: int16[], w: int32[], f: real32[], r: real[], n[]): real
  return b[1] + s[1] + w[1] + f[1] + r[1] + n[1]
endfunc
func change(b: byte[], s: int16[], w: int32[], f: real32[], r: real[])
  fill(b, s, w, f, r);
  s[1] := s[0] - 1; w[1] := w[0] - 1; f[1] := f[0] / 2; r[1] := r[0] / 2; b[1] := b[0] + 1; b[0] := b[1] + 1
endfunc
"""

TYPED_HOST = f"""
#include "p.h"
#include <stdio.h>
bool is_long(const char *t, size_t length) {{ return length > 3 && t[3] != 0; }}
double show({_C_PARAMETERS}) {{ {_C_PRINTS} return 0.25; }}
int64_t fill(uint8_t *b, size_t nb, int16_t *s, size_t ns, int32_t *w, size_t nw, float *f, size_t nf,
             double *r, size_t nr) {{
    b[nb - 2] = 254; s[ns - 2] = -300; w[nw - 2] = -70000; f[nf - 2] = 1.5f; r[nr - 2] = 0.25;
    return 0;
}}
int main(void) {{
    double x = 0;
    p_relay({_C_ARGUMENTS}, &x);
    bool bools[] = {{true, false, true, true}};
    p_differs("four", 4, false, &bools[1]);
    p_differs(NULL, 0, false, &bools[0]);
    p_differs("four", 4, true, &bools[2]);
    printf("%g\\n%d%d%d%d\\n", x, bools[0], bools[1], bools[2], bools[3]);

    const char *whole = "a\\0b cd!", *part = NULL;
    size_t length = 0;
    p_rest(whole, 6, &part, NULL);
    p_rest(whole, 6, NULL, &length);
    printf("%d %d\\n", (int)(part - whole), (int)length);

    uint8_t b[] = {{0, 0, 9}}; int16_t s[] = {{0, 0, 9}}; int32_t w[] = {{0, 0, 9}};
    float f[] = {{0, 0, 9}}; double r[] = {{0, 0, 9}};
    static const int64_t n[] = {{0, 100000}};
    const int status = p_change(b, 2, s, 2, w, 2, f, 2, r, 2);
    p_sum(b, 2, s, 2, w, 2, f, 2, r, 2, n, 2, &x);
    printf("%d %d %.3f %g\\n", status, b[0], x, b[2] + s[2] + w[2] + (double)f[2] + r[2]);
    return 0;
}}
"""

TYPED_HOST_OUTPUT = (
    "".join(f"{i}.5{'+-'[i % 2]}{'abcdefghij'[:i]} " for i in _TRIPLES) + "0.5\n0101\n4 2\n3 254 29953.875 45\n"
)
