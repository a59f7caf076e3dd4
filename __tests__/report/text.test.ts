import { expect, test } from '@jest/globals';
import { gap, skippedGap } from '../../src/model/gap.js';
import { formatText } from '../../src/report/text.js';
import { finding, impact, report } from '../support/reports.js';
import { dedent } from '../support/repository.js';

test('a finding says what broke, where and what to do, and then why', () => {
  expect(formatText(report())).toBe(
    dedent(`
      error[env-provider-removed]: \`DB_HOST\` is no longer supplied to service \`api\`, but api/db.py still reads it.
        --> api/db.py:4
         = help: Read \`DATABASE_HOST\` in api/db.py.
         = evidence: HIGH confidence, 1.00; id 0123456789ab
         | compose.yaml:12 (base)  \`DB_HOST\` was set here
         | api/db.py:4             reads \`DB_HOST\` and fails without it
         | compose.yaml:13         seems to be renamed to \`DATABASE_HOST\` here
         = if this is wrong: stitchgate suppress add --source env:DB_HOST

      Blocked: 1 error.
      Analysed 12 files and 2 deployments (1 tied to code).
    `),
  );
});

test('a snippet, a near spelling, several deployments and a score are shown', () => {
  const score = {
    signals: [{ name: 'normalized_match', weight: 0.9 }],
    penalties: [{ name: 'common_token', multiplier: 0.7 }],
    base: 0.9,
    final: 0.63,
  };
  const fields = {
    snippet: 'moved {\n}\n',
    renamedTo: undefined,
    didYouMean: 'DB_HOSTS',
    deployments: ['a', 'b'],
  };
  const text = formatText(report({ findings: [finding({ ...fields, score })] }));
  expect(text).toContain(' Did you mean `DB_HOSTS`?\n   | moved {\n   | }\n');
  expect(text).toContain('It affects 2 deployments: a, b.');
  expect(text).toContain('0.90 (normalized_match) × 0.70 (common_token)');
});

const QUIET = report({
  verdict: 'pass',
  findings: [finding({ state: 'existing', blocking: false })],
  suppressed: [{ ...finding(), reason: 'known' }],
  blastRadius: [impact(1, 0.6, 0.3)],
  skipped: [
    { path: 'new.yaml', reason: 'binary', changed: true },
    { path: 'old.yaml', reason: 'binary' },
  ],
  coverage: { complete: false, unchecked: [gap('file-skipped', 'new.yaml', 'binary')] },
  notices: [{ kind: 'config', message: 'A key is ignored.' }],
});

test('a check counts what the change did not touch', () => {
  expect(formatText(QUIET)).toBe(
    dedent(`
      notice[config]: A key is ignored.

      Blast radius, HIGH confidence
        \`output.host\` updated  main.tf:2
          -> \`USER_0\` is given it  api/db.py:1

      Blast radius, MEDIUM confidence
        \`output.host\` updated  main.tf:2
          -> \`USER_1\` is given it  api/db.py:2, 0.60

      Not checked
        new.yaml: binary
         = help: Mend the file, or list it under \`exclude\` in the config.

      Not fully checked: no contract newly broken in what was checked.
      Analysed 12 files and 2 deployments (1 tied to code).
      1 finding from before this change not shown: \`stitchgate scan\` lists them.
      1 finding suppressed.
      1 other file not fully analysed: \`stitchgate scan\` names them.
      1 LOW-confidence dependent not shown: \`--show-low\` lists them.
    `),
  );
});

test('a scan, and showLow, list what is otherwise counted', () => {
  const unchecked = QUIET.skipped.map(skippedGap);
  const text = formatText(
    { ...QUIET, mode: 'scan', coverage: { complete: false, unchecked } },
    { showLow: true },
  );
  expect(text).toMatch(/^error[^]*USER_2[^]*old\.yaml/);
  expect(text).not.toContain('not shown');
});

test('long lists are capped, and a long chain keeps both its ends', () => {
  const chain = Array.from({ length: 50 }, (_, index) => ({ path: 'a.tf', line: 1, note: `step ${index}.` }));
  const blastRadius = Array.from({ length: 9 }, (_, index) => impact(...Array(12 - index).fill(1)));
  const text = formatText(report({ findings: [finding({ chain })], blastRadius }));
  expect(text).toMatch(/step 9\.\n.*30 more steps\n.*step 40\./);
  expect(text).toContain('    -> and 2 more\n  and 3 more\n');
});

test('overlays of one deployment are counted', () => {
  const deployments = ['api (dev)', 'api (test)', 'api (prod)', 'web (dev)'];
  expect(formatText(report({ findings: [finding({ deployments })] }))).toContain(
    'It affects 4 deployments: api (3 variants), web (dev).',
  );
});

test('a file name stands for a long path only where it is unambiguous', () => {
  const path = 'services/payments/internal/db.py';
  const helpFor = (remedy: string) => {
    const fields = {
      remedy,
      renamedTo: undefined,
      locations: [{ role: 'consumer' as const, path, line: 1 }],
    };
    return formatText(report({ findings: [finding(fields)] })).split('\n')[2];
  };
  expect(helpFor(`Edit ${path}, now.`)).toBe('   = help: Edit db.py, now.');
  expect(helpFor(`Edit ${path} or jobs/db.py.`)).toContain(path);
  expect(helpFor(`Edit ${path}.tmpl.`)).toContain(path);
});

test('a place is not repeated, nor are steps that an earlier finding has shown', () => {
  const chainOf = (name: string) =>
    ['builds it', 'starts it', `reads ${name}`].map((note) => ({ path: 'a', line: 1, note }));
  const findings = ['A', 'B'].map((name) => finding({ chain: chainOf(name), locations: [] }));
  expect(formatText(report({ findings })).match(/(?<=^ {3}\| ).*/gm)).toEqual([
    ...['a:1  builds it', '     starts it', '     reads A'],
    ...['a:1  reads B', 'and 2 steps that are shown above'],
  ]);
});

test('the blast radius names each service once, and joins changes that reach the same places', () => {
  const [reached] = impact(1).downstream;
  const inApi = (environment: string) => ({ name: 'Deployment api', environment });
  const downstream = [
    { ...reached, id: 'k8s:deployment/otel', service: { name: 'Deployment otel', sidecar: true } },
    { ...reached, id: 'infra:local.url@infra', type: 'local', path: 'main.tf' },
    {
      ...reached,
      id: 'k8s:deployment/web',
      from: 'env:HOST@dev',
      rule: 'AddressRule',
      service: { name: 'Deployment web' },
    },
    { ...reached, id: 'env:HOST@dev', service: inApi('dev') },
    {
      ...reached,
      id: 'file://api/db.py',
      type: 'file',
      line: 7,
      rule: 'CodeToEnvRule',
      service: inApi('prod'),
    },
  ];
  const blastRadius = [
    { ...impact(), id: 'infra:var.host@infra', effect: 'delete' as const, downstream },
    { ...impact(), attributes: ['value'], downstream },
  ];
  expect(formatText(report({ blastRadius })).replaceAll('`', '')).toContain(
    dedent(`
      Blast radius, HIGH confidence
        var.host deleted  main.tf:2
        output.host updated (value)  main.tf:2
          -> Deployment api reads it, in dev, prod  api/db.py:7
          -> Deployment web calls Deployment api  api/db.py:1
          -> Deployment otel is given it  api/db.py:1
    `),
  );
});

test('colour comes only when asked for', () => {
  expect(formatText(report())).not.toContain('\u001b');
  expect(formatText(report(), { color: true })).toContain('\u001b[31merror');
});
