#include "base/support/identifier.h"

#include <string.h>

bool imp_is_identifier(const char *text)
{
    size_t length = 0;
    while (imp_is_word_part(text[length]))
        length++;
    return length > 0 && text[length] == '\0' && !imp_is_digit(text[0]);
}

bool imp_is_reserved_in_c(const char *name)
{
    static const char words[] =
        "NULL alignas alignof and and_eq asm auto bitand bitor bool break case catch char class "
        "co_await co_return co_yield compl concept const const_cast consteval constexpr constinit "
        "continue decltype default delete do double dynamic_cast else enum errno explicit export "
        "extern false float for friend goto if inline int int64_t linux long mutable namespace new "
        "noexcept not not_eq nullptr operator or or_eq private protected public register "
        "reinterpret_cast requires restrict return short signed size_t sizeof static static_assert "
        "static_cast struct switch template this thread_local throw true try typedef typeid "
        "typename typeof union unix unsigned using virtual void volatile wchar_t while xor xor_eq ";
    const size_t length = strlen(name);
    for (const char *word = words; *word != '\0'; word = strchr(word, ' ') + 1) {
        if (strncmp(word, name, length) == 0 && word[length] == ' ')
            return true;
    }
    return name[0] == '_' && (name[1] == '_' || imp_is_upper(name[1]));
}
