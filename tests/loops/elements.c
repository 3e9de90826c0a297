#include "loops/elements.h"

#include <math.h>
#include <string.h>

int64_t edge_int(dice *d)
{
    static const int powers[] = {7,  8,  15, 15, 16, 22, 23, 30, 31, 31, 31, 32, 32, 33,
                                 45, 52, 57, 58, 59, 60, 60, 61, 62, 62, 63, 63, 63, 63};
    uint64_t edge = (uint64_t)1 << ONE_OF(d, powers);
    edge = one_in(d, 2) ? edge : -edge;
    if (one_in(d, 6)) /* so that a sum gets there after some rounds */
        return (int64_t)(edge + roll_below(d, 1024) - 512);
    return (int64_t)(edge + roll_below(d, 4) - 2);
}

double edge_real(dice *d)
{
    static const double edges[] = {NAN,    INFINITY,      0.0,    0x1p31, 0x1p31 - 0.5, 0x1p31 + 1,
                                   0x1p32, 0x1p63 - 1024, 0x1p63, 1e300,  1e-310,       1e17};
    const double edge = ONE_OF(d, edges);
    return one_in(d, 2) ? edge : -edge;
}

climate some_climate(dice *d)
{
    static const climate mild[] = {{0, 1},  {0, 3},  {0, 3},   {1, 7},      {1, 7},
                                   {0, 15}, {-4, 7}, {0, 255}, {-128, 255}, {-32768, 65535}};
    if (!one_in(d, 4))
        return ONE_OF(d, mild);
    const int64_t edge = edge_int(d);
    if (one_in(d, 2))
        return (climate){edge / (1 + roll_below(d, 40)), 1};
    const uint64_t mask = UINT64_MAX >> roll_below(d, 56);
    return (climate){one_in(d, 2) ? 0 : -(int64_t)(mask / 2) - 1, mask};
}

int64_t ordinary_int(dice *d, climate c)
{
    return (int64_t)((uint64_t)c.lowest + (roll(d) & c.mask));
}

size_t element_size(imp_type type)
{
    switch (type) {
    case IMP_TYPE_INT_ARRAY:
    case IMP_TYPE_REAL_ARRAY:
        return 8;
    case IMP_TYPE_INT32_ARRAY:
    case IMP_TYPE_REAL32_ARRAY:
        return 4;
    default:
        return type == IMP_TYPE_INT16_ARRAY ? 2 : 1;
    }
}

/* Arrays of several types share memory, so each access is a memcpy. */
typedef union element {
    uint8_t byte;
    int16_t int16;
    int32_t int32;
    int64_t int64;
    float real32;
    double real;
} element;

static void set(const view *v, size_t index, int64_t integer, double real)
{
    const size_t size = element_size(v->type);
    element e = {.int64 = integer};
    if (holds_reals(v->type))
        e = size == 8 ? (element){.real = real} : (element){.real32 = (float)real};
    else if (size == 4)
        e.int32 = (int32_t)integer;
    else if (size == 2)
        e.int16 = (int16_t)integer;
    else if (size == 1)
        e.byte = (uint8_t)integer;
    memcpy(v->bytes + index * size, &e, size);
}

void fill(dice *d, const view *v, climate c)
{
    for (size_t i = 0; i < v->length; i++) {
        const int64_t value = ordinary_int(d, c);
        set(v, i, value, (double)value / 0.7); /* inexact, so that the order of a sum shows */
    }
}

void set_to_edge(dice *d, const view *v, size_t index)
{
    const size_t bits = 8 * element_size(v->type);
    const uint64_t limit = ((uint64_t)1 << (bits - 1)) - roll_below(d, 2);
    const int64_t value = one_in(d, 4) ? (int64_t)limit : edge_int(d);
    if (index < v->length)
        set(v, index, value, edge_real(d));
}

static element element_at(const view *v, size_t index)
{
    element e = {.int64 = 0};
    memcpy(&e, v->bytes + index * element_size(v->type), element_size(v->type));
    return e;
}

int64_t int_at(const view *v, size_t index)
{
    const element e = element_at(v, index);
    const int64_t by_size[] = {[1] = e.byte, [2] = e.int16, [4] = e.int32, [8] = e.int64};
    return by_size[element_size(v->type)];
}

double real_at(const view *v, size_t index)
{
    const element e = element_at(v, index);
    return v->type == IMP_TYPE_REAL_ARRAY ? e.real : e.real32;
}
