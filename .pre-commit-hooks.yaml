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

# Notebooks have hooks of their own, so that a project chooses whether they are formatted.
- id: jlformat-notebooks
  name: jlformat (notebooks)
  description: Format the code cells of Jupyter notebooks that have a Julia kernel.
  entry: jlformat --inplace
  language: node
  files: \.ipynb$
  require_serial: true

- id: jlformat-notebooks-check
  name: jlformat (notebooks, check only)
  description: Show how the code cells of Julia notebooks would be formatted, and change nothing.
  entry: jlformat --check --diff
  language: node
  files: \.ipynb$
  require_serial: true
