- id: jlformat
  name: jlformat
  description: Format Julia code.
  entry: jlformat --inplace
  language: node
  files: \.(jl|md|jmd|qmd)$
  # jlformat spreads a large job over the cores by itself.
  require_serial: true

- id: jlformat-check
  name: jlformat (check only)
  description: Show how Julia code would be formatted, and change nothing.
  entry: jlformat --check --diff
  language: node
  files: \.(jl|md|jmd|qmd)$
  require_serial: true
