import jsYaml from 'js-yaml';
import { execFileSync } from 'node:child_process';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';

const FILE = `kind: Deployment
meta:
  a.b/c: old
  "*": old
defaults: &defaults
  restart: old
services:
  web: {image: old, port: 1}
  job:
    <<: *defaults
    image: old
images:
  - name: web
    tag: old
  - name: a.b]
    tag: old
  - name: web
hosts: [a, b]
empty:
`;
const VARIABLES = { APP: 'a.b]', KEY: 'a.b/c', INDEX: '1', N: '80', V: 'new: "x" #1' };

// A line of `set`, and the expression of yq for the same change.
const FORMS = [
  ['services.web.image=${V}', '.services.web.image = strenv(V)'],
  ['.services.web.port = 2', '.services.web.port = 2'],
  ['hosts[1]=c', '.hosts[1] = "c"'],
  ['hosts.1=c', '.hosts.1 = "c"'],
  ['hosts[${INDEX}]=c', '.hosts[env(INDEX)] = "c"'],
  ['meta["a.b/c"]=z', '.meta["a.b/c"] = "z"'],
  ['meta.["a.b/c"]=z', '.meta.["a.b/c"] = "z"'],
  ['meta."a.b/c"=z', '.meta."a.b/c" = "z"'],
  ['+meta."d.e".f=z', '.meta."d.e".f = "z"'],
  ['meta.${KEY}=z', '.meta[strenv(KEY)] = "z"'],
  ['+services.${APP}.image=z', '.services[strenv(APP)].image = "z"'],
  ['[kind=Deployment].hosts[0]=z', '(select(.kind == "Deployment") | .hosts[0]) = "z"'],
  ['+images[name=web].tag=z', '(.images[] | select(.name == "web") | .tag) = "z"'],
  ['+images[name==web].tag=z', '(.images[] | select(.name == "web") | .tag) = "z"'],
  ['images[name="a.b]"].tag=z', '(.images[] | select(.name == "a.b]") | .tag) = "z"'],
  ['images[name == "a.b]"].tag=z', '(.images[] | select(.name == "a.b]") | .tag) = "z"'],
  ['images[name=${APP}].tag=z', '(.images[] | select(.name == strenv(APP)) | .tag) = "z"'],
  ['images[*].tag=z', '(.images[] | select(has("tag")) | .tag) = "z"'],
  ['+images[*].tag=z', '.images[].tag = "z"'],
  ['services[*].image=z', '.services[].image = "z"'],
  ['services[].image=z', '.services[].image = "z"'],
  ['hosts[*]=z', '.hosts[] = "z"'],
  ['+hosts[]=${V}', '.hosts += [strenv(V)]'],
  ['+hosts[]=a', '.hosts |= (. + ["a"] | unique)'],
  ['+hosts[2]=c', '.hosts[2] = "c"'],
  ['+more.hosts[]=c', '.more.hosts += ["c"]'],
  ['+images[]={"name": "c"}', '.images += [{"name": "c"}]'],
  ['+empty.a.b=true', '.empty.a.b = true'],
  ['+services.job.deploy.replicas=2', '.services.job.deploy.replicas = 2'],
  ['defaults.restart=z', '.defaults.restart = "z"'],
  ['services.web={"a": [1]}', '.services.web = {"a": [1]}'],
  ['services.web.port=${N|string}', '.services.web.port = strenv(N)'],
  ['services.web.image=${N|number}', '.services.web.image = env(N)'],
];

describeIf(hasProgram('yq', ['--version'], /mikefarah/), "mikefarah's yq", 'real yq', () => {
  const env = { PATH: process.env.PATH, ...VARIABLES };
  const yq = (input, ...args) => execFileSync('yq', args, { input, env, stdio: 'pipe' }).toString();

  describe.each([
    ['yaml', FILE],
    ['json', JSON.stringify(jsYaml.load(FILE), null, 2)],
  ])('in %s', (escape, file) => {
    test.each(FORMS)('%s gives the data of %s', (set, expression) => {
      const { text, codes } = fill(file, VARIABLES, { escape, set });
      const theirs = yq(file, '-p', escape, '-o', escape, expression);
      expect([jsYaml.load(text), codes]).toEqual([jsYaml.load(theirs), []]);
    });
  });
});
