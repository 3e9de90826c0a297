# The fuzz targets use this part too.
sample_dep = declare_dependency(
  include_directories: tests_include,
  link_with: static_library(
    'sample',
    ['host.c', 'sample.c', 'text.c'],
    include_directories: [public_include, tests_include],
  ),
)
