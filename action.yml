name: jlformat
description: Check that Julia code is formatted, and annotate the lines that are not.
branding:
  icon: align-left
  color: purple

inputs:
  paths:
    description: The files, folders and globs to check, separated by spaces or lines. Quote one that has a space.
    default: .
  args:
    description: More flags, separated by spaces or lines, such as --style=runic. Quotes group words.
    default: ""

runs:
  using: composite
  steps:
    - name: Build jlformat
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build

    # The inputs go through the environment, so that the shell never reads them as code.
    - name: Check formatting
      shell: bash
      env:
        JLFORMAT_PATHS: ${{ inputs.paths }}
        JLFORMAT_ARGS: ${{ inputs.args }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
