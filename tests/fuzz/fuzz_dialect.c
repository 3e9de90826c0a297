/* Any bytes as a program of the dialect DIALECT. */
#include "fuzz/programs.h"
#include "fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_program(DIALECT, NULL, data, size);
    return 0;
}
