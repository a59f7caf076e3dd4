// Runs each test file in Jest's worker itself, not in a sandbox of its own. A worker then loads the source
// and compiles the grammars once, not once a file. The price: files share modules, and none can be mocked.
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { bind } from './globals.mjs';

const require = createRequire(import.meta.url);
const { default: runWithCircus } = require('jest-circus/runner');

let filesRun = 0;

export default function runFile(globalConfig, config, environment, runtime, path, send) {
  // Watching must see edited modules, and coverage must instrument them. Only the sandbox does either.
  if (globalConfig.watch || globalConfig.watchAll || globalConfig.collectCoverage) {
    return runWithCircus(globalConfig, config, environment, runtime, path, send);
  }
  if (filesRun++ === 0) {
    const [[, , swcOptions]] = config.transform;
    register('./hooks.mjs', import.meta.url, { data: swcOptions });
    process.setSourceMapsEnabled(true);
  }
  // Jest's own formatter knows the source maps of the sandbox only.
  Error.prepareStackTrace = undefined;
  return runWithCircus(globalConfig, config, { global: globalThis }, nativeRuntime(path), path, send);
}

/** What Circus asks of a runtime, done by Node's own loaders. */
function nativeRuntime(testPath) {
  return {
    requireModule: require,
    requireInternalModule: freshCircus,
    setGlobalsForRuntime: bind,
    unstable_shouldLoadAsEsm: () => true,
    // The query makes a setup file run again for each test file.
    unstable_importModule: (path) =>
      import(`${pathToFileURL(path)}${path === testPath ? '' : `?${filesRun}`}`),
    enterTestCode() {},
    leaveTestCode() {},
  };
}

/** Circus keeps the tests of one file in its module, and its listeners in a global. */
function freshCircus(path) {
  delete globalThis[Symbol.for('EVENT_HANDLERS')];
  delete require.cache[path];
  return require(path);
}
