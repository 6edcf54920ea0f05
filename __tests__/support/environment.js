import { TestEnvironment } from 'jest-environment-node';
import { createRequire } from 'node:module';
import vm from 'node:vm';

const BUILT_INS =
  `Array BigInt Boolean Buffer Date Error JSON Map Math Number Object Promise Reflect
  RegExp Set String Symbol TypeError Uint8Array WeakMap WeakSet isNaN parseInt`.split(/\s+/);

/**
 * Jest's global object is a Proxy, so each use of a name such as `Math` is a slow call. A variable
 * with the same name and value is found first, at full speed.
 */
export default class Environment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    vm.runInContext(`let { ${BUILT_INS.join(', ')} } = globalThis;`, this.context);
    // For large packages: jest's own `require` would load them again for each test file.
    this.global.requireOnce = createRequire(import.meta.url);
  }
}
