const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

// Imports point down this list only, and folders on one line do not import each other.
const LAYERS = [
  ['cli'],
  ['files'],
  ['documents'],
  ['records', 'web', 'compat', 'repair'],
  ['detect'],
  ['declarations'],
  ['codec'],
  ['charsets'],
  ['backend'],
  ['base'],
];

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const above = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const forbidden = [...above, 'index', 'root'];
    const pattern = {
      regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
      message: 'See docs/architecture.md for the layers.',
    };
    return { files: [`lib/${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } };
  }),
);

module.exports = typescript.config(
  { ignores: ['dist', 'build', '.cache', 'prebuilds'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['examples/page/*.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  // Charsets are full of control characters, and ucodec's classes share their names with Node's globals.
  { rules: { 'no-control-regex': 'off', 'no-redeclare': ['error', { builtinGlobals: false }], eqeqeq: 'error' } },
  {
    files: ['{lib,scripts,bench}/**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      'no-redeclare': 'off',
      '@typescript-eslint/prefer-literal-enum-member': ['error', { allowBitwiseExpressions: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerRules,
);
