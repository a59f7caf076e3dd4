import { expect, test } from '@jest/globals';
import { codeBlock, prose } from '../../src/report/markdown/escape.js';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { finding, impact, manyFindings, openLines, report } from '../support/reports.js';

test('the first lines give the verdict, what broke and where, and the fix', () => {
  const linkTo = ({ path, line, side = 'head' }) => `/${side}/${path}#L${line}`;
  const markdown = formatMarkdown(report(), { linkTo });
  expect(markdown.split('\n').filter(Boolean).slice(0, 3)).toEqual([
    '## ⛔ Stitchgate · Blocked: 1 error',
    '**Error** at [`api/db.py:4`](/head/api/db.py#L4): `DB_HOST` is no longer supplied to service `api`, but `api/db.py` still reads it.\\',
    '**Fix:** Read `DATABASE_HOST` in `api/db.py`.',
  ]);
  expect(markdown).toContain(
    '- At [`compose.yaml:12`](/base/compose.yaml#L12) (base): `DB_HOST` was set here',
  );
  expect(markdown).toContain('<code>0123456789ab</code></summary>');
  expect(markdown).toContain("```\nsuppressions:\n  - source_pattern: 'env:DB_HOST'\n```");
});

test('the blast radius is banded, with LOW counted unless asked for', () => {
  const wide = report({ blastRadius: [impact(1, 0.6, 0.3)] });
  expect(formatMarkdown(wide)).toMatch(/HIGH confidence\n[^]*USER_0[^]*MEDIUM[^]*USER_1[^]*1 LOW-confidence/);
  expect(formatMarkdown(wide)).not.toContain('USER_2');
  expect(formatMarkdown(wide, { showLow: true })).toMatch(/Blast radius: LOW[^]*USER_2/);
});

test('a long path is given once in the first lines', () => {
  const path = 'services/payments/internal/db.py';
  const fields = { message: `${path} reads it.`, remedy: `Edit ${path}.`, renamedTo: undefined };
  const findings = [finding({ ...fields, locations: [{ role: 'consumer', path, line: 4 }] })];
  expect(formatMarkdown(report({ findings }))).toContain(
    `**Error** at \`db.py:4\`: \`${path}\` reads it.\\\n**Fix:** Edit \`db.py\`.\n`,
  );
});

test.each([0, 1, 3, 50])('with %i findings, at most 40 lines stand outside the folds', (count) => {
  const blastRadius = Array.from({ length: 9 }, (_, index) => impact(...Array(12 - index).fill(1), 0.6));
  const findings = manyFindings(count, { snippet: 'moved {\n  from = a.b\n  to = a.c\n}' });
  const markdown = formatMarkdown(report({ findings, blastRadius }));
  expect(openLines(markdown)).toBeLessThanOrEqual(40);
  expect(markdown).toMatch(/<summary>\d (more )?changes</);
  expect(markdown.match(/NAME_\d+/g) ?? []).toHaveLength(count);
});

test.each([3000, 65_000, 1_000_000])(
  '%i bytes are kept by cutting whole findings from the end',
  (maxBytes) => {
    const notices = [{ kind: 'policy', message: 'The config changed.' }] as const;
    const large = report({ findings: manyFindings(6000), blastRadius: [impact(1)], notices });
    const markdown = formatMarkdown(large, { maxBytes });
    const shown = markdown.match(/<summary>Evidence/g)!.length;
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
    expect(Buffer.byteLength(markdown)).toBeGreaterThan(maxBytes - 1800);
    expect(markdown).toMatch(/^## .*6000 errors\n\n> \[!WARNING\]/);
    expect(markdown.match(/NAME_\d+/g)).toEqual(Array.from({ length: shown }, (_, index) => `NAME_${index}`));
    expect(markdown).toContain(`_${6000 - shown} more findings left out`);
    expect(markdown).toContain('_1 more change left out');
  },
);

test.each([
  ["It isn't well-known (yet), 0.5.", "It isn't well-known (yet), 0.5."],
  ['(`a b`), `c`.', '(`a b`), `c`.'],
  ['ask @team about #12, GH-3 or deadbeef', 'ask `@team` about `#12`, `GH-3` or `deadbeef`'],
  ['www.example.com :tada: $x$', '`www.example.com` `:tada`: `$x$`'],
  ['<img src=x> [a](b) *c* &lt;', '`<img` `src=x>` `[a](b`) `*c*` `&lt`;'],
  ['`a`@team`b`', '`\\u0060a\\u0060@team\\u0060b\\u0060`'],
  ['` @team', '`\\u0060` `@team`'],
])('the message %s is text', (message, markdown) => {
  expect(prose(message)).toBe(markdown);
});

test('a snippet cannot close its block', () => {
  expect(codeBlock('```\n@team')).toBe('```\n\\u0060``\n@team\n```');
});
