import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { RenderError } from '../../../src/formats/helm/link/engine/value.js';
import { FUNCTIONS } from '../../../src/formats/helm/link/functions/index.js';
import { parseTemplate } from '../../../src/formats/helm/parse/template.js';
import { ParseError } from '../../../src/model/errors.js';
import { render } from './support.js';

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const operand = fc.constantFrom(
  ...['.', '$', '$x', '.Values', '.Values.map', '.Values.list', '.Values.text', '.Values.no.such', 'now'],
  ...['nil', 'true', '0', '-1', '3', '1e9', '""', '"t"', '"a: [1"', '"%s%d"', '"__proto__"'],
);
const name = fc.constantFrom(...Object.keys(FUNCTIONS), 'and', 'or', 'include', 'tpl', 'required', 'fail');
const { template } = fc.letrec<{ expression: string; template: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    operand,
    fc
      .tuple(name, fc.array(tie('expression'), { maxLength: 3 }))
      .map(([f, args]) => `(${[f, ...args].join(' ')})`),
  ),
  template: fc.oneof(
    { maxDepth: 4 },
    tie('expression').map((value) => `a: {{ ${value} }}\n`),
    tie('expression').map((value) => `{{- $x := ${value} }}`),
    fc.tuple(tie('template'), tie('template')).map((parts) => parts.join('')),
    fc
      .tuple(fc.constantFrom('if', 'with', 'range'), tie('expression'), tie('template'), tie('template'))
      .map(([keyword, test, yes, no]) => `{{ ${keyword} ${test} }}${yes}{{ else }}${no}{{ end }}`),
    tie('template').map((body) => `{{ define "t" }}${body}{{ end }}`),
  ),
}));

function outcomeOf<Result>(run: () => Result, expected: typeof ParseError | typeof RenderError) {
  try {
    return run();
  } catch (error) {
    if (error instanceof expected) return error.message;
    throw error;
  }
}

it('parses any text into plain data, or says what is wrong with it', () => {
  const junk = fc.constantFrom('{{', '}}', '-', '"', '`', '(', ')', '|', ':=', '/*', '{{ end }}', '\n', '');
  fc.assert(
    fc.property(template, fc.nat(200), fc.nat(5), junk, (source, at, cut, insert) => {
      const index = at % source.length;
      const outcome = outcomeOf(
        () => parseTemplate(source.slice(0, index) + insert + source.slice(index + cut)),
        ParseError,
      );
      expect(JSON.parse(JSON.stringify(outcome))).toEqual(outcome);
    }),
    RUNS,
  );
});

it('renders any well-formed template the same way twice, or says why it cannot', () => {
  fc.assert(
    fc.property(template, (source) => {
      const outcome = () => outcomeOf(() => render(source), RenderError);
      expect(outcome()).toBe(outcome());
    }),
    RUNS,
  );
});
