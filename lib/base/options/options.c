#include "base/options/options.h"

#include "base/support/clock.h"
#include "base/support/float_mode.h"
#include "base/support/identifier.h"

#include <string.h>

enum {
    DEFAULT_OPTIMIZATION = 2,
    HIGHEST_OPTIMIZATION = 3,
    GIBIBYTE = 1 << 30,
};

static const imp_options defaults = {
    .settings = {.optimization = DEFAULT_OPTIMIZATION,
                 .compiles_in_background = true,
                 .fold = true,
                 .limits = {.steps = IMP_UNLIMITED, .memory = GIBIBYTE, .stack = GIBIBYTE}},
};

static const char *const dialect_names[] = {
    [IMP_DIALECT_AUTO] = "auto",   [IMP_DIALECT_IMP] = "imp",   [IMP_DIALECT_FORTR_S] = "fortr-s",
    [IMP_DIALECT_BRACE] = "brace", [IMP_DIALECT_IMPX] = "impx",
};

const char *imp_dialect_name(imp_dialect dialect)
{
    return (size_t)dialect < IMP_COUNT_OF(dialect_names) ? dialect_names[dialect] : "unknown";
}

imp_dialect imp_dialect_from_name(const char *name)
{
    if (!name)
        return IMP_DIALECT_AUTO;
    for (size_t i = 0; i < IMP_COUNT_OF(dialect_names); i++) {
        if (strcmp(name, dialect_names[i]) == 0)
            return (imp_dialect)i;
    }
    return IMP_DIALECT_AUTO;
}

const imp_options *imp_options_or_default(const imp_options *options)
{
    return options ? options : &defaults;
}

imp_options *imp_options_new(const imp_allocator *allocator)
{
    const imp_allocator memory = imp_allocator_or_default(allocator);
    imp_options *options = imp_allocate(&memory, 1, sizeof *options);
    if (options)
        *options = (imp_options){.allocator = memory, .settings = defaults.settings};
    return options;
}

void imp_options_free(imp_options *options)
{
    if (!options)
        return;
    const imp_allocator allocator = options->allocator;
    imp_language_free(options->language);
    imp_names_free(&allocator, &options->names);
    imp_type_table_free(&allocator, &options->structs);
    IMP_VECTOR_FREE(&allocator, &options->host_names);
    imp_deallocate(&allocator, options->entry);
    imp_deallocate(&allocator, options->target);
    imp_deallocate(&allocator, options->cpu);
    imp_deallocate(&allocator, options->debug_directory);
    imp_deallocate(&allocator, options);
}

imp_dialect imp_options_dialect(const imp_options *options)
{
    return imp_options_or_default(options)->settings.dialect;
}

imp_status imp_options_set_dialect(imp_options *options, imp_dialect dialect)
{
    if (!options || (uint32_t)dialect > IMP_DIALECT_IMPX)
        return IMP_MISUSE;
    options->settings.dialect = dialect;
    return IMP_OK;
}

imp_status imp_options_set_overflow(imp_options *options, imp_overflow overflow)
{
    if (!options || (uint32_t)overflow > IMP_OVERFLOW_WRAP)
        return IMP_MISUSE;
    options->settings.overflow = overflow;
    return IMP_OK;
}

imp_status imp_options_set_for_end(imp_options *options, imp_for_end for_end)
{
    if (!options || (uint32_t)for_end > IMP_FOR_END_EXCLUSIVE)
        return IMP_MISUSE;
    options->settings.for_end = for_end;
    return IMP_OK;
}

imp_status imp_options_set_engine(imp_options *options, imp_engine engine)
{
    if (!options || (uint32_t)engine > IMP_ENGINE_TIERED)
        return IMP_MISUSE;
    options->settings.engine = engine;
    return IMP_OK;
}

imp_status imp_options_set_optimization(imp_options *options, uint32_t level)
{
    if (!options || level > HIGHEST_OPTIMIZATION)
        return IMP_MISUSE;
    options->settings.optimization = level;
    return IMP_OK;
}

void imp_options_set_print_state(imp_options *options, bool print_state)
{
    if (options)
        options->settings.print_state = print_state;
}

imp_status imp_options_set_vector_bits(imp_options *options, uint32_t bits)
{
    if (!options || (bits != 0 && bits != 128 && bits != 256 && bits != 512))
        return IMP_MISUSE;
    options->settings.vector_bits = (uint16_t)bits;
    return IMP_OK;
}

void imp_options_set_fold(imp_options *options, bool fold)
{
    if (options)
        options->settings.fold = fold;
}

void imp_options_set_tier_threshold(imp_options *options, uint32_t count)
{
    if (options)
        options->settings.tier_threshold = count;
}

