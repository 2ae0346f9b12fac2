import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noCycle } from './scripts/no-cycle.js';

/** What each folder of src/ may import. Fronts → flows → checks and evidence → manifest → core. */
const PURE = {
  core: [],
  manifest: ['core'],
  pages: ['core', 'manifest'],
  evidence: ['core', 'manifest', 'pages'],
  checks: ['core', 'manifest', 'pages', 'evidence'],
  flows: ['core', 'manifest', 'pages', 'evidence', 'checks'],
  report: ['core', 'manifest', 'pages', 'evidence', 'checks', 'flows'],
};
const INNER = Object.keys(PURE);
const LAYERS = {
  ...PURE,
  adapters: PURE.report,
  web: [...INNER, 'adapters'],
  library: [...INNER, 'adapters'],
  action: [...INNER, 'adapters', 'library'],
  cli: [...INNER, 'adapters', 'library'],
};

function layerRules([layer, allowed]) {
  const outer = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const isPure = layer in PURE;
  const bans = [
    {
      regex: `^(\\.\\.\\x2f)+(${outer.join('|')})\\x2f`,
      message: `${layer}/ may import only from: ${allowed.join(', ') || 'itself'}.`,
    },
    ...(isPure || layer === 'web'
      ? [
          {
            regex: `^(node:|(${builtinModules.filter((name) => !name.includes('/')).join('|')})($|\\x2f))`,
            message: `${layer}/ also runs in the browser.`,
          },
        ]
      : []),
  ];
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: bans }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind="let"]',
          message: 'dist/ copies an export when it is loaded, so it cannot change.',
        },
        ...bans.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex}/]`,
          message,
        })),
      ],
      'no-restricted-globals': isPure
        ? ['error', 'process', 'Buffer', 'fetch', 'console', 'window', 'document']
        : 'off',
    },
  };
}

export default defineConfig(
  { ignores: ['dist/', '.cache/', 'fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'] } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'local/no-cycle': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['__tests__/**/*.ts', 'bench/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.recommended],
  },
  Object.entries(LAYERS).map(layerRules),
);
