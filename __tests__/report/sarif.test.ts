import { expect, test } from '@jest/globals';
import { formatSarif } from '../../src/report/sarif/sarif.js';
import { checkChange } from '../support/gate.js';
import { finding, manyFindings, report, reportOfText } from '../support/reports.js';
import { multitoolErrors, schemaErrors } from '../support/sarif.js';

const runOf = (fields = {}, options = {}) => JSON.parse(formatSarif(report(fields), options)).runs[0];
const placeOf = ({ physicalLocation: at }) => `${at.artifactLocation.uri}:${at.region.startLine}`;

test('logs pass both validators, which do fail bad ones', () => {
  const options = { category: 'stitchgate' };
  const sound = formatSarif(report(), options);
  const good = {
    sound,
    uncategorised: formatSarif(report()),
    empty: formatSarif(report({ findings: [], rules: [] }), options),
    odd: formatSarif(reportOfText('a:b/5% {0} [x](1) \\ #?.tf'), options),
  };
  const spoiled = (spoil: (result) => unknown) => {
    const log = JSON.parse(sound);
    spoil(log.runs[0].results[0]);
    return JSON.stringify(log);
  };
  const { nowhere, lineless, ...rest } = multitoolErrors({
    ...good,
    nowhere: spoiled((result) => delete result.locations),
    lineless: spoiled((result) => delete result.locations[0].physicalLocation.region),
  });
  expect(rest).toEqual({ sound: [], uncategorised: [], empty: [], odd: [] });
  expect(Object.values(good).flatMap(schemaErrors)).toEqual([]);
  expect(nowhere).toContain('GH1017');
  expect(lineless).toEqual(['SARIF2017']);
  expect(schemaErrors(spoiled((result) => (result.level = 'fatal')))).toHaveLength(1);
});

test('a result stands at the anchor, and names no line of the base as a location', () => {
  const [{ locations, relatedLocations, codeFlows, message }] = runOf().results;
  const steps = codeFlows[0].threadFlows[0].locations.map(({ location }) => location);
  expect(locations.map(placeOf)).toEqual(['compose.yaml:13']);
  expect(relatedLocations.map(placeOf)).toEqual(['api/db.py:4']);
  expect(message.text).toContain('See [`api/db.py:4`](1).');
  expect(steps.map(placeOf)).toEqual(['compose.yaml:13', 'api/db.py:4']);
  expect(steps[0].message.text).toBe('Before this change, at `compose.yaml:12`: `DB_HOST` was set here');
});

test('old errors and warnings are results; notes, suppressed findings and those without a file are not', () => {
  const findings = [
    finding({ name: 'old', state: 'existing' }),
    finding({ name: 'warning', level: 'warning' }),
    finding({ name: 'note', level: 'note' }),
    finding({ name: 'nowhere', anchor: { path: '', line: 1 } }),
  ];
  const { results } = runOf({ findings, suppressed: [{ ...finding(), reason: 'known' }] });
  expect(results.map(({ properties }) => properties.name)).toEqual(['old', 'warning']);
});

test.each([
  ['my infra/a.tf', 'my%20infra/a.tf'],
  ['5%.tf', '5%25.tf'],
  ['a:b.tf', 'a%3Ab.tf'],
  ['a#b?(c).tf', 'a%23b%3F%28c%29.tf'],
])('%s is encoded, and its line is at least 1', (path, uri) => {
  const { results } = runOf({ findings: [finding({ anchor: { path, line: 0 } })] });
  expect(placeOf(results[0].locations[0])).toBe(`${uri}:1`);
});

test('a message holds no link and no placeholder of the repository', () => {
  const findings = [
    finding({ message: '`[x](1)` and {0}', remedy: 'Fix.', renamedTo: undefined, locations: [] }),
  ];
  expect(runOf({ findings }).results[0].message.text).toBe('`\\[x\\](1)` and `{{0}}` Fix.');
});

test('a rule is described once, with help, and a score is kept', () => {
  const score = { signals: [], penalties: [], base: 0.9, final: 0.9 };
  const { tool, results } = runOf({
    rules: [...report().rules, ...report().rules],
    findings: [finding({ score })],
  });
  expect(tool.driver.rules).toMatchObject([{ id: 'env-provider-removed', help: { text: 'Restore it.' } }]);
  expect(results[0].properties.score).toEqual(score);
});

test('results and related locations stop where GitHub stops keeping them', () => {
  const locations = Array.from({ length: 150 }, (_, line) => ({
    role: 'consumer',
    path: 'a.py',
    line: line + 1,
  }));
  const { results, invocations } = runOf({ findings: [finding({ locations }), ...manyFindings(5001)] });
  expect([results.length, results[0].relatedLocations.length]).toEqual([5000, 100]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toMatch(
    /^Left out 2 less important results/,
  );
});

test('a fingerprint outlives a shift of lines', async () => {
  const fingerprintWith = async (padding: string) => {
    const edits = { 'main.tf': `${padding}output "a" { value = var.gone }` };
    const log = formatSarif(await checkChange({ 'main.tf': 'locals {}' }, edits));
    return JSON.parse(log).runs[0].results[0].partialFingerprints;
  };
  expect(await fingerprintWith('# a comment\n\n')).toEqual(await fingerprintWith(''));
});

test('a line is a related location once, whatever its roles', () => {
  const site = { path: 'k8s/api.yaml', line: 7 };
  const locations = [{ role: 'provider', ...site } as const, { role: 'deployment', ...site } as const];
  expect(runOf({ findings: [finding({ locations })] }).results[0].relatedLocations).toHaveLength(1);
});
