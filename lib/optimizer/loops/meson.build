core_sources += files('guards.c', 'invariants.c', 'loops.c', 'trip_counts.c')
