import { fill } from '../support/engine.js';

const NEW = `sha256:${'ab'.repeat(32)}`;
const OLD = `sha256:${'cd'.repeat(32)}`;
const VARIABLES = {
  TAG: 'v2',
  HASH: '7310452',
  IMAGE: 'shop:v2',
  BRANCH: 'fix/Cart',
  SWAP: 'shop=x:1',
  EMPTY: '',
};
const KUSTOMIZE = { file: 'kustomization.yaml' };
const JSON_FILE = { file: 'a.json' };

const run = (text, images, options) =>
  fill(text, VARIABLES, { file: 'a.yaml', images, ...options });

/** Each row is a file, the lines of `images`, the result, the options, and any codes that it draws. */
function results(title, rows) {
  test.each(rows)(`${title}: %j with %j`, (...row) => {
    const [before, images, text, options, codes = []] = row;
    expect(run(before, images, options)).toMatchObject({ text, codes });
    expect(run(text, images, options)).toMatchObject({ text, errors: [] });
  });
}

results('a string', [
  [
    'image: "shop:v1" # ours\r\n---\r\nl: [{image: shop}, {image: shop-db, a: $TAG}]\r\n',
    'shop:${TAG}',
    'image: "shop:v2" # ours\r\n---\r\nl: [{image: shop:v2}, {image: shop-db, a: $TAG}]\r\n',
  ],
  [
    '- image: host:5000/shop\n- image: host:5001/shop\n- image: host:5000\n',
    'host:5000/shop:v2',
    '- image: host:5000/shop:v2\n- image: host:5001/shop\n- image: host:5000\n',
  ],
  [`image: shop:v1@${OLD}`, `shop@${NEW}`, `image: shop@${NEW}`],
  ['image: >-\n  shop:v1\n', 'shop:v2', 'image: >-\n  shop:v2\n'],
  [
    '{"image": "acme\\/shop"} // ours',
    'acme/shop:v2',
    '{"image": "acme/shop:v2"} // ours',
    JSON_FILE,
  ],
  ['image: shop', '# why\n\n shop = new/shop:${BRANCH|slug} ', 'image: new/shop:fix-cart'],
  ['image: shop:v1', 'shop:${EMPTY}', 'image: shop:v1', { onEmpty: 'keep' }],
  ['image: shop:v1', 'shop:v2\nshop:latest', 'image: shop:v2', {}, ['repeated-image']],
  ['image: shop\ntag: v1', 'shop:v2', 'image: shop:v2\ntag: v1', {}, ['image-beside-tag']],
]);

results(
  'a placeholder as the old tag',
  ['${TAG}', '$TAG', '${TAG:-a/b}', '{{ .Values.tag }}', '${{ github.sha }}', '<TAG>', '@TAG@'].map(
    (tag) => [`image: acme/shop:${tag}`, 'acme/shop:v2', 'image: acme/shop:v2'],
  ),
);

results(
  'a placeholder as the old name',
  [['__IMAGE__'], ['<IMAGE>'], ['$IMAGE'], ['${IMAGE}', '$${IMAGE}']].map(([old, name = old]) => [
    `image: ${old}`,
    `${name}=\${IMAGE}`,
    'image: shop:v2',
  ]),
);

results("Helm's values", [
  ['image: {repository: shop}', 'shop:${HASH}', 'image: {repository: shop, tag: "7310452"}'],
  ['repository: shop\ntag: 1', 'shop:1.10', 'repository: shop\ntag: "1.10"'],
  ['{"repository": "shop"}', 'shop:7', '{"repository": "shop", "tag": "7"}', JSON_FILE],
  [
    `registry: a.io\r\nrepository: shop\r\ndigest: ${OLD}\r\n`,
    'a.io/shop:v2',
    'registry: a.io\r\nrepository: shop\r\ndigest: ""\r\ntag: v2\r\n',
  ],
  [
    '{registry: a.io, repository: shop, tag: v1}',
    'a.io/shop=b.io:5000/acme/shop:v2',
    '{registry: b.io:5000, repository: acme/shop, tag: v2}',
  ],
  ['{repository: shop, digest: ""}', `shop@${NEW}`, `{repository: shop, digest: "${NEW}"}`],
  ['repository: shop\ntag: v1', `shop:v2@${NEW}`, `repository: shop\ntag: v2@${NEW}`],
]);

