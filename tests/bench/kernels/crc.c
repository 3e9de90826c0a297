#include "random.h"
#include "twin.h"

static void make_table(uint32_t table[256])
{
    for (uint32_t i = 0; i < 256; i++) {
        uint32_t crc = i;
        for (int bit = 0; bit < 8; bit++)
            crc = crc & 1 ? 0xedb88320 ^ (crc >> 1) : crc >> 1;
        table[i] = crc;
    }
}

static uint32_t crc32(const uint8_t *data, int length, const uint32_t table[256])
{
    uint32_t crc = 0xffffffff;
    for (int i = 0; i < length; i++)
        crc = table[(crc ^ data[i]) & 255] ^ (crc >> 8);
    return crc ^ 0xffffffff;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    uint32_t table[256];
    make_table(table);
    uint8_t *data = new_elements(n, 1);
    for (int i = 0; i < n; i++)
        data[i] = (uint8_t)random_below(256);
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        const uint32_t crc = crc32(data, n, table);
        data[round % n] = (uint8_t)crc;
        checksum = (checksum * 31 + crc) % 1000000007;
    }
    print_integer(checksum);
    free(data);
}
