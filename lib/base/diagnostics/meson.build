core_sources += files('diagnostic.c', 'list.c', 'render.c', 'render_json.c', 'reporter.c')
