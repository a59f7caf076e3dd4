// Picks the tests of `npm run test:quick`: all but the property tests, and those that need the bundles,
// a browser, a database or the SARIF validator.
const SLOW_HELPERS = /\/support\/(cli|github\/runner|browser|postgres|sarif)\.js'/;

module.exports = async (paths) => {
  const { readFileSync } = await import('node:fs');
  const isQuick = (path) => !path.includes('.fuzz.') && !SLOW_HELPERS.test(readFileSync(path, 'utf8'));
  return { filtered: paths.filter(isQuick) };
};
