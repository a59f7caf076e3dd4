import { describe, expect, it } from '@jest/globals';
import { composeParser } from '../../../src/formats/compose/parse/compose.js';
import { valueOf } from '../../../src/model/value.js';
import { breaksOf, checkChange, inspectFiles } from '../../support/gate.js';
import type { Files } from '../../support/repository.js';

const API = {
  'api/Dockerfile': 'FROM python:3.12\nCOPY . .\nCMD ["python", "app.py"]\n',
  'api/app.py': 'import os\nhost = os.environ["DB_HOST"]\n',
};
const LOST = ['error env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)'];
const NEW_READ = { 'api/app.py': `${API['api/app.py']}queue = os.environ["QUEUE"]\n` };

const api = (rest: string) => `services:\n  api:\n    build: ./api\n    ${rest}\n`;
const deploymentsOf = (files: Files) =>
  inspectFiles(files, ({ analysis }) => analysis.sets.flatMap(({ deployments }) => deployments));
const outline = async (files: Files) =>
  (await deploymentsOf(files)).map(({ label, supplies }) =>
    [label.replace('Compose service ', ''), ...supplies.map(({ name }) => name)].join(' '),
  );

describe('the environment of a Compose service', () => {
  it.each([
    ['a list', api('environment: [DB_HOST=db]')],
    ['a map', api('environment: { DB_HOST: db }')],
    ['an anchor', `x-env: &env { DB_HOST: db }\n${api('environment: { <<: *env }')}`],
    ['a variable that only the shell has', api('environment: ["DB_HOST=${HOST}"]')],
    ['a bare entry, with no .env', api('environment: [DB_HOST]')],
  ])('notices a loss from %s', async (_, compose) => {
    const files = { ...API, 'compose.yaml': compose };
    expect(await breaksOf(files, { 'compose.yaml': ['DB_HOST', 'OTHER'] })).toEqual(LOST);
  });

  it('notices a loss from an env file', async () => {
    const files = { ...API, 'compose.yaml': api('env_file: api.env'), 'api.env': 'DB_HOST=db\n' };
    expect(await breaksOf(files, { 'api.env': 'OTHER=1\n' })).toEqual(LOST);
  });

  it('blocks when .env stops defining a bare entry', async () => {
    const files = { ...API, 'compose.yaml': api('environment: [DB_HOST]'), '.env': 'DB_HOST=db\n' };
    const { verdict, findings } = await checkChange(files, { '.env': 'OTHER=1\n' });
    expect(verdict).toBe('block');
    expect(findings.map(({ rule, confidence }) => [rule, confidence])).toEqual([['env-provider-removed', 1]]);
  });

  it('lets .env leave the repository', async () => {
    const compose = api('environment: [DB_HOST]\n    ports: ["${PORT}"]');
    const files = { ...API, 'compose.yaml': compose, '.env': 'DB_HOST=db\nPORT=80\n' };
    expect(await breaksOf(files, { '.env': null, '.env.example': 'DB_HOST=\nPORT=\n' })).toEqual([]);
  });

  it.each([
    ['an untracked env file with an example', 'env_file: .env.local'],
    ['an optional env file', 'env_file: [{ path: more.env, required: false }]'],
    ['a bare entry that .env does not define', 'environment: [QUEUE]'],
  ])('calls nothing missing that may come from %s', async (_, setting) => {
    const files = { ...API, 'compose.yaml': api(setting), '.env': 'A=1\n', '.env.local.example': 'A=\n' };
    expect(await breaksOf(files, NEW_READ)).toEqual([
      'note env-read-unverified QUEUE api/app.py:3 in Compose service api (compose.yaml)',
    ]);
  });

  it('does not pass on a name that is only interpolated', async () => {
    const compose = api('environment: ["DB_HOST=${QUEUE}"]\n    ports: ["${QUEUE}"]');
    const files = { ...API, 'compose.yaml': compose, '.env': 'QUEUE=1\n' };
    expect(await breaksOf(files, NEW_READ)).toEqual([
      'error env-read-unsupplied QUEUE api/app.py:3 in Compose service api (compose.yaml)',
    ]);
  });

  it.each([
    ['${SET:-d}', 'x'],
    ['${EMPTY:-d}', 'd'],
    ['${EMPTY-d}', ''],
    ['${UNSET-d}', 'd'],
    ['${UNSET:-${NESTED}}', 'x/y'],
    ['${SET:+r}', 'r'],
    ['${EMPTY:+r}', ''],
    ['${EMPTY+r}', 'r'],
    ['${SET:?why}', 'x'],
    ['$SET', 'x'],
    ['$$SET', '$SET'],
    ['${UNSET}', undefined],
  ])('interpolates %s', async (written, value) => {
    const [deployment] = await deploymentsOf({
      'compose.yaml': api(`environment: ["A=${written}"]`),
      '.env': 'SET=x\nEMPTY=\nNESTED=${SET}/y\n',
    });
    expect(deployment.supplies[0].value).toEqual(value === undefined ? value : valueOf(value));
  });

  it('keeps no secret in its facts', () => {
    const text = api(
      [
        'environment: [A=hunter2, "B=${B:-hunter2}", "C: hunter2"]',
        'command: sh -c "serve --password hunter2 --api-key=hunter2"',
        'healthcheck: { test: login hunter2 }',
      ].join('\n    '),
    );
    expect(JSON.stringify(composeParser.parse({ path: 'compose.yaml', text }))).not.toContain('hunter2');
  });
});

