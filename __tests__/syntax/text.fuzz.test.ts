// The hand-written parsers that have no fuzz test of their own.
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { jvmImageParser } from '../../src/bind/builds/jvm.js';
import { pipelineParser } from '../../src/bind/builds/pipelines.js';
import { genericParser } from '../../src/code/generic/parser.js';
import { springParser } from '../../src/code/languages/jvm/settings-files.js';
import { sourceParser } from '../../src/code/parser.js';
import { composeParser } from '../../src/formats/compose/parse/compose.js';
import { invocationsParser } from '../../src/formats/compose/parse/invocations.js';
import { chartFileParser } from '../../src/formats/helm/parse/values.js';
import { ignoreParser } from '../../src/gate/ignore/parser.js';
import { ParseError } from '../../src/model/errors.js';
import type { Parser } from '../../src/model/project.js';
import { inlineScript } from '../../src/syntax/shell/parser.js';
import { startTemplateParser } from '../../src/syntax/template/parser.js';
import { startTreeSitter } from '../../src/syntax/tree-sitter.js';

beforeAll(startTreeSitter);

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 100) };
const PUNCTUATION = [' ', '\n', '\\', '"', "'", '#', '=', ':', '$', '${', '{', '}', '(', ')', 'A'];

const FORMATS: [path: string, parser: Parser, start: string, tokens: string[]][] = [
  ['Makefile', pipelineParser, 'a:\n\tdocker build -t a ', ['\n\t', '\nA=', '$(A)', ' -f ', ' ..']],
  ['build.gradle', jvmImageParser, 'jib {', ['to', 'image', 'imageName', '.']],
  ['a.c', genericParser, '', ['getenv("A")', 'setenv("A"', 'if ', '/*', '*/', '//']],
  ['config/a.yml', sourceParser, 'a: <%= ENV["A"]', ['<%', '%>', '\ntest:\n', ' if ', ' end']],
  ['application.properties', springParser, '', ['a=', '#---', '%dev.', 'spring.profiles']],
  ['compose.yaml', composeParser, 'services:\n  a:\n    command: a', ['\n    volumes:\n    - a', '!reset']],
  ['README.md', invocationsParser, 'docker compose -f a', [' -f a', ' --file', ' up']],
  ['a.env', chartFileParser, '', ['token', 'export ', '- ', '{{']],
  ['a.yaml', ignoreParser, '', ['# stitchgate-ignore', '{{/*', '*/}}', '|', '- ', '[']],
  ['a.conf', startTemplateParser, '', ['$AB', ':-', '.Env.A', 'ENV["A"]', 'default']],
];

test.each(FORMATS)('any %s gives plain data, or a parse error', (path, parser, start, tokens) => {
  const jumble = fc.array(fc.constantFrom(...tokens, ...tokens, ...PUNCTUATION), { maxLength: 30 });
  const outcomeOf = (text: string) => {
    try {
      return { facts: parser.parse({ path, text }) };
    } catch (error) {
      if (error instanceof ParseError) return { line: error.line };
      throw error;
    }
  };
  fc.assert(
    fc.property(jumble, (parts) => {
      const outcome = outcomeOf(start + parts.join(''));
      expect(JSON.parse(JSON.stringify(outcome))).toEqual(outcome);
    }),
    RUNS,
  );
});

describe('text that doubles the work at every step still ends', () => {
  test('in the options of a Compose command', () => {
    const text = `docker compose${' -a==b'.repeat(60)}\ndocker compose -f a.yml up`;
    expect(invocationsParser.parse({ path: 'README.md', text })?.invocations).toEqual([['a.yml']]);
  });

  test("in a Makefile's variables", () => {
    const text = `A = ${'$(A)'.repeat(1000)}\nall:\n\tdocker build --label $(A) -t api .`;
    expect(pipelineParser.parse({ path: 'Makefile', text })?.builds).toMatchObject([
      { image: 'api', site: { line: 3 } },
    ]);
  });

  test.each(['a=$a$a', 'a=("${a[@]}" "${a[@]}")', 'set -- "$@" "$@"'])('in `%s`', (step) => {
    const { reads } = inlineScript(`a=x; set -- x\n${`${step}\n`.repeat(60)}serve $PORT`);
    expect(reads).toMatchObject([{ name: 'PORT' }]);
  });

  test("in a script's functions", () => {
    const functions = Array.from({ length: 60 }, (_, at) => `f${at}() { f${at + 1}; f${at + 1}; }\n`);
    expect(inlineScript(`${functions.join('')}[ -z "$A" ] && f0`).incomplete).toContain('too many steps');
  });
});
