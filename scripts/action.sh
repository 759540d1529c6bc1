#!/usr/bin/env bash
exec node "$GITHUB_ACTION_PATH/scripts/action.mjs"
