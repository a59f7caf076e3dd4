import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { workflowParser } from '../../src/bind/builds/github.js';
import { startTreeSitter } from '../../src/syntax/tree-sitter.js';
import { FUZZ_OPTIONS, textsOf } from '../support/fuzz.js';

const TEXTS = textsOf([
  ...['${{', '}}', '||', "'", ' ', '/', '..', '.', '\n', ',', 'app', '__proto__', 'constructor'],
  ...['matrix.name', 'env.A', 'inputs.b', 'github.workspace', '${{ env.A }}', '${{ matrix.name }}'],
]);

function buildsOf(name: string, variable: string, inputs: object) {
  const steps = [{ uses: 'docker/build-push-action@v6', with: { file: 'Dockerfile', ...inputs } }];
  const text = stringify({
    env: { A: variable },
    jobs: { a: { strategy: { matrix: { name: [name] } }, steps } },
  });
  return workflowParser.parse({ path: '.github/workflows/a.yml', text })?.builds ?? [];
}

beforeAll(startTreeSitter);

test('no expression leads a build out of the repository', () => {
  fc.assert(
    fc.property(TEXTS, TEXTS, TEXTS, TEXTS, (name, variable, context, tags) => {
      const contexts = buildsOf(name, variable, { context, tags }).map((build) => build.context);
      expect(contexts.filter((path) => /^\/|(^|\/)\.\.(\/|$)/.test(path))).toEqual([]);
    }),
    FUZZ_OPTIONS,
  );
});

test('the first term that is known gives the value', () => {
  const VALUES = {
    'matrix.name': 'm',
    'env.A': 'e',
    "'text'": 'text',
    'vars.X': undefined,
    constructor: undefined,
  };
  const terms = fc.array(fc.constantFrom(...Object.entries(VALUES)), { minLength: 1 });
  fc.assert(
    fc.property(terms, (chosen) => {
      const tags = `r/\${{ ${chosen.map(([term]) => term).join(' || ')} }}`;
      const expected = chosen.find(([, value]) => value !== undefined)?.[1] ?? '*';
      expect(buildsOf('m', 'e', { tags }).map(({ image }) => image)).toEqual([`r/${expected}`]);
    }),
    FUZZ_OPTIONS,
  );
});
