name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian 12 has the ICU and the glibc that the tables are held against.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      # It fetches the Zig that compiles the prebuilds.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run
