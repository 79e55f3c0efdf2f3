#!/bin/sh
# Installs a tarball outside the checkout, and runs the main job and the conformance tests on this machine's own Node.
# Unlike `npm run hosts` it needs only sh and npm. From the checkout: sh .github/test-tarball.sh TARBALL [NPM FLAG...]
set -eu

project=$(mktemp -d)
trap 'cd / && rm -rf "$project"' EXIT
cp "$1" "$project/ucodec.tgz"
shift
mkdir "$project/test"
cp -R test/conformance test/support package.json package-lock.json "$project/test"
cp -R test/hosts/* jest.config.js "$project"
cd "$project"

# The tests' packages go below test/, and their package.json goes again, or `require('ucodec')` would mean that one.
(cd test && npm ci --ignore-scripts --no-audit --no-fund && rm package.json)
echo '{ "private": true }' >package.json
npm install --no-audit --no-fund "$@" ./ucodec.tgz

# Each back end is forced, so that WebAssembly cannot hide a prebuild that does not load.
for backend in native wasm; do
  export UCODEC_BACKEND=$backend
  for program in require.cjs import.mjs workers.cjs; do node "$program"; done
  node test/node_modules/jest/bin/jest.js test/conformance
done
