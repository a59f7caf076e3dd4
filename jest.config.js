import { availableParallelism } from 'node:os';

// Tests use only the stores that they start themselves.
delete process.env.STITCHGATE_STORE_URL;
// No test needs them, and Node would read them at each of the hundreds of starts of the CLI.
delete process.env.NODE_EXTRA_CA_CERTS;

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testRunner: '<rootDir>/__tests__/support/jest/runner.mjs',
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/jest/setup.ts'],
  injectGlobals: false,
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript' },
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  // Sources import each other as `.js`, as Node's module resolution asks.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/package.json', '<rootDir>/examples/shop'],
  testTimeout: 120_000,
  // The Action's tests sit out its delays, which would leave a core idle.
  maxWorkers: availableParallelism() + 1,
  workerIdleMemoryLimit: '1500MB',
};
