import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FORMATTERS } from '../../src/report/formatters.js';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { printable, printableJson } from '../../src/report/printable.js';
import { reportOfText } from '../support/reports.js';

const PIECES = [
  ...['`', '``', '```', '\\', ' ', '\t', '\n', '\r', '.', '(', ')', '"', "'s", ':', '::', '#', '[', ']', 'a'],
  ...[
    '@team',
    '<b>',
    '[x](y)',
    'www.a.test',
    '#12',
    '##[error]',
    '\u001b[2J',
    '\u009b',
    '\u202e',
    '\u2028',
    '界',
  ],
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 })
  .map((parts) => parts.join(''));

function forAnyText(check: (text: string) => void) {
  fc.assert(fc.property(texts, check), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
}

test.each(FORMATTERS.filter(({ name }) => name !== 'github'))(
  '$name holds no control character and no workflow command',
  ({ format }) => {
    forAnyText((text) => {
      expect(format(reportOfText(text), {})).not.toMatch(/(?![\n\t])[\p{Cc}\u202e\u2028]|^\s*::|##\[/mu);
    });
  },
);

test('github holds no workflow command but its own', () => {
  const { format } = FORMATTERS.find(({ name }) => name === 'github')!;
  forAnyText((text) => {
    expect(format(reportOfText(text), {})).toMatch(
      /^::error title=[^:,]+,file=[^:,\n]+,line=1::.+\n::warning title=[^:,]+::.+\n::notice title=[^:,]+::.+\nBlocked: 1 error; not fully checked\n$/,
    );
  });
});

test('outside code, Markdown holds no mention, link or HTML of the repository', () => {
  forAnyText((text) => {
    const rendered = formatMarkdown(reportOfText(text))
      .replace(/^```(?:mermaid)?\n[^]*?\n```$/gm, '')
      .replace(/(?<![`\\])`[^`\n]+`(?!`)/g, '')
      .replace('[!WARNING]', '');
    expect(rendered).not.toMatch(/[`@[]|<b>|www\.|#12/);
  });
});

test('JSON keeps its value', () => {
  forAnyText((text) => {
    expect(JSON.parse(printableJson({ text }))).toEqual({ text });
  });
});

test('a huge name is clipped between characters', () => {
  expect(printable('😀'.repeat(100_000))).toBe(`${'😀'.repeat(999)}…`);
});
