#include "llvm/object/targets.h"

#include <string.h>

static const imp_float_register mxcsr = {"stmxcsr ($0)", "ldmxcsr ($0)", "r,~{memory}", 0xFFC0,
                                         0x1F80};
static const imp_float_register fpcr = {"mrs x9, fpcr\nstr w9, [$0]", "ldr w9, [$0]\nmsr fpcr, x9",
                                        "r,~{x9},~{memory}", UINT32_MAX, 0};
static const imp_float_register frm = {"csrr t1, 2\nsw t1, 0($0)", "lw t1, 0($0)\ncsrw 2, t1",
                                       "r,~{x6},~{memory}", 0x7, 0};
static const imp_float_register fpscr = {"mffs 0\nstfiwx 0, 0, $0", "lfiwzx 0, 0, $0\nmtfsf 255, 0",
                                         "r,~{f0},~{memory}", 0xFF, 0};
static const imp_float_register fpc = {"stfpc 0($0)", "lfpc 0($0)", "a,~{memory}", 0xFC000007, 0};

/* LLVM ends the process on a target that cannot do what the runtime needs, so these are listed.
 * With "+64bit" it only warns of an x86 CPU that it does not know. */
static const imp_architecture architectures[] = {
    {"x86_64-", "x86-64", "+64bit", NULL, &mxcsr},
    {"aarch64-", "generic", "", NULL, &fpcr},
    {"arm64-", "generic", "", NULL, &fpcr},
    {"riscv64-", "generic-rv64", "+64bit,+m,+a,+f,+d,+c", "lp64d", &frm},
    {"powerpc64le-", "ppc64le", "", NULL, &fpscr},
    {"ppc64le-", "ppc64le", "", NULL, &fpscr},
    {"s390x-", "generic", "", NULL, &fpc},
};

static const imp_system linux_libc = {"__errno_location", "stdout", 11, 4096};
static const imp_system android_libc = {"__errno", "stdout", 11, 4096};
static const imp_system freebsd_libc = {"__error", "__stdoutp", 35, 512};
static const imp_system netbsd_libc = {"__errno", NULL, 35, 512};

/* Each with the environments that it may have after it. Any other changes the ABI, or asks for a
 * format of object that LLVM may end the process on. Both kinds of word may have a version. */
static const struct {
    const char *names;
    const char *environments;
    const imp_system *libc;
    bool is_apple; /* only on x86_64 and aarch64 */
} systems[] = {
    {"linux ", "gnu musl elf unknown ", &linux_libc, false},
    {"linux ", "android ", &android_libc, false},
    {"darwin macos macosx ios tvos watchos ", "simulator macabi macho ", &freebsd_libc, true},
    {"freebsd ", "elf ", &freebsd_libc, false},
    {"netbsd openbsd ", "elf ", &netbsd_libc, false},
};

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

const imp_architecture *imp_architecture_of(const char *triple)
{
    for (size_t i = 0; i < IMP_COUNT_OF(architectures); i++) {
        if (starts_with(triple, architectures[i].prefix))
            return &architectures[i];
    }
    return NULL;
}

static const char *next_part(const char *part)
{
    part += strcspn(part, "-");
    return part + (*part == '-');
}

static bool is_one_of(const char *part, const char *words)
{
    size_t length = strcspn(part, "-");
    while (length > 0 && strchr("0123456789.", part[length - 1]))
        length--;
    for (const char *word = words; *word != '\0'; word = strchr(word, ' ') + 1) {
        if (strncmp(word, part, length) == 0 && word[length] == ' ')
            return true;
    }
    return false;
}

/* A triple is ARCHITECTURE-VENDOR-SYSTEM, and perhaps -ENVIRONMENT. */
const imp_system *imp_system_of(const char *triple)
{
    const char *name = next_part(next_part(triple));
    const bool suits_apple = starts_with(triple, "x86_64") || starts_with(triple, "aarch64") ||
                             starts_with(triple, "arm64");
    for (size_t i = 0; i < IMP_COUNT_OF(systems); i++) {
        const char *rest = next_part(name);
        while (*rest != '\0' && is_one_of(rest, systems[i].environments))
            rest = next_part(rest);
        if (is_one_of(name, systems[i].names) && *rest == '\0' &&
            (suits_apple || !systems[i].is_apple))
            return systems[i].libc;
    }
    return NULL;
}

imp_status imp_refuse_architecture(const char *triple, imp_diagnostics *diagnostics)
{
    return imp_report_misuse(diagnostics,
                             "unsupported target '%s': name a 64-bit Unix on x86_64, "
                             "aarch64, riscv64, powerpc64le or s390x, as in aarch64-linux-gnu",
                             triple);
}

imp_status imp_refuse_system(const char *triple, imp_diagnostics *diagnostics)
{
    return imp_report_misuse(diagnostics,
                             "unsupported target '%s': the runtime does not know the C library "
                             "of that system; name Linux, as in aarch64-linux-gnu",
                             triple);
}
