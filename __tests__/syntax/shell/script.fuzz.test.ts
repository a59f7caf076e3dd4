import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dockerfileParser } from '../../../src/bind/dockerfile/parser.js';
import { inlineScript } from '../../../src/syntax/shell/parser.js';
import { startTreeSitter } from '../../../src/syntax/tree-sitter.js';

beforeAll(startTreeSitter);

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

function soup(tokens: string) {
  const token = fc.constantFrom(...tokens.split(' '), '\n', '\n');
  return fc.array(token, { maxLength: 30 }).map((words) => words.join(' '));
}

test('any shell text gives reads of its own variables, on its own lines', () => {
  const text = soup(
    'if then else fi for v in do done case esac ;; ; && || | [ ] ! -z = ( ) { } " f() f exit set -u export A=1 $A ${B:?} ${!v} $(x) < <<E E',
  );
  fc.assert(
    fc.property(text, (script) => {
      for (const { name, line } of inlineScript(script).reads) {
        expect(script.split('\n')[line - 1]).toContain(name);
      }
    }),
    RUNS,
  );
});

test('any Dockerfile text gives plain data', () => {
  const text = soup(
    'FROM AS ENV ARG COPY RUN CMD WORKDIR a A=1 = $A " \\ [ ] , "x" --from=a --mount= --mount=target=. <<E E #',
  );
  fc.assert(
    fc.property(text, (body) => {
      const facts = dockerfileParser.parse({ path: 'Dockerfile', text: `FROM a\n${body}` });
      expect(JSON.parse(JSON.stringify(facts))).toEqual(facts);
    }),
    RUNS,
  );
});
