// Parsers that envfill does not use. Each takes many texts at once, and gives all the data of each.
import toml from '@iarna/toml';
import { DOMParser } from '@xmldom/xmldom';
import { parseLines } from 'dot-properties';
import dotenv from 'dotenv';
import jsYaml from 'js-yaml';
import { execFileSync } from 'node:child_process';
import { hasProgram } from './project.js';

const each = (parse) => ({
  isThere: () => true,
  parse,
  read: (texts) =>
    texts.map((text) => {
      try {
        return JSON.parse(JSON.stringify(parse(text)));
      } catch (error) {
        return { failed: String(error) };
      }
    }),
});

function python(module, body) {
  const script = `import json, sys, ${module}
def read(text):
    try:
        ${body}
    except Exception as error:
        return {'failed': str(error)}
print(json.dumps([read(text) for text in json.load(sys.stdin.buffer)]))`;
  return {
    isThere: () => hasProgram('python3', ['-c', `import ${module}; print("ok")`], /ok/),
    read: (texts) =>
      JSON.parse(
        execFileSync('python3', ['-c', script], { input: JSON.stringify(texts), maxBuffer: 1e9 }),
      ),
  };
}

/** An element with no element in it is its text. */
function fromXml(element) {
  const children = [...element.childNodes].filter(({ nodeType }) => nodeType === 1);
  if (children.length === 0) return element.textContent;
  const attributes = [...(element.attributes ?? [])].map(({ name, value }) => [`@${name}`, value]);
  const elements = children.map(({ nodeName }) => {
    const group = children.filter((child) => child.nodeName === nodeName).map(fromXml);
    return [nodeName, group.length === 1 ? group[0] : group];
  });
  return Object.fromEntries([...attributes, ...elements]);
}

const xmlParser = new DOMParser({
  onError() {},
  normalizeLineEndings: (text) => text.replace(/\r\n?/g, '\n'),
});

export const DATA_READERS = {
  'js-yaml': each(jsYaml.load),
  PyYAML: python('yaml', "return yaml.load(text, getattr(yaml, 'CSafeLoader', yaml.SafeLoader))"),
  'JSON.parse': each(JSON.parse),
  '@iarna/toml': each(toml.parse),
  tomllib: python('tomllib', 'return tomllib.loads(text)'),
  dotenv: each(dotenv.parse),
  'dot-properties': each((text) => Object.fromEntries(parseLines(text).filter(Array.isArray))),
  configparser: python(
    'configparser',
    `parser = configparser.RawConfigParser(); parser.optionxform = str
        parser.read_string(text.replace('\\r\\n', '\\n'))
        return {name: dict(parser[name]) for name in parser.sections()}`,
  ),
  xmldom: each((text) => fromXml(xmlParser.parseFromString(text, 'text/xml'))),
  plistlib: python('plistlib', 'return plistlib.loads(text.encode())'),
};
