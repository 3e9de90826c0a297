#include "llvm/backend/gate.h"

#include "base/support/float_mode.h"
#include "llvm/backend/compat.h"
#include "llvm/backend/loading.h"

#include <pthread.h>
#include <stdatomic.h>

static atomic_size_t threads_inside;
static atomic_bool was_lost_in_fork;
static pthread_mutex_t first_use_lock = PTHREAD_MUTEX_INITIALIZER;

/* To make the fork wait instead could deadlock: a compilation calls the host's allocator. */
static void look_back_from_child(void)
{
    if (atomic_load(&threads_inside) > 0)
        atomic_store(&was_lost_in_fork, true);
}

static void watch_forks(void)
{
    pthread_atfork(NULL, NULL, look_back_from_child);
}

bool imp_llvm_is_lost(void)
{
    return atomic_load(&was_lost_in_fork) || imp_llvm_has_shut_down();
}

bool imp_enter_llvm_to_free(imp_llvm_use *use)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (atomic_load(&was_lost_in_fork))
        return false;
    pthread_once(&once, watch_forks);
    atomic_fetch_add(&threads_inside, 1);
    use->switched_float_mode = imp_use_default_float_mode();
    return true;
}

static imp_status refuse(imp_diagnostics *diagnostics, const char *reason)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, NULL);
    imp_report_error(&reporter, IMP_CODE_LLVM, IMP_NOWHERE,
                     "LLVM " LLVM_VERSION_STRING " cannot be used: %s", reason);
    return IMP_LLVM_ERROR;
}

imp_status imp_enter_llvm(imp_llvm_use *use, imp_diagnostics *diagnostics)
{
    if (imp_llvm_has_shut_down())
        return refuse(diagnostics, "the process is exiting");
    if (!imp_enter_llvm_to_free(use))
        return refuse(diagnostics, "this process was forked while a thread compiled");
    const char *failure = imp_llvm_is_shadowed()
                              ? "the host exports an LLVM of its own; link that with "
                                "-Wl,--exclude-libs,ALL to keep the two apart"
                              : imp_load_llvm();
    if (!failure)
        return IMP_OK;
    imp_leave_llvm(*use);
    return refuse(diagnostics, failure);
}

void imp_leave_llvm(imp_llvm_use use)
{
    imp_restore_float_mode(use.switched_float_mode);
    atomic_fetch_sub(&threads_inside, 1);
}

bool imp_begin_first_use(const bool *was_used)
{
    pthread_mutex_lock(&first_use_lock);
    const bool is_first = !*was_used;
    if (!is_first)
        pthread_mutex_unlock(&first_use_lock);
    return is_first;
}

void imp_end_first_use(bool *was_used)
{
    *was_used = true;
    pthread_mutex_unlock(&first_use_lock);
}

void imp_lock_targets(void)
{
    pthread_mutex_lock(&first_use_lock);
}

void imp_unlock_targets(void)
{
    pthread_mutex_unlock(&first_use_lock);
}
