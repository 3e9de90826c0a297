#include "llvm/object/runtime.h"

#include "base/support/identifier.h"
#include "llvm/backend/backend.h"
#include "runtime/core/abi.h"
#include "runtime/core/faults.h"

#include <llvm-c/Linker.h>

#include <string.h>

extern const char imp_embedded_machine_ll[];
extern const char imp_embedded_start_ll[];
extern const char imp_embedded_output_ll[];
extern const char imp_embedded_input_ll[];
extern const char imp_embedded_arrays_ll[];
extern const char imp_embedded_stack_ll[];

static const char *const parts[] = {
    imp_embedded_machine_ll, imp_embedded_start_ll,  imp_embedded_output_ll,
    imp_embedded_input_ll,   imp_embedded_arrays_ll, imp_embedded_stack_ll,
};

/* The rest of the machine, and the headers of an array and of a stack segment, in words. */
enum {
    PROGRAM = IMP_WORD_COUNT,
    IS_HOSTED,
    HAS_FAILED,
    OUTPUT,
    OUTPUT_CAPACITY,
    OUTPUT_USED,
    FLUSHES_LINES,
    IS_FLUSHING,
    IS_WITHIN_LINE,
    LAST_SITE,
    INPUT_NEXT,
    INPUT_END,
    ARRAY_BYTES,
    STACK_BYTES,
    FIRST_SEGMENT,
    SEGMENT,
    WORD_COUNT,
};

enum {
    BLOCK_OLDER,
    BLOCK_NEWER,
    BLOCK_BYTES,
    BLOCK_ACCOUNT,
};

enum {
    SEGMENT_OUTER,
    SEGMENT_INNER,
    SEGMENT_OUTER_LIMIT,
};

#define OWN(name)                                                                                  \
    {                                                                                              \
#name, name                                                                                \
    }
#define SHARED(name)                                                                               \
    {                                                                                              \
#name, IMP_##name                                                                          \
    }
#define WORD(name)                                                                                 \
    {                                                                                              \
#name, IMP_WORD_##name                                                                     \
    }

/* clang-format off */
static const struct {
    const char *name;
    int64_t value;
} constants[] = {
    WORD(FUEL), WORD(STACK_LIMIT), WORD(NEWEST_ARRAY), WORD(VALUE),
    OWN(PROGRAM), OWN(IS_HOSTED), OWN(HAS_FAILED), OWN(OUTPUT), OWN(OUTPUT_CAPACITY),
    OWN(OUTPUT_USED), OWN(FLUSHES_LINES), OWN(IS_FLUSHING), OWN(LAST_SITE), OWN(INPUT_NEXT),
    OWN(INPUT_END), OWN(ARRAY_BYTES), OWN(STACK_BYTES), OWN(FIRST_SEGMENT), OWN(SEGMENT),
    OWN(IS_WITHIN_LINE), OWN(WORD_COUNT),
    OWN(BLOCK_OLDER), OWN(BLOCK_NEWER), OWN(BLOCK_BYTES), OWN(BLOCK_ACCOUNT),
    OWN(SEGMENT_OUTER), OWN(SEGMENT_INNER), OWN(SEGMENT_OUTER_LIMIT),
    SHARED(PROGRAM_FILE), SHARED(PROGRAM_FORMATS), SHARED(PROGRAM_STEPS), SHARED(PROGRAM_MEMORY),
    SHARED(PROGRAM_STACK),
    SHARED(FAULT_NEGATIVE_LENGTH), SHARED(FAULT_END_OF_INPUT), SHARED(FAULT_NOT_AN_INTEGER),
    SHARED(FAULT_WIDE_INPUT), SHARED(FAULT_INPUT_OUT_OF_RANGE), SHARED(FAULT_READ_FAILED),
    SHARED(FAULT_WRITE_FAILED), SHARED(FAULT_STACK_FULL), SHARED(FAULT_MEMORY_LIMIT),
    SHARED(FAULT_OUT_OF_MEMORY), SHARED(FAULT_STEP_LIMIT),
    SHARED(MAX_CALL_DEPTH), SHARED(ARRAY_OVERHEAD), SHARED(HOST_STACK_SHARE), SHARED(SEGMENT_SIZE),
    SHARED(SEGMENT_TOP), SHARED(STACK_RESERVE), SHARED(BUFFER_SIZE), SHARED(LONGEST_QUOTE),
    SHARED(LONGEST_PLAIN_WORD),
    {"HOSTED_BUFFER_SIZE", 4096},
    {"EINTR", 4}, {"SIGINT", 2}, {"SIGPIPE", 13}, {"SIGTERM", 15}, /* the same on every Unix */
};
/* clang-format on */

