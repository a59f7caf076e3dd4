import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bindDeployment } from '../../src/bind/index.js';
import { inspectFiles } from '../support/gate.js';
import { bindBuilt, command, entriesOf, site } from './support.js';

const WORDS = 'sh -c exec env A=1 eval -- . ./run.sh npm start python -m main.py $A $@ .. / * go'.split(' ');

test('any command starts only files of the repository', async () => {
  const files = {
    'app/Dockerfile': 'FROM a\nCOPY . .',
    'app/run.sh': '. ./run.sh\nexec "$@"',
    'app/package.json': '{ "scripts": { "start": "npm start" } }',
    'app/main.py': '',
  };
  const commands = fc.sample(fc.array(fc.constantFrom(...WORDS), { maxLength: 6 }), {
    seed: 7,
    numRuns: Number(process.env.FUZZ_RUNS ?? 100),
  });
  const entries = await inspectFiles(files, ({ analysis }) =>
    commands.flatMap((words) => {
      const runs = { folder: '', names: [], build: { context: 'app', site }, command: command(...words) };
      return entriesOf(analysis.project.ask(bindDeployment, { runs, site, platform: 'compose' })) ?? [];
    }),
  );
  expect(entries.filter((path) => !(path in files))).toEqual([]);
});

test.each([
  ['variables', () => 'ENV A=$A$A'],
  ['copies', (at: number) => `FROM a\nCOPY --from=${at} / /a\nCOPY --from=${at} / /b`],
])('a Dockerfile that doubles its %s at every step still ends', async (_, step) => {
  const steps = Array.from({ length: 40 }, (_, at) => step(at)).join('\n');
  const dockerfile = `FROM a\nENV A=x\nCOPY . .\n${steps}\nCOPY . .\nCMD python main.py`;
  expect(entriesOf(await bindBuilt(dockerfile, { 'main.py': '' }))).toEqual(['app/main.py']);
});