describe('which Compose files belong together', () => {
  const base = api('environment: [A=1, B=1]');

  it('lays an overlay over its base, which is a set by itself too', async () => {
    const prod = 'services:\n  api:\n    image: acme/api\n    environment: { C: 1 }\n';
    expect(await outline({ 'compose.yaml': base, 'compose.prod.yaml': prod })).toEqual([
      'api (compose.yaml) A B',
      'api (compose.yaml + compose.prod.yaml) A B C',
    ]);
  });

  it('lets a file that repeats the base stand alone', async () => {
    expect(await outline({ 'compose.yaml': base, 'compose.small.yaml': api('environment: [A=2]') })).toEqual([
      'api (compose.yaml) A B',
      'api (compose.small.yaml) A',
    ]);
  });

  it.each([
    ['environment: !reset []', ''],
    ['environment: !override { C: 1 }', ' C'],
    ['environment: { A: !reset null }', ' B'],
  ])('applies %s', async (setting, names) => {
    const files = { 'compose.yaml': base, 'compose.x.yaml': `services:\n  api:\n    ${setting}\n` };
    expect((await outline(files))[1]).toBe(`api (compose.yaml + compose.x.yaml)${names}`);
  });

  it('adds the overlay that another one needs', async () => {
    const files = {
      'compose.yaml': base,
      'compose.jobs.yaml': 'services:\n  job: { image: job, depends_on: [api], environment: [J=1] }\n',
      'compose.debug.yaml': 'services:\n  job: { environment: [DEBUG=1] }\n',
    };
    expect(await outline(files)).toContain(
      'job (compose.yaml + compose.jobs.yaml + compose.debug.yaml) J DEBUG',
    );
  });

  it.each([
    [
      'Makefile',
      'up:\n\tdocker compose -f compose.yaml \\\n\t  -f ./compose.x.yaml up -d\n',
      'compose.yaml + compose.x.yaml) A B',
    ],
    ['scripts/up.sh', 'docker-compose -p shop --file compose.x.yaml up\n', 'compose.x.yaml) A'],
    ['README.md', 'docker compose $FILES -f compose.x.yaml up\n', 'compose.yaml + compose.x.yaml) A B'],
  ])('goes by a whole command in %s', async (path, command, expected) => {
    // Each file looks like the opposite of what a whole command says.
    const other =
      path === 'Makefile'
        ? api('environment: [A=1]')
        : 'services:\n  api: { image: a, environment: [A=2] }\n';
    const files = { 'compose.yaml': base, 'compose.x.yaml': other, [path]: command };
    expect((await outline(files))[1]).toBe(`api (${expected}`);
  });

  it('does not block when an overlay comes to look as if it stood alone', async () => {
    const files = {
      ...API,
      'compose.yaml': api('environment: [A=1, B=1, DB_HOST=db]'),
      'compose.prod.yaml': api('environment: [A=2]'),
    };
    expect((await checkChange(files, { 'compose.prod.yaml': ['A=2', 'A=2, B=2'] })).verdict).toBe('warn');
  });

  it('finds the base of an overlay in a folder above', async () => {
    const files = { 'compose.yaml': base, 'deploy/prod.yml': 'services:\n  api: { environment: [C=1] }\n' };
    expect(await outline(files)).toContain('api (compose.yaml + deploy/prod.yml) A B C');
  });

  it('blocks when only an optional overlay gets a new variable', async () => {
    const files = { ...API, 'compose.yaml': api('environment: [DB_HOST=db]') };
    const overlay = 'services:\n  api: { environment: [QUEUE=q] }\n';
    expect(await breaksOf(files, { ...NEW_READ, 'compose.queue.yaml': overlay })).toEqual([
      'error env-read-unsupplied QUEUE api/app.py:3 in Compose service api (compose.yaml)',
    ]);
  });

  it('does not block when a variable moves into every overlay', async () => {
    const overlay = 'services:\n  api: { environment: [DB_HOST=db] }\n';
    const edits = { 'compose.yaml': api(''), 'compose.override.yaml': overlay, 'compose.prod.yaml': overlay };
    const { verdict } = await checkChange(
      { ...API, 'compose.yaml': api('environment: [DB_HOST=db]') },
      edits,
    );
    expect(verdict).toBe('warn');
  });

  it('follows extends and include, each with its own paths', async () => {
    const files = {
      ...API,
      'compose.yaml': 'include: [stack/app.yaml]\n',
      'stack/app.yaml': 'services:\n  api:\n    extends: { file: ../api/common.yaml, service: base }\n',
      'api/common.yaml': 'services:\n  base: { build: ., env_file: vars.env }\n',
      'api/vars.env': 'DB_HOST=db\n',
    };
    expect(await outline(files)).toEqual(['api (compose.yaml) DB_HOST']);
    expect(await breaksOf(files, { 'api/vars.env': '' })).toEqual(LOST);
  });

  it('ends on cycles', async () => {
    const compose =
      'include: [compose.yaml]\nservices:\n  a: { image: a, extends: b }\n  b: { extends: a }\n';
    expect(await outline({ 'compose.yaml': compose })).toEqual(['a (compose.yaml)', 'b (compose.yaml)']);
  });

  it("leaves other tools' files alone", async () => {
    const files = {
      'config/services.yaml': 'services:\n  App\\Mailer: { arguments: [a] }\n',
      'chart/values.yaml': 'services:\n  cache: { image: redis }\n',
      'ci.yml': 'services:\n  db: { image: postgres }\nsteps: []\n',
    };
    expect(await outline(files)).toEqual([]);
  });
});

