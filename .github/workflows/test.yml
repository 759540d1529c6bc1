name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-latest
    # The end-to-end tests install Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      # The container's user does not own the checkout.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  # Each executable is built where it runs, since only there can it be compiled to machine code.
  platform:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04 }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: macos-x64, runner: macos-15-intel }
          - { platform: macos-arm64, runner: macos-15 }
          - { platform: windows-x64, runner: windows-2025 }
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - if: runner.os != 'Windows'
        run: npm test
      # The tests of files and of the command need bash, symbolic links and Unix permissions.
      - if: runner.os == 'Windows'
        run: npm test -- test/doc/ test/syntax/ test/styles/ test/format/
      - run: npm run test:executable
      - if: runner.os == 'Windows'
        run: npm run test:windows && node scripts/windows-smoke.mjs release/jlformat-windows-x64.exe
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: |
            release/jlformat-*
            release/licences.txt
          if-no-files-found: error
          retention-days: 7
