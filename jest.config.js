// Tests use only the stores that they start themselves.
delete process.env.STITCHGATE_STORE_URL;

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
  // Much of a test's time is spent waiting for git, so the default of one core fewer leaves a small machine idle.
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1500MB',
};
