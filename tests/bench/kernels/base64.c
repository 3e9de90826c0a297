#include "random.h"
#include "twin.h"

static const uint8_t alphabet[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

static void encode(const uint8_t *data, int n, uint8_t *code)
{
    int at = 0;
    for (int i = 0; i < n; i += 3) {
        uint32_t group = data[i] << 16;
        if (i + 1 < n)
            group |= data[i + 1] << 8;
        if (i + 2 < n)
            group |= data[i + 2];
        code[at++] = alphabet[group >> 18];
        code[at++] = alphabet[group >> 12 & 63];
        code[at++] = i + 1 < n ? alphabet[group >> 6 & 63] : '=';
        code[at++] = i + 2 < n ? alphabet[group & 63] : '=';
    }
}

/* Returns the number of bytes. `digits` has the value of each character of the alphabet. */
static int decode(const uint8_t *code, int length, uint8_t *data, const uint8_t digits[256])
{
    int at = 0;
    for (int i = 0; i < length; i += 4) {
        const uint32_t group = digits[code[i]] << 18 | digits[code[i + 1]] << 12 |
                               digits[code[i + 2]] << 6 | digits[code[i + 3]];
        data[at++] = (uint8_t)(group >> 16);
        if (code[i + 2] != '=')
            data[at++] = (uint8_t)(group >> 8);
        if (code[i + 3] != '=')
            data[at++] = (uint8_t)group;
    }
    return at;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    uint8_t digits[256] = {0};
    for (int i = 0; i < 64; i++)
        digits[alphabet[i]] = (uint8_t)i;
    const int length = (n + 2) / 3 * 4;
    uint8_t *data = new_elements(n, 1);
    uint8_t *code = new_elements(length, 1);
    for (int i = 0; i < n; i++)
        data[i] = (uint8_t)random_below(256);
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        data[round % n] = (uint8_t)round;
        encode(data, n, code);
        checksum += decode(code, length, data, digits);
    }
    for (int i = 0; i < length; i++)
        checksum = (checksum * 31 + code[i]) % 1000000007;
    for (int i = 0; i < n; i++)
        checksum = (checksum * 31 + data[i]) % 1000000007;
    print_integer(checksum);
    free(data);
    free(code);
}
