// Reports written out, for testing the formats apart from the analysis.
import type { Finding, Impact, Report } from '../../src/index.js';

export function finding(fields: Partial<Finding> = {}): Finding {
  return {
    id: '0123456789ab',
    rule: 'env-provider-removed',
    level: 'error',
    state: 'new',
    name: 'DB_HOST',
    message: '`DB_HOST` is no longer supplied to service `api`, but api/db.py still reads it.',
    remedy: 'Read `DATABASE_HOST` in api/db.py.',
    confidence: 1,
    doubts: [],
    band: 'high',
    locations: [
      { role: 'consumer', path: 'api/db.py', line: 4 },
      { role: 'provider', path: 'compose.yaml', line: 12, side: 'base' },
      { role: 'replacement', path: 'compose.yaml', line: 13 },
    ],
    chain: [
      { path: 'compose.yaml', line: 12, side: 'base', note: '`DB_HOST` was set here' },
      { path: 'api/db.py', line: 4, note: 'reads `DB_HOST` and fails without it' },
    ],
    providers: ['env:DB_HOST'],
    consumers: ['file://api/db.py'],
    deployments: ['service `api`'],
    renamedTo: 'DATABASE_HOST',
    anchor: { path: 'compose.yaml', line: 13 },
    blocking: true,
    suppress: 'stitchgate suppress add --source env:DB_HOST',
    suppression: "- source_pattern: 'env:DB_HOST'",
    fixes: [],
    ...fields,
  };
}

export function manyFindings(count: number, fields: Partial<Finding> = {}) {
  return Array.from({ length: count }, (_, index) =>
    finding({ id: `id${index}`, message: `\`NAME_${index}\` is gone.`, ...fields }),
  );
}

/** A changed output, with a dependent for each confidence. */
export function impact(...confidences: number[]): Impact {
  const downstream = confidences.map((confidence, index) => ({
    id: `env:USER_${index}`,
    type: 'env',
    path: 'api/db.py',
    line: index + 1,
    confidence,
    band: (['low', 'medium', 'high'] as const)[Number(confidence >= 0.5) + Number(confidence >= 0.8)],
    depth: 1,
    from: 'infra:output.host',
    rule: 'EnvVarToInfraRule',
  }));
  return {
    id: 'infra:output.host',
    type: 'output',
    change: 'changed',
    effect: 'update',
    attributes: [],
    path: 'main.tf',
    line: 2,
    downstream,
  };
}

export function report(fields: Partial<Report> = {}): Report {
  return {
    schemaVersion: 1,
    mode: 'check',
    verdict: 'block',
    commits: { base: 'a'.repeat(40), head: 'b'.repeat(40) },
    findings: [finding()],
    suppressed: [],
    blastRadius: [],
    skipped: [],
    coverage: { complete: true, unchecked: [] },
    notices: [],
    rules: [{ id: 'env-provider-removed', level: 'error', summary: 'A variable went.', help: 'Restore it.' }],
    stats: { files: 12, parsed: 1, cached: 11, deployments: 2, bound: 1 },
    ...fields,
  };
}

/** A report with this text in every place that a repository can fill. */
export function reportOfText(text: string): Report {
  const site = { path: text, line: 1 };
  const [reached] = impact(1).downstream;
  return report({
    findings: [
      finding({
        name: text,
        message: `${text} and \`${text}\``,
        remedy: text,
        renamedTo: text,
        snippet: text,
        doubts: [{ code: text, message: text }],
        suppress: text,
        suppression: text,
        deployments: [text, text],
        anchor: site,
        locations: [
          { role: 'consumer', ...site },
          { role: 'consumer', ...site, line: 2 },
        ],
        chain: [{ ...site, note: text }],
      }),
    ],
    blastRadius: [{ ...impact(), ...site, id: text, downstream: [{ ...reached, ...site, id: text }] }],
    skipped: [{ path: text, reason: text, changed: true }],
    coverage: { complete: false, unchecked: [{ path: text, code: text, reason: text, remedy: text }] },
    notices: [
      { kind: 'policy', message: text },
      { kind: 'config', message: text },
    ],
  });
}

/** The lines of a comment outside its folds, blank ones included. A fold counts as one. */
export function openLines(markdown: string) {
  let depth = 0;
  return markdown
    .trimEnd()
    .split('\n')
    .filter((line) => {
      const isOpen = depth === 0;
      depth += Number(line.startsWith('<details>')) - Number(line === '</details>');
      return isOpen;
    }).length;
}
