// ECS task definitions, from the request that registers one in AWS' own client.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { install, sorted, withSharedTypes } from './shared.js';

const PACKAGE = { name: '@aws-sdk/client-ecs', version: '3.1184.0', describes: 'Amazon ECS' };

function fieldsOf(schema) {
  if (schema.isStringSchema()) return 'string';
  // Every number of a task definition is an integer.
  if (schema.isNumericSchema()) return 'integer';
  if (schema.isBooleanSchema()) return 'boolean';
  if (schema.isListSchema()) return { '-': fieldsOf(schema.getValueSchema()) };
  if (schema.isMapSchema()) return { '*': fieldsOf(schema.getValueSchema()) };
  return sorted([...schema.structIterator()].map(([key, member]) => [key, fieldsOf(member)]));
}

export function ecs(scratch) {
  const sources = install(scratch, [PACKAGE]);
  const require = createRequire(join(scratch, 'index.js'));
  const { NormalizedSchema } = require('@smithy/core/schema');
  const fields = fieldsOf(
    NormalizedSchema.of(require(PACKAGE.name).RegisterTaskDefinitionRequest$),
  );
  fields.containerDefinitions['-'].image = 'image';
  return { sources, ...withSharedTypes({ TaskDefinition: fields }) };
}
