/* Any bytes as the description of a language, and then programs in that language. */
#include "fuzz/descriptions.h"
#include "fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_description(data, size);
    return 0;
}