static const char *errno_function(const char *triple)
{
    if (strstr(triple, "apple") || strstr(triple, "freebsd"))
        return "__error";
    return strstr(triple, "bsd") || strstr(triple, "android") ? "__errno" : "__errno_location";
}

/* Where `stdout` is no variable, a null stream stands for all of them. */
static const char *stdout_variable(const char *triple)
{
    if (strstr(triple, "apple") || strstr(triple, "freebsd"))
        return "__stdoutp";
    return strstr(triple, "linux") ? "stdout" : "imp_rt_all_streams";
}

static bool spells(const char *name, size_t length, const char *word)
{
    return strlen(word) == length && memcmp(word, name, length) == 0;
}

static char *put_constant(char *out, const char *name, size_t length, const char *triple)
{
    for (size_t i = 0; i < IMP_COUNT_OF(constants); i++) {
        if (spells(name, length, constants[i].name))
            return out + imp_decimal_write(constants[i].value, out);
    }
    return stpcpy(out,
                  spells(name, length, "ERRNO") ? errno_function(triple) : stdout_variable(triple));
}

static char *fill_in(char *out, const char *in, const char *triple)
{
    while (*in != '\0') {
        if (*in != '$') {
            *out++ = *in++;
            continue;
        }
        const char *name = ++in;
        while (imp_is_word_part(*in))
            in++;
        out = put_constant(out, name, (size_t)(in - name), triple);
    }
    return out;
}

imp_status imp_load_object_runtime(const imp_allocator *allocator, LLVMModuleRef module,
                                   imp_reporter *reporter, LLVMModuleRef *runtime)
{
    size_t size = strlen(LLVMGetDataLayoutStr(module));
    for (size_t i = 0; i < IMP_COUNT_OF(parts); i++)
        size += strlen(parts[i]);

    /* The numbers are shorter than their names, taken together, so twice the size is ample. */
    char *text = imp_allocate(allocator, size, 2);
    if (!text)
        return IMP_NO_MEMORY;
    char *end = stpcpy(stpcpy(stpcpy(text, "target datalayout = \""), LLVMGetDataLayoutStr(module)),
                       "\"\n");
    for (size_t i = 0; i < IMP_COUNT_OF(parts); i++)
        end = fill_in(end, parts[i], LLVMGetTarget(module));
    LLVMMemoryBufferRef buffer =
        LLVMCreateMemoryBufferWithMemoryRangeCopy(text, (size_t)(end - text), "runtime");
    imp_deallocate(allocator, text);

    char *message;
    if (imp_parse_ir(LLVMGetModuleContext(module), buffer, runtime, &message))
        return imp_report_llvm_message(reporter, message);
    LLVMSetTarget(*runtime, LLVMGetTarget(module));
    return IMP_OK;
}

static void make_private(LLVMValueRef global)
{
    if (LLVMGetLinkage(global) == LLVMLinkOnceODRLinkage)
        LLVMSetLinkage(global, LLVMInternalLinkage);
}

/* Linking fails only on two definitions of one name, and no export may have a runtime's name. */
void imp_link_object_runtime(LLVMModuleRef module, LLVMModuleRef runtime)
{
    (void)LLVMLinkModules2(module, runtime);
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f))
        make_private(f);
    for (LLVMValueRef g = LLVMGetFirstGlobal(module); g; g = LLVMGetNextGlobal(g))
        make_private(g);
}
