#!/usr/bin/env bash
# The check that action.yml runs.
set -e -o noglob

paths=()
while IFS= read -r path; do
  if [[ -n $path ]]; then paths+=("$path"); fi
done <<<"$JLFORMAT_PATHS"
if [[ ${#paths[@]} == 0 ]]; then paths=(.); fi

# shellcheck disable=SC2086 # Splitting the flags into words is the point.
exec node "$GITHUB_ACTION_PATH/dist/jlformat.cjs" --check --output-format=github $JLFORMAT_ARGS -- "${paths[@]}"