results('a Kustomization', [
  ['images: [{name: shop}]', 'shop:7', 'images: [{name: shop, newTag: "7"}]', KUSTOMIZE],
  [
    'images: [{name: shop, newName: a/shop, newTag: v1}]',
    'shop=shop:v2',
    'images: [{name: shop, newName: shop, newTag: v2}]',
    KUSTOMIZE,
  ],
  ['images: [{name: shop}]\nimage: shop', 'shop:v2', 'images: [{name: shop}]\nimage: shop:v2'],
]);

results('anchors', [
  ['x: &i shop:v1\na: {image: *i}', 'shop:v2', 'x: &i shop:v2\na: {image: *i}'],
  ['a: &i {image: shop}\nb: {<<: *i}', 'shop:v2', 'a: &i {image: shop:v2}\nb: {<<: *i}'],
  [
    '- {repository: shop, tag: &t v1}\n- {repository: job, tag: *t}',
    'shop:v2\njob:v2',
    '- {repository: shop, tag: &t v2}\n- {repository: job, tag: *t}',
  ],
  [
    '- &i {repository: db, tag: v1}\n- {<<: *i, repository: shop}',
    'shop:v2',
    '- &i {repository: db, tag: v1}\n- {<<: *i, repository: shop, tag: v2}',
  ],
]);

results('with set', [
  ['repository: shop\n', 'shop:v2', 'repository: shop\ntag: v2\nsize: 3\n', { set: '+size=3' }],
  [
    '- image: shop\n- image: shop',
    'shop:v2',
    '- image: shop:v2\n- image: shop:v3',
    { set: '[1].image=shop:v3' },
  ],
]);

test.each([
  ['- {repository: shop, tag: &t v1}\n- {repository: db, tag: *t}', 'shop:v2', 'shared-image'],
  ['- &i {repository: shop, tag: v1}\n- {<<: *i, repository: db}', 'shop:v2', 'shared-image'],
  ['- &i {repository: shop}\n- {<<: *i, repository: db}', 'shop:v2', 'shared-image'],
  ['- {image: &i shop}\n- {repository: *i}', 'shop:v2', 'shared-image'],
  ['a: {image: shop}\na: {image: db}', 'shop:v2', 'shared-image'],
  ['a: {image: shop}\na: {image: db}', 'shop:v2\ndb:v3', 'shared-image'],
  ['- {repository: db, tag: &t v1}\n- {repository: shop, tag: *t}', 'shop:v2', 'cannot-set'],
  ['a: 1\nb: {repository: shop}', `shop@${NEW}`, 'image-needs-tag'],
])('%j with %j fails at the second line', (text, images, code) => {
  expect(run(text, images).problems).toMatchObject([{ level: 'error', code, line: 2 }]);
});

test.each([
  ['shop', 'neither a tag nor a digest'],
  ['Shop:v2', 'capitals. To correct it, use the lower filter'],
  ['shop:${BRANCH}', 'slash. To correct it, use the slug filter'],
  ['shop:v2 db:v2', 'space'],
  ['shop@sha256:ab', 'digest'],
  ['=shop:v2', 'name is empty'],
  ['${SWAP}', 'name may have only'],
])('%j is no image', (line, cause) => {
  const { codes, errors } = run('image: shop:v1', `# first\n${line}`);
  expect([codes, errors]).toEqual([['invalid-image'], [expect.stringContaining(cause)]]);
  expect(errors[0]).toMatch(/^Line 2 of images/);
  expect(errors[0]).not.toMatch(/Cart|x:1/);
});

test('a line that matches nothing gives the places of the images, the closest first', () => {
  const { codes, errors } = run(
    '- image: db\n- image: docker.io/shop\n- image: shop',
    'docker.io/library/shop:v2',
  );
  expect(codes).toEqual(['image-not-found']);
  expect(errors[0]).toContain('are at t:2, t:3, t:1.');
});

test('a missing variable is the only error of its line', () => {
  expect(run('image: shop', 'shop:${UNSET}\n${OTHER}').codes).toEqual(['missing', 'missing']);
});
