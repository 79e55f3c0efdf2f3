# A tag builds one tarball, tests it on each platform, and publishes it. Started by hand, it stops before publishing.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  pack:
    runs-on: ubuntu-latest
    # Debian 12 carries the pinned ICU source.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag is the package's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      # It fetches the Zig that compiles the prebuilds.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: npm ci --ignore-scripts && npm rebuild esbuild
      - run: apt-get update && apt-get install -y llvm chromium firefox-esr
      - run: npm run build:prebuilds && npm run build:wasm
      # The next job has real machines for what the other checks emulate.
      - run: >-
          npm run hosts -- contents tarball ignore-scripts other-libc aliases pnpm jest-node jest-jsdom
          esbuild-external esbuild-inlined publint attw node-20 node-22 node-24 node-26 bun deno
          esbuild webpack vite nft no-addons permissions bun-wasm deno-wasm no-compiler broken-prebuild
          chromium firefox workerd next bundle-sizes
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: ucodec-*.tgz
          if-no-files-found: error

  test:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04-arm }
          - { runner: windows-latest }
          - { runner: ubuntu-latest, image: 'node:22-alpine' }
          - { runner: ubuntu-24.04-arm, image: 'node:22-alpine' }
          - { runner: windows-11-arm }
          - { runner: macos-latest }
          - { runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - if: ${{ !matrix.image }}
        run: sh .github/test-tarball.sh ucodec-*.tgz --ignore-scripts
      - if: matrix.image
        run: docker run --rm -v "$PWD:/src" -w /src ${{ matrix.image }} sh .github/test-tarball.sh ucodec-*.tgz --ignore-scripts

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - name: Publish the tested tarball
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          npm publish ./ucodec-*.tgz
