import { expect, test } from '@jest/globals';
import { bindBuilt, codeOf, command, entriesOf, readsOf, suppliesOf } from './support.js';

const SOURCE = { 'web.py': '', 'worker.py': '', 'tool.py': '' };
const IMAGE = 'FROM python\nWORKDIR /app\nCOPY . .\n';

test('supervisord starts its programs, and needs the variables that its config expands', async () => {
  const binding = await bindBuilt(`${IMAGE}CMD ["supervisord", "-c", "main.conf"]`, {
    ...SOURCE,
    'main.conf':
      '[include]\nfiles = jobs/*.ini\n[program:web]\ncommand=python web.py ; %(ENV_OLD)s\n  --port %(ENV_WEB_PORT)s\nenvironment=MODE="web",KEY="%(ENV_KEY)s"\n',
    'jobs/a.ini':
      '[program:a]\ncommand=python worker.py\n[program:b]\ncommand=python tool.py\nautostart=false\n',
  });
  expect(entriesOf(binding)).toEqual(['app/web.py', 'app/worker.py']);
  expect(readsOf(binding)).toEqual(['WEB_PORT required app/main.conf:4', 'KEY required app/main.conf:6']);
  expect(suppliesOf(binding)).toEqual(['MODE']);
});

test("a Procfile's runner starts the process that it is asked for, or else all", async () => {
  const files = { ...SOURCE, Procfile: 'web: python web.py\nworker: python worker.py\n' };
  const started = async (...words: string[]) =>
    entriesOf(await bindBuilt(IMAGE, files, { command: command(...words) }));
  expect(await started('honcho', 'start', 'worker')).toEqual(['app/worker.py']);
  expect(await started('honcho', 'start')).toEqual(['app/web.py', 'app/worker.py']);
});

test('Make runs a target after its prerequisites', async () => {
  const Makefile =
    'PY = python\ntool:\n\t$(PY) tool.py\nprepare:\n\t@$(PY) worker.py\nserve: prepare\n\t$(PY) web.py\n';
  const binding = await bindBuilt(IMAGE, { ...SOURCE, Makefile }, { command: command('make', 'serve') });
  expect([codeOf(binding), entriesOf(binding)]).toEqual(['app 1', ['app/worker.py', 'app/web.py']]);
});

test('a manager whose config is not found may run anything that is shipped', async () => {
  const binding = await bindBuilt(`${IMAGE}CMD ["supervisord"]`, SOURCE);
  expect([codeOf(binding), entriesOf(binding)]).toEqual(['app 1', []]);
});

test('an unknown tool that execs an interpreter is a wrapper, which may add variables', async () => {
  const binding = await bindBuilt(IMAGE, SOURCE, {
    command: command('profiler', 'exec', 'python', 'web.py'),
  });
  expect([codeOf(binding), entriesOf(binding)]).toEqual(['app 1', ['app/web.py']]);
  expect(binding.openings.map(({ reason }) => reason)).toEqual([
    '`profiler` may add variables when the container starts',
  ]);
});

test("a script that starts Lambda's client makes the command a handler", async () => {
  const files = {
    ...SOURCE,
    'web.py': 'def handler(): pass',
    'entry.sh': 'exec python -m awslambdaric "$1"',
  };
  const binding = await bindBuilt(`${IMAGE}ENTRYPOINT ["./entry.sh"]\nCMD ["web.handler"]`, files);
  expect(entriesOf(binding)).toEqual(['app/web.py#handler']);
});

test.each([
  ['.env', 1],
  ['start.log', 0],
])('a script that writes %s opens the environment %i times', async (file, count) => {
  const files = { ...SOURCE, 'entry.sh': `aws ssm get-parameter --name a > "${file}"\npython web.py` };
  expect((await bindBuilt(`${IMAGE}CMD ["./entry.sh"]`, files)).openings).toHaveLength(count);
});
