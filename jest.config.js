import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['**/*.test.js'],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1', '^\\./load\\.cjs$': './load.cts' },
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'ts', 'cts', 'json'],
  transform: {
    '\\.cts$': ['ts-jest', { tsconfig: { module: 'commonjs', moduleResolution: 'bundler' } }],
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: { module: 'esnext', esModuleInterop: true, moduleResolution: 'bundler' },
      },
    ],
  },
  // Many tests only wait, for a process or a time-out.
  maxWorkers: availableParallelism() + 1,
  // Starting a process copies the worker's page tables, so a worker that has grown is replaced.
  workerIdleMemoryLimit: '400MB',
  // Only a guard against a hang: many tests start real processes.
  testTimeout: 180_000,
};
