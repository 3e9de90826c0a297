#include "llvm/object/runtime_excerpt.h"

#include "base/support/identifier.h"
#include "base/support/vector.h"

#include <string.h>

extern const char imp_embedded_runtime_ll[];
extern const size_t imp_embedded_runtime_ll_size;

/* A function's definition, or any other line. */
typedef struct entity {
    const char *start;
    size_t length;
    const char *name; /* NULL unless it is a definition */
    size_t name_length;
    bool is_kept;
    struct entity *next_unread; /* among those that are kept */
} entity;

typedef struct excerpt {
    IMP_VECTOR(entity) entities;
    entity *unread;
} excerpt;

static const char *find(const char *start, const char *end, char byte)
{
    return memchr(start, byte, (size_t)(end - start));
}

static size_t name_length_at(const char *name)
{
    size_t length = 0;
    while (imp_is_word_part(name[length]) || name[length] == '.')
        length++;
    return length;
}

/* LLVM prints a global on one line, and ends a function with a line that starts with a brace.
 * scripts/generate_runtime.py names each global that it defines `rt.`. */
static entity entity_at(const char *start, const char *text_end)
{
    const bool is_function = strncmp(start, "define ", strlen("define ")) == 0;
    const char *last_line = start;
    while (is_function && (*last_line != '}' || last_line[-1] != '\n'))
        last_line = find(last_line + 1, text_end, '}');
    entity found = {.start = start,
                    .length = (size_t)(find(last_line, text_end, '\n') + 1 - start)};
    if (is_function || strncmp(start, "@rt.", strlen("@rt.")) == 0) {
        found.name = find(start, text_end, '@') + 1;
        found.name_length = name_length_at(found.name);
    }
    found.is_kept = !found.name;
    return found;
}

static bool split_runtime(excerpt *x, const imp_allocator *allocator)
{
    const char *end = imp_embedded_runtime_ll + imp_embedded_runtime_ll_size;
    for (const char *start = imp_embedded_runtime_ll; start < end;) {
        const entity next = entity_at(start, end);
        if (*start != '\n' && !IMP_VECTOR_PUSH(allocator, &x->entities, next))
            return false;
        start += next.length;
    }
    return true;
}

static void keep(excerpt *x, const char *name, size_t length)
{
    for (size_t i = 0; i < x->entities.count; i++) {
        entity *each = &x->entities.items[i];
        if (each->name_length == length && !each->is_kept &&
            memcmp(each->name, name, length) == 0) {
            each->is_kept = true;
            each->next_unread = x->unread;
            x->unread = each;
            return;
        }
    }
}

static void keep_what_is_reached(excerpt *x, LLVMModuleRef module)
{
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f)) {
        size_t length;
        const char *name = LLVMGetValueName2(f, &length);
        if (LLVMIsDeclaration(f))
            keep(x, name, length);
    }
    while (x->unread) {
        const entity *user = x->unread;
        x->unread = user->next_unread;
        for (const char *at = user->name; (at = find(at + 1, user->start + user->length, '@'));)
            keep(x, at + 1, name_length_at(at + 1));
    }
}

static char *join_kept(const excerpt *x, const imp_allocator *allocator)
{
    size_t length = 0;
    for (size_t i = 0; i < x->entities.count; i++)
        length += x->entities.items[i].is_kept ? x->entities.items[i].length : 0;
    char *text = imp_allocate(allocator, length + 1, 1);
    for (size_t i = 0, used = 0; text && i < x->entities.count; i++) {
        const entity *each = &x->entities.items[i];
        if (each->is_kept) {
            memcpy(text + used, each->start, each->length);
            used += each->length;
        }
    }
    return text;
}

char *imp_excerpt_runtime(const imp_allocator *allocator, LLVMModuleRef module)
{
    excerpt x = {0};
    char *text = NULL;
    if (split_runtime(&x, allocator)) {
        keep_what_is_reached(&x, module);
        text = join_kept(&x, allocator);
    }
    IMP_VECTOR_FREE(allocator, &x.entities);
    return text;
}
