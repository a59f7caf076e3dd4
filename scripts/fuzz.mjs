// Runs the property tests for longer than `npm test` does. Usage: fuzz.mjs [runs]
import { spawnSync } from 'node:child_process';

const jest = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js'];
const { status } = spawnSync(process.execPath, [...jest, '--testTimeout=3600000', '\\.fuzz\\.test'], {
  stdio: 'inherit',
  env: { ...process.env, FUZZ_RUNS: process.argv[2] ?? '1000' },
});
process.exitCode = status ?? 1;