void imp_options_set_background_compilation(imp_options *options, bool in_background)
{
    if (options)
        options->settings.compiles_in_background = in_background;
}

void imp_options_set_standalone(imp_options *options, bool standalone)
{
    if (options)
        options->settings.standalone = standalone;
}

void imp_options_set_metered(imp_options *options, bool metered)
{
    if (options)
        options->settings.metered = metered;
}

void imp_options_set_max_steps(imp_options *options, uint64_t steps)
{
    if (options)
        options->settings.limits.steps = steps;
}

void imp_options_set_max_memory(imp_options *options, uint64_t bytes)
{
    if (options)
        options->settings.limits.memory = bytes;
}

void imp_options_set_max_stack(imp_options *options, uint64_t bytes)
{
    if (options)
        options->settings.limits.stack = bytes;
}

imp_status imp_options_set_timeout(imp_options *options, double seconds)
{
    if (!options)
        return IMP_MISUSE;
    return imp_limits_set_timeout(&options->settings.limits, seconds);
}

/* Rounded up, so that a limit never becomes none, and at most a century. -1 if it is no time. */
static int64_t nanoseconds_in(double seconds)
{
    const double century = 100 * 365.25 * 24 * 60 * 60;
    if (!(seconds > 0))
        return seconds == 0 ? 0 : -1;
    return (int64_t)((seconds < century ? seconds : century) * IMP_NANOSECONDS_PER_SECOND) + 1;
}

imp_status imp_limits_set_timeout(imp_limits *limits, double seconds)
{
    const bool switched = imp_use_default_float_mode();
    const int64_t nanoseconds = imp_pin(nanoseconds_in(imp_pinned_real(imp_real_to_slot(seconds))));
    imp_restore_float_mode(switched);
    if (nanoseconds < 0)
        return IMP_MISUSE;
    limits->nanoseconds = nanoseconds;
    return IMP_OK;
}

bool imp_limits_need_metering(const imp_limits *limits)
{
    return limits->steps != IMP_UNLIMITED || limits->nanoseconds > 0;
}

bool imp_settings_metered(const imp_settings *settings)
{
    return settings->metered || imp_limits_need_metering(&settings->limits);
}

static imp_status set_text(imp_options *options, char **field, const char *text)
{
    char *copy = text ? imp_copy_text(&options->allocator, text, strlen(text)) : NULL;
    if (text && !copy)
        return IMP_NO_MEMORY;
    imp_deallocate(&options->allocator, *field);
    *field = copy;
    return IMP_OK;
}

imp_status imp_options_set_entry(imp_options *options, const char *name)
{
    if (!options)
        return IMP_MISUSE;
    if (name && (!imp_is_identifier(name) || imp_is_reserved_in_c(name)))
        return IMP_MISUSE;
    return set_text(options, &options->entry, name);
}

imp_status imp_options_set_target(imp_options *options, const char *triple)
{
    if (!options)
        return IMP_MISUSE;
    return set_text(options, &options->target, triple);
}

imp_status imp_options_set_cpu(imp_options *options, const char *cpu)
{
    if (!options)
        return IMP_MISUSE;
    return set_text(options, &options->cpu, cpu);
}

imp_status imp_options_set_debug_info(imp_options *options, const char *directory)
{
    if (!options)
        return IMP_MISUSE;
    return set_text(options, &options->debug_directory, directory);
}

void imp_options_set_emit_runtime(imp_options *options, bool emit_runtime)
{
    if (options)
        options->omits_runtime = !emit_runtime;
}

void imp_options_on_stage(imp_options *options, imp_stage_callback callback, void *data)
{
    if (!options)
        return;
    options->settings.on_stage = callback;
    options->settings.stage_data = data;
}

imp_stopwatch imp_stopwatch_start(const imp_settings *settings)
{
    return (imp_stopwatch){settings, settings->on_stage ? imp_clock_now() : 0};
}

static double seconds_in(int64_t nanoseconds)
{
    const bool switched = imp_use_default_float_mode();
    const double seconds = (double)imp_pin(nanoseconds) / IMP_NANOSECONDS_PER_SECOND;
    const int64_t slot = imp_pin(imp_real_to_slot(seconds));
    imp_restore_float_mode(switched);
    return imp_slot_to_real(slot);
}

void imp_stopwatch_lap(imp_stopwatch *stopwatch, const char *stage)
{
    const imp_settings *settings = stopwatch->settings;
    if (!settings->on_stage)
        return;
    const double seconds = seconds_in(imp_clock_now() - stopwatch->started);
    const bool switched = imp_use_host_float_mode();
    settings->on_stage(settings->stage_data, stage, seconds);
    imp_restore_float_mode(switched);
    stopwatch->started = imp_clock_now();
}
