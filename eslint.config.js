const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

// Imports point down each of these lists only, and folders on one line do not import each other.
const LAYERS = {
  lib: [
    ['cli'],
    ['files'],
    ['os', 'documents'],
    ['records', 'web', 'compat', 'repair'],
    ['detect'],
    ['declarations'],
    ['codec'],
    ['charsets'],
    ['backend'],
    ['base'],
  ],
  'lib/cli': [['commands', 'iconv'], ['report'], ['call']],
  'lib/files': [['threads', 'queue'], ['jobs'], ['undo'], ['write'], ['choose'], ['read']],
  'lib/documents': [['rewrite'], ['judge'], ['survey'], ['formats', 'mentions'], ['options', 'reports', 'input']],
};

const forbid = (regex) => ({ regex, message: 'See docs/architecture.md for the layers.' });

/** What the files of each folder may not import. */
const limits = new Map();
for (const [parent, layers] of Object.entries(LAYERS)) {
  for (const [depth, layer] of layers.entries()) {
    for (const folder of layer) {
      const above = layers.slice(0, depth + 1).flatMap((line) => line.filter((other) => other !== folder));
      const own =
        parent === 'lib'
          ? `^(\\.\\./)+(${[...above, 'index', 'root'].join('|')})(/|$)`
          : `^\\.\\./(${[...above, 'index'].join('|')})(/|$)`;
      limits.set(`${parent}/${folder}`, [...(limits.get(parent) ?? []), forbid(own)]);
    }
  }
  // The commands do nothing that a program could not do with the public entries.
  if (parent === 'lib') {
    limits
      .get('lib/cli')
      .push(forbid('^(\\.\\./)+((files|records|documents)/(?!index$)|(compat|repair|declarations|backend)(/|$))'));
  }
}

const layerRules = Array.from(limits, ([folder, patterns]) => ({
  files: [`${folder}/**/*.ts`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
}));

module.exports = typescript.config(
  { ignores: ['dist', 'build', '.cache', 'prebuilds'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['test/hosts/next/**'], languageOptions: { sourceType: 'module' } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['examples/page/*.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  // Charsets are full of control characters, and ucodec's classes share their names with Node's globals.
  { rules: { 'no-control-regex': 'off', 'no-redeclare': ['error', { builtinGlobals: false }], eqeqeq: 'error' } },
  {
    files: ['{lib,scripts,bench,.ci}/**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      'no-redeclare': 'off',
      '@typescript-eslint/prefer-literal-enum-member': ['error', { allowBitwiseExpressions: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerRules,
);
