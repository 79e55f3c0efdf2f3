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
      - run: .ci/run
