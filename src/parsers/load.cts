// Most runs need no parser and no table, and loading one can take longer than the run. The engine
// cannot wait for `import()`, so this file is CommonJS. The build puts what it names into dist.

export = {
  htmlparser2: (): unknown => require('htmlparser2'),
  'iconv-lite': (): unknown => require('iconv-lite'),
  'js-tokens': (): unknown => require('js-tokens'),
  'jsonc-parser': (): unknown => require('jsonc-parser'),
  saxes: (): unknown => require('saxes'),
  'smol-toml': (): unknown => require('smol-toml'),
  'toml-eslint-parser': (): unknown => require('toml-eslint-parser'),
  yaml: (): unknown => require('yaml'),

  'kubernetes-fields': (): unknown => require('../formats/manifests/kubernetes-fields.json'),
};