describe('what a Compose service runs', () => {
  it('resolves the image, the build, the command and the mounts', async () => {
    const [{ runs }] = await deploymentsOf({
      ...API,
      'api/conf.yml': 'a: 1\n',
      '.env': 'REGISTRY=acme\nFILE=./api/Dockerfile\n',
      'compose.yaml': `
        configs: { conf: { file: ./api/conf.yml } }
        services:
          api:
            image: \${REGISTRY}/api:\${TAG}
            build: { context: ., dockerfile: "\${FILE}", target: prod, args: [REGISTRY, APP=api, TAG, TOKEN=abc] }
            command: sh -c 'run $$PORT'
            configs: [conf]
            volumes: ["\${SRC:-./api}:/app:ro", "$PWD/api:/src", "api:/named", "../up:/up", "./absent:/absent"]
      `,
    });
    expect(runs).toMatchObject({
      image: 'acme/api:*',
      build: { context: '', dockerfile: 'api/Dockerfile', target: 'prod' },
      command: { words: ['sh', '-c', 'run $PORT'] },
    });
    expect(runs.build!.args).toEqual({ REGISTRY: 'acme', APP: 'api' });
    expect(runs.mounts!.map(({ source, target }) => `${source} ${target}`)).toEqual([
      'api /app',
      'api /src',
      'api/conf.yml /conf',
    ]);
  });
});

describe('the references of a Compose file', () => {
  it.each([
    ['ports: ["${PORT}:80"]', ['error compose-variable-undefined PORT compose.yaml:4']],
    ['ports: ["${MAPPING}"]', ['error compose-variable-undefined PORT .env:2']],
    ['labels: ["port=${PORT}"]', ['warning compose-variable-undefined PORT compose.yaml:4']],
    ['ports: ["${PORT:-80}:80"]', []],
    ['ports: ["${NEVER_DEFINED}"]', []],
  ])('judges %s once .env loses PORT', async (setting, expected) => {
    const files = { 'compose.yaml': api(setting), '.env': 'PORT=80\nMAPPING=${PORT}:80\n' };
    expect(await breaksOf(files, { '.env': ['PORT=80', '# gone'] })).toEqual(expected);
  });

  it.each([
    ['depends_on: [db]', ['error compose-service-missing db compose.yaml:4']],
    ['extends: db', ['error compose-service-missing db compose.yaml:4']],
    ['depends_on: { db: { required: false } }', []],
  ])('judges %s once the service is renamed', async (setting, expected) => {
    const files = { 'compose.yaml': `${api(setting)}  db: { image: postgres }\n` };
    expect(await breaksOf(files, { 'compose.yaml': ['db: { image', 'store: { image'] })).toEqual(expected);
  });

  it('expects a remote include to define any service, and says that it was not read', async () => {
    const compose = `include: ["oci://example.com/stack"]\n${api('depends_on: [db]')}`;
    const { findings, skipped } = await checkChange({ 'compose.yaml': api('') }, { 'compose.yaml': compose });
    expect(findings.filter(({ state }) => state === 'new')).toEqual([]);
    expect(skipped.map(({ path }) => path)).toEqual(['compose.yaml']);
  });
});
