subdir('tree')
core_sources += files(
  'caption.c',
  'compare.c',
  'derivation.c',
  'format.c',
  'json.c',
  'layout.c',
  'loops.c',
  'steps.c',
  'tokens.c',
  'tree.c',
  'tree_dot.c',
  'tree_html.c',
  'tree_json.c',
  'tree_latex.c',
  'tree_limits.c',
  'tree_svg.c',
  'tree_text.c',
)
core_sources += embed.process('tree_page.css', 'tree_page.js', 'tree_preamble.tex')
