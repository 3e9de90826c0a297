#include "base/diagnostics/list.h"

imp_diagnostics *imp_diagnostics_new(const imp_allocator *allocator)
{
    const imp_allocator memory = imp_allocator_or_default(allocator);
    imp_diagnostics *list = imp_allocate(&memory, 1, sizeof *list);
    if (list)
        list->allocator = memory;
    return list;
}

static void free_entry(const imp_allocator *allocator, imp_diagnostic *entry)
{
    for (size_t i = 0; i < entry->note_count; i++)
        free_entry(allocator, entry->notes[i]);
    imp_source_free(entry->source);
    imp_deallocate(allocator, entry);
}

void imp_diagnostics_clear(imp_diagnostics *diagnostics)
{
    if (!diagnostics)
        return;
    while (diagnostics->count > 0)
        free_entry(&diagnostics->allocator, diagnostics->entries[--diagnostics->count]);
    diagnostics->error_count = 0;
    diagnostics->warning_count = 0;
}

void imp_diagnostics_free(imp_diagnostics *diagnostics)
{
    if (!diagnostics)
        return;
    imp_diagnostics_clear(diagnostics);
    const imp_allocator allocator = diagnostics->allocator;
    imp_deallocate(&allocator, diagnostics);
}

void imp_diagnostics_set_warnings(imp_diagnostics *diagnostics, imp_warnings warnings)
{
    if (diagnostics)
        diagnostics->warnings = warnings;
}

static bool share_a_limit(imp_severity a, imp_severity b)
{
    return (a == IMP_SEVERITY_WARNING) == (b == IMP_SEVERITY_WARNING);
}

static size_t limit_of(imp_severity severity)
{
    return severity == IMP_SEVERITY_WARNING ? IMP_MAX_WARNINGS_KEPT : IMP_MAX_ERRORS_KEPT;
}

static size_t count_before(const imp_diagnostics *list, imp_severity severity, size_t place)
{
    size_t count = 0;
    for (size_t i = 0; i < place; i++)
        count += share_a_limit(list->entries[i]->severity, severity);
    return count;
}

static bool comes_after(const imp_diagnostic *entry, const imp_source_map *sources,
                        imp_location location)
{
    if (entry->source == location.source)
        return entry->span.start > location.span.start;
    return imp_source_map_has_after(sources, location.index, entry->source);
}

/* The stages report in turn, but a reader goes through the text once. A run comes after them all.
 */
size_t imp_diagnostics_place(const imp_diagnostics *list, imp_severity severity,
                             const imp_source_map *sources, imp_location location)
{
    size_t place = list->count;
    if (!location.source || severity == IMP_SEVERITY_RUNTIME_ERROR)
        return place;
    while (place > 0 && comes_after(list->entries[place - 1], sources, location))
        place--;
    return place;
}

bool imp_diagnostics_admit(imp_diagnostics *list, imp_severity severity, size_t place)
{
    if (severity == IMP_SEVERITY_WARNING)
        list->warning_count++;
    else
        list->error_count++;
    return count_before(list, severity, place) < limit_of(severity);
}

static void drop_last(imp_diagnostics *list, imp_severity severity)
{
    size_t last = list->count - 1;
    while (!share_a_limit(list->entries[last]->severity, severity))
        last--;
    free_entry(&list->allocator, list->entries[last]);
    for (list->count--; last < list->count; last++)
        list->entries[last] = list->entries[last + 1];
}

void imp_diagnostics_insert(imp_diagnostics *list, imp_diagnostic *entry, size_t place)
{
    for (size_t i = list->count++; i > place; i--)
        list->entries[i] = list->entries[i - 1];
    list->entries[place] = entry;
    if (count_before(list, entry->severity, list->count) > limit_of(entry->severity))
        drop_last(list, entry->severity);
}

size_t imp_diagnostics_omitted(const imp_diagnostics *list, imp_severity severity)
{
    const size_t all = severity == IMP_SEVERITY_WARNING ? list->warning_count : list->error_count;
    return all - count_before(list, severity, list->count);
}

size_t imp_diagnostics_count(const imp_diagnostics *diagnostics)
{
    return diagnostics ? diagnostics->count : 0;
}

const imp_diagnostic *imp_diagnostics_at(const imp_diagnostics *diagnostics, size_t index)
{
    return diagnostics && index < diagnostics->count ? diagnostics->entries[index] : NULL;
}

size_t imp_diagnostics_error_count(const imp_diagnostics *diagnostics)
{
    return diagnostics ? diagnostics->error_count : 0;
}

size_t imp_diagnostics_warning_count(const imp_diagnostics *diagnostics)
{
    return diagnostics ? diagnostics->warning_count : 0;
}
