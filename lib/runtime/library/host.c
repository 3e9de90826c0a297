/* Memory and time. */
#include "runtime/library/host.h"

#include "base/support/clock.h"
#include "runtime/core/heap.h"
#include "runtime/core/host.h"

#define FUNCTION_OF(constant, name, ...) [IMP_BUILTIN_##constant] = imp_rt_##name,
imp_runtime_builtin *const imp_runtime_builtins[IMP_BUILTIN_COUNT] = {
    IMP_RUNTIME_BUILTINS(FUNCTION_OF)};

static _Thread_local int64_t discounted_time;

void imp_discount_pause(int64_t nanoseconds)
{
    discounted_time += nanoseconds;
}

static int64_t time_on_thread(void)
{
    return imp_clock_now() - discounted_time;
}

void imp_host_start_clock(imp_host *host)
{
    if (host->machine.limits.nanoseconds > 0)
        host->deadline = time_on_thread() + host->machine.limits.nanoseconds;
}

int64_t imp_host_time_left(const imp_host *host)
{
    return host->deadline - time_on_thread();
}

void imp_host_release(imp_host *host)
{
    /* These two are left by an execution that a callback has abandoned. */
    imp_machine_free_stacks(&host->machine);
    imp_deallocate(host->allocator, host->machine.output.buffer);
    imp_machine_free(&host->machine);
    imp_deallocate(host->allocator, host->message);
    imp_deallocate(host->allocator, host->trail);
}

void imp_rt_note_call(imp_machine *machine, uint64_t high, uint64_t low)
{
    imp_host *host = imp_host_of(machine);
    if (machine->failure.fault == &imp_fault_out_of_memory)
        return;
    if (!host->trail)
        host->trail = imp_allocate(host->allocator, 1, sizeof *host->trail);
    if (!host->trail)
        machine->failure.fault = &imp_fault_out_of_memory;
    else if (host->trail->count++ < IMP_LISTED_CALLS)
        host->trail->innermost[host->trail->count - 1] = imp_site_of(high, low);
}

bool imp_rt_poll(imp_machine *machine, imp_site site)
{
    imp_host *host = imp_host_of(machine);
    if (!machine->is_watched)
        return true;
    if (atomic_load_explicit(&host->interrupted, memory_order_relaxed) &&
        atomic_exchange(&host->interrupted, false))
        return imp_machine_fail(machine, site, &imp_fault_interrupted, 0);
    if (machine->limits.nanoseconds > 0 && imp_host_time_left(host) <= 0)
        return imp_machine_fail(machine, site, &imp_fault_time_limit, 0);
    return true;
}

void *imp_host_allocate(imp_machine *machine, size_t bytes)
{
    return imp_reallocate(imp_host_of(machine)->allocator, NULL, bytes, 1);
}

void *imp_host_allocate_zeros(imp_machine *machine, imp_site site, size_t bytes)
{
    const imp_allocator *allocator = imp_host_of(machine)->allocator;
    if (!allocator->resize) /* calloc leaves the pages of a large block untouched */
        return imp_allocate(allocator, bytes, 1);
    void *block = imp_host_allocate(machine, bytes);
    if (!block || imp_machine_fill(machine, site, block, NULL, bytes))
        return block;
    imp_host_free(machine, block);
    return NULL;
}

void *imp_host_resize(imp_machine *machine, void *block, size_t bytes)
{
    return imp_reallocate(imp_host_of(machine)->allocator, block, bytes, 1);
}

void imp_host_free(imp_machine *machine, void *block)
{
    imp_deallocate(imp_host_of(machine)->allocator, block);
}
