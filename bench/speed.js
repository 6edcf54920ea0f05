import { readFileSync, writeFileSync } from 'node:fs';
import { HEAP_CAP, NODE, SHELL_LOOP, action, here, inPlace, script } from './contenders.js';
import { AWKWARD, MANIFEST, VALUES, expected } from './manifest.js';

const documents = (count) => `---\n${MANIFEST}`.repeat(count);
const oneDocument = (count) =>
  MANIFEST.replace(/^/gm, '  ').replace(/^ /, '-').trimEnd().concat('\n').repeat(count);

const PEER = '@qetza/replacetokens';

const SET = `[kind=Deployment].spec.template.spec.containers[name=server].image=\${REGISTRY}/server:\${TAG}
+metadata.annotations["shop.example/release"]=\${TAG}`;
const FILLED = expected(MANIFEST, VALUES);
const WITH_OLD_IMAGE = FILLED.replace('server:v1.4.2', 'server:old');
const BY_IMAGE = { text: WITH_OLD_IMAGE, result: FILLED };
const BY_KEY = {
  text: WITH_OLD_IMAGE,
  result: FILLED.replace('\nspec:', '\n  annotations:\n    shop.example/release: v1.4.2\nspec:'),
};

/** Minified code of about this many megabytes, with a token in a string every few hundred bytes. */
function bundle(megabytes) {
  const code = (title, url) =>
    `function a(b,c){return/['"]/.test(b)?b.length/2/c:\`\${b}"\`}`.repeat(5) +
    `var t='${title}',u="${url}";`;
  const count = Math.ceil((megabytes * 1e6) / code('', '').length);
  return {
    text: code('__TITLE__', '__URL__').repeat(count),
    result: code("Sam\\'s Shop", 'https://a.example').repeat(count),
    values: { TITLE: "Sam's Shop", URL: 'https://a.example' },
    extension: 'js',
  };
}

/** 10 MB of small tables, and then the only reference. */
function largeToml() {
  const table = (_, n) => `[service${n}]\nhost = "db.internal"\nport = 5432\ntags = ["a", "b"]\n\n`;
  const tables = Array.from({ length: 150_000 }, table).join('');
  return {
    text: `${tables}password = "\${DB_PASSWORD}"\n`,
    result: `${tables}password = ${JSON.stringify(AWKWARD.DB_PASSWORD)}\n`,
    values: AWKWARD,
    extension: 'toml',
  };
}

function tenfold(folder, title, sized, inputs) {
  const contenders = () =>
    [1, 10].map((times) => inPlace(folder, `${times} ×`, action(folder, inputs), sized(times)));
  return { title, rounds: 5, contenders, targets: { '10 ×': { ratio: 11 } } };
}

function stream(folder) {
  const count = Math.ceil(100e6 / MANIFEST.length);
  writeFileSync(`${folder}/stream`, MANIFEST.repeat(count));
  const result = Buffer.from(expected(MANIFEST, VALUES).repeat(count));
  const shared = {
    env: VALUES,
    stdin: 'stream',
    check: (status) => status === 0 && readFileSync(`${folder}/stdout`).equals(result),
  };
  return [
    { name: 'GNU envsubst', command: ['envsubst'], ...shared },
    { name: "envfill's envsubst", command: [NODE, here('../dist/envsubst/index.js')], ...shared },
  ];
}

/** A target's ratio is to the contender that `to` names, or else to the first. */
export function comparisons(folder) {
  const row = (name, inputs, options) => inPlace(folder, name, action(folder, inputs), options);
  const peer = (options) => inPlace(folder, PEER, script('replacetokens'), options);
  const otherPeers = (options) => [
    inPlace(folder, 'envsub', script('envsub'), options),
    inPlace(folder, 'shell loop over GNU envsubst', SHELL_LOOP, options),
  ];
  const count = 1000;
  const secret = { allow: '*', secrets: 'DB_PASSWORD' };
  const images = '${REGISTRY}/server:${TAG}';
  const thousand = (state, options, others) => ({
    title: `1,000 manifests in place, ${state}`,
    rounds: 21,
    contenders: () => [
      inPlace(folder, 'bare script', script('bare'), options),
      row('action', {}, options),
      row('action, a password to escape', secret, { ...options, values: AWKWARD }),
      row('action, set', { set: SET }, { ...options, ...BY_KEY }),
      row('action, images', { images }, { ...options, ...BY_IMAGE }),
      peer(options),
      ...others(options),
    ],
    targets: {
      action: { ratio: 1, to: PEER },
      'action, a password to escape': { ratio: 5 },
      'action, set': { ratio: 5 },
      'action, images': { ratio: 5 },
    },
  });
  const many = tenfold(folder, 'Ten times the files: 1,000 and 10,000 manifests', (times) => ({
    count: count * times,
  }));
  return [
    {
      title: '1 manifest',
      rounds: 31,
      contenders: () => [
        { name: 'empty Node script', ...script('empty') },
        row('action'),
        peer(),
        ...otherPeers(),
      ],
      targets: { action: { ratio: 1, to: PEER } },
    },
    thousand('just written', { count }, (options) => [
      inPlace(folder, 'bare script that renames', script('renaming'), options),
      ...otherPeers(options),
    ]),
    thousand('flushed to the disk', { count, flushed: true }, () => []),
    {
      title: 'A 100 MB stream',
      rounds: 7,
      contenders: () => stream(folder),
      targets: { "envfill's envsubst": { ratio: 0.6, mb: 120 } },
    },
    { ...many, targets: { '10 ×': { ratio: 11, mb: 250 } } },
    tenfold(folder, 'Ten times one file: 10 and 100 MB', (times) => ({
      text: documents(10_000 * times),
    })),
    tenfold(folder, 'Ten times one YAML document to escape: 1 and 11 MB', (times) => ({
      text: `${oneDocument(1000 * times)}- [a flow list, which takes the lexer]\n`,
      values: AWKWARD,
    })),
    tenfold(folder, 'Ten times a minified bundle with an awkward value: 1 and 10 MB', bundle, {
      syntax: '__NAME__',
    }),
    {
      title: '10 MB of TOML with one value to escape, under a 2 GiB heap',
      rounds: 3,
      contenders: () => [inPlace(folder, 'action', action(folder, {}, HEAP_CAP), largeToml())],
      targets: { action: { ms: 5000 } },
    },
  ];
}
