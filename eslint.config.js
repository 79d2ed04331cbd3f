import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

const hosts = {
  regex: '^(vue|pinia|three|electron|fs|path|os)(/|$)|^node:|src-(main|renderer)',
  message: 'The engine takes bytes and gives bytes: it knows no host.',
}
const rawPredicates = { regex: '^robust-predicates', message: 'Exact signs come from geometry/predicates.' }
const layers = ['bytes', 'geometry', 'planar', 'volume', 'routes', 'project', 'formats', 'service']

/** An engine folder may import itself and the layers named, and no others. */
function layer(name, ...allowed) {
  const others = layers.filter((other) => other !== name && !allowed.includes(other))
  const above = { regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${name}/ may import: ${allowed.join(', ')}.` }
  return forbid([`src-worker/${name}/**`], hosts, rawPredicates, above)
}

export default typescript.config(
  { ignores: ['dist', 'out', 'release'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser }, globals: globals.browser } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['src-*/**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  forbid(['src-worker/**'], hosts, rawPredicates),
  {
    files: ['src-worker/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['sin', 'cos'].map((property) => ({
          object: 'Math',
          property,
          message: 'Hosts differ: use geometry/trig.',
        })),
      ],
    },
  },
  layer('bytes'),
  layer('geometry'),
  layer('planar', 'geometry'),
  layer('volume', 'geometry', 'planar'),
  layer('routes', 'geometry', 'planar'),
  layer('project', 'bytes', 'geometry', 'planar', 'volume', 'routes'),
  layer('formats', 'bytes', 'geometry', 'planar', 'volume', 'routes', 'project'),
  forbid(['src-worker/geometry/predicates.ts'], hosts),
  forbid(['src-main/**'], {
    regex: 'src-renderer',
    allowTypeImports: true,
    message: 'Only types cross to the main side.',
  }),
  forbid(
    ['src-renderer/**'],
    {
      regex: 'src-worker/(?!project/sketch/|geometry/(mesh|problem|curve|vector)$|worker\\b)',
      allowTypeImports: true,
      message: 'The renderer reaches the engine through Comlink; only types and the sketch model are imported.',
    },
    {
      regex: '^(electron$|node:)|src-main',
      allowTypeImports: true,
      message: 'The renderer has the preload bridge alone.',
    },
  ),
)
