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

  kubernetes: (): unknown => require('../formats/manifests/tables/kubernetes.json'),
  'custom-resources': (): unknown => require('../formats/manifests/tables/custom-resources.json'),
  compose: (): unknown => require('../formats/manifests/tables/compose.json'),
  ecs: (): unknown => require('../formats/manifests/tables/ecs.json'),
};
