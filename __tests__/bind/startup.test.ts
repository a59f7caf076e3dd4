import { describe, expect, test } from '@jest/globals';
import { bind, bindBuilt, codeOf, command, entriesOf, readsOf, site, suppliesOf } from './support.js';

const BASE = 'FROM debian\nWORKDIR /srv\nCOPY . .\n';
const NO_SOURCE = "its command runs none of the repository's source";

describe('the entry point', () => {
  const PYTHON = {
    'pyproject.toml': '[project.scripts]\nshop = "shop.cli:main"',
    'run.py': '',
    'shop/__main__.py': '',
    'shop/web.py': '',
    'shop/cli.py': '',
    'shop/tasks.py': '',
  };
  const NODE = {
    'package.json': JSON.stringify({
      main: 'dist/main.js',
      scripts: { start: 'npm run serve', serve: 'node dist/main', jobs: 'cross-env A=1 tsx src/jobs.ts' },
    }),
    'src/main.ts': '',
    'src/jobs.ts': '',
    'tracing.js': '',
    'apps/ui/package.json': JSON.stringify({ name: '@acme/site', scripts: { start: 'node ssr.js' } }),
    'apps/ui/ssr.js': '',
  };

  test.each([
    ['python -u run.py', 'run.py'],
    ['python3 -m shop', 'shop/__main__.py'],
    ['python -m uvicorn shop.web:app --port 80', 'shop/web.py'],
    ['gunicorn -b localhost:80 "shop.web:create()"', 'shop/web.py'],
    ['celery -A shop.tasks worker', 'shop/tasks.py'],
    ['tini -- poetry run flask --app shop.web run', 'shop/web.py'],
    ['cd shop && exec gosu web python cli.py', 'shop/cli.py'],
    ['shop serve', 'shop/cli.py'],
    ['some-tool --prepare; python run.py', 'run.py'],
    ['node -r ./tracing.js dist/main.js', 'src/main.ts tracing.js'],
    ['node .', 'src/main.ts'],
    ['npm start', 'src/main.ts'],
    ['npx prisma migrate deploy && yarn jobs', 'src/jobs.ts'],
    ['pnpm --filter @acme/site start', 'apps/ui/ssr.js'],
  ])('of `%s`', async (line, expected) => {
    const binding = await bindBuilt(`${BASE}CMD ${line}`, { ...PYTHON, ...NODE });
    expect(entriesOf(binding)).toEqual(expected.split(' ').map((path) => `app/${path}`));
  });

  test.each([
    [
      'a Go build',
      'FROM golang AS b\nWORKDIR /b\nCOPY . .\nRUN go build -ldflags "-s -w" -o /one ./cmd/a && go build -o /two ./cmd/b\nFROM scratch\nCOPY --from=b /two /\nCMD ["/two"]',
      { 'cmd/a/main.go': '', 'cmd/b/main.go': '' },
      'cmd/b/main.go',
    ],
    [
      'a Go command that Make builds',
      `${BASE}RUN make\nCMD ["bin/b"]`,
      { 'cmd/a/main.go': '', 'cmd/b/main.go': '' },
      'cmd/b/main.go',
    ],
    [
      'a Cargo binary',
      `${BASE}CMD ["./jobs"]`,
      { 'Cargo.toml': '', 'src/main.rs': '', 'src/bin/jobs.rs': '' },
      'src/bin/jobs.rs',
    ],
    [
      'a distroless image',
      'FROM gcr.io/distroless/nodejs22\nCOPY . .\nCMD ["--enable-source-maps", "a.js"]',
      { 'a.js': '' },
      'a.js',
    ],
    [
      'a runtime client',
      `${BASE}ENTRYPOINT ["python", "-m", "awslambdaric"]\nCMD ["b.handle"]`,
      { 'a.py': '', 'b.py': '' },
      'b.py#handle',
    ],
    ['a default file', `${BASE}CMD fastapi run`, { 'app/main.py': '' }, 'app/main.py'],
    [
      'a pruned workspace',
      'FROM node AS p\nCOPY . /w\nFROM node\nCOPY --from=p /w/out/full/ .\nCMD node ui/dist/a.js',
      { 'ui/package.json': '{}', 'ui/src/a.ts': '' },
      'ui/src/a.ts',
    ],
    [
      'a Lambda image',
      'FROM public.ecr.aws/lambda/python\nCOPY a.py b.py ${LAMBDA_TASK_ROOT}/\nCMD ["b.handle"]',
      { 'a.py': '', 'b.py': '' },
      'b.py#handle',
    ],
  ])('of %s', async (_, dockerfile, files, expected) => {
    expect(entriesOf(await bindBuilt(dockerfile, files))).toEqual([`app/${expected}`]);
  });

  test.each([
    [
      'dotnet Api.dll',
      { 'Api/Api.csproj': '', 'Api/A.cs': '', 'Jobs/Jobs.csproj': '', 'Jobs/A.cs': '' },
      'app/Api 1',
    ],
    ['java -jar api/target/api.jar', { 'api/pom.xml': '', 'api/A.java': '', 'jobs/A.java': '' }, 'app/api 1'],
    ['gunicorn site.wsgi', { 'manage.py': '', 'site/wsgi.py': '' }, 'app 1'],
    ['python a.py & ./unknown', { 'a.py': '', 'b.py': '' }, 'app 1'],
    ['python manage.py migrate', { 'manage.py': '' }, 'app 0.6'],
  ])('is a folder for `%s`', async (line, files, expected) => {
    const binding = await bindBuilt(`${BASE}CMD ${line}`, files);
    expect([codeOf(binding), entriesOf(binding)]).toEqual([expected, []]);
  });
});

describe('deployments of one image', () => {
  const DOCKERFILE = `${BASE}ENTRYPOINT ["./start.sh"]\nCMD ["web"]`;
  const FILES = {
    'start.sh':
      '#!/bin/sh\ncase "$1" in\n  web) exec python web.py --port $PORT;;\n  jobs) exec python jobs.py $QUEUE;;\n  *) exec "$@";;\nesac',
    'web.py': '',
    'jobs.py': '',
  };

  test.each([
    [{}, ['app/web.py'], ['PORT nullable app/start.sh:3']],
    [{ command: command('jobs') }, ['app/jobs.py'], ['QUEUE nullable app/start.sh:4']],
    [{ command: command('python', 'jobs.py') }, ['app/jobs.py'], []],
    [
      { entrypoint: command('sh', '-c', 'until nc -z $DB 5432; do sleep 1; done') },
      undefined,
      ['DB nullable deploy/app.yaml:1'],
    ],
  ])('run what their own command says: %j', async (runs, entries, reads) => {
    const binding = await bindBuilt(DOCKERFILE, FILES, runs);
    expect([entriesOf(binding), readsOf(binding)]).toEqual([entries, reads]);
  });

  test('an unknown tool cannot block', async () => {
    expect(codeOf(await bindBuilt(DOCKERFILE, FILES, { entrypoint: command('await-db') }))).toBe('app 0.6');
  });

  test('a front end that the server only hands out does not run in it', async () => {
    const dockerfile =
      'FROM node AS ui\nCOPY ui /ui\nFROM ruby\nWORKDIR /a\nCOPY api/Gemfile .\nCOPY api/lib lib\nCOPY --from=ui /ui/dist public\nCMD puma';
    expect(
      codeOf(await bindBuilt(dockerfile, { 'ui/a.js': '', 'api/Gemfile': '', 'api/lib/a.rb': '' })),
    ).toBe('app/api/lib 1');
  });

  test('source that is compiled into static files does not run', async () => {
    const dockerfile =
      'FROM node AS b\nCOPY . /b\nFROM nginx:alpine\nCOPY --from=b /b/dist /usr/share/nginx/html';
    expect(codeOf(await bindBuilt(dockerfile, { 'src/a.js': '' }))).toBe(NO_SOURCE);
    const withTool = `${dockerfile}\nCMD htpasswd -c users && nginx`;
    expect(codeOf(await bindBuilt(withTool, { 'src/a.js': '' }))).toBe(NO_SOURCE);
  });
});

describe('start-up scripts', () => {
  const started = (script: string, files = {}) =>
    bindBuilt(`${BASE}COPY start /usr/local/bin/\nENTRYPOINT ["start"]`, {
      start: `#!/usr/bin/env bash\n${script}`,
      ...files,
    });

  test('what a sourced file sets is no read, and what it reads is', async () => {
    const binding = await started('MODE=a\n. /srv/lib.sh\npsql $URL', { 'lib.sh': 'URL=$HOST/$MODE' });
    expect([readsOf(binding), binding.openings]).toEqual([['HOST nullable app/lib.sh:1'], []]);
  });

  test('exports are supplies, but not those that only hand a variable on', async () => {
    const binding = await started(
      'export A=1 B="$B" C\nD=2\nexport E="${E:-5}"\nset -a\n. ./vars\nenv G=1 true',
      { vars: 'F=1' },
    );
    expect(suppliesOf(binding).sort()).toEqual(['A', 'E', 'F', 'G']);
  });

  test.each([
    'source /vault/secrets/env',
    'export $(cat /run/env | xargs)',
    'eval "$(fetch-secrets)"',
    'exec chamber exec shop -- python a.py',
    'doppler run -- python a.py',
    'node --env-file=.env a.js',
  ])('`%s` leaves the environment open', async (line) => {
    expect((await started(line)).openings).toHaveLength(1);
  });

  test('activating a virtual environment does not', async () => {
    expect((await started('. /opt/venv/bin/activate')).openings).toEqual([]);
  });

  test('a script that nothing runs is not read, and one that runs itself ends', async () => {
    const binding = await started('./again.sh', {
      'again.sh': './again.sh $A; ./again.sh',
      'other.sh': 'x $B',
    });
    expect(readsOf(binding)).toEqual(['A nullable app/again.sh:1']);
  });
});

describe('templates and configs', () => {
  const mounted = (image: string, target: string, text: string, runs = {}) =>
    bind({ 'conf/file': text }, { image, mounts: [{ source: 'conf/file', target, site }], ...runs });

  test.each([
    ['envsubst < t.conf > out', ['A_HOST', 'B_PORT']],
    ['cat *.conf | envsubst > out', ['A_HOST', 'B_PORT']],
    ["envsubst '$B_PORT' < t.conf > out", ['B_PORT']],
    ['dockerize -template t.conf:out true', ['C_NAME']],
    ['cp t.conf out', []],
  ])('`%s`', async (line, names) => {
    const binding = await bindBuilt(`${BASE}CMD ${line}`, {
      't.conf': '$host ${A_HOST}:$B_PORT {{ .Env.C_NAME }} # $NOTE',
    });
    expect(binding.reads.map(({ name }) => name).sort()).toEqual(names);
  });

  test.each([
    ['nginx:1.27', '/etc/nginx/templates/a.conf.template', 'proxy_pass ${API}$uri;', ['API required']],
    ['nginx:1.27', '/etc/nginx/conf.d/a.conf', 'proxy_pass ${API}$uri;', []],
    [
      'postgres:17',
      '/docker-entrypoint-initdb.d/a.sh',
      'psql -U $POSTGRES_USER $EXTRA_DB',
      ['EXTRA_DB nullable'],
    ],
    [
      'otel/opentelemetry-collector',
      '/etc/otelcol/config.yaml',
      'a: ${env:TO} ${env:LEVEL:-1} $${NOT}',
      ['TO nullable', 'LEVEL optional'],
    ],
    ['caddy', '/etc/caddy/Caddyfile', '{$DOMAIN} {$PORT:80}', ['DOMAIN nullable', 'PORT optional']],
    ['prom/prometheus', '/etc/prometheus/prometheus.yml', 'a: ${NOT_EXPANDED}', []],
  ])('%s with %s', async (image, target, text, expected) => {
    const binding = await mounted(image, target, text);
    expect(binding.reads.map(({ name, need }) => `${name} ${need}`)).toEqual(expected);
    expect(binding.scope).toBeUndefined();
  });

  test('a config counts only where the command names it', async () => {
    const withConfig = (path: string) =>
      mounted('otel/opentelemetry-collector', '/a.yml', '${TO}', { command: command(`--config=${path}`) });
    expect(readsOf(await withConfig('/a.yml'))).toEqual(['TO nullable conf/file:1']);
    expect(readsOf(await withConfig('/b.yml'))).toEqual([]);
  });

  test('a stock image runs the source that is mounted into it', async () => {
    const runs = {
      image: 'node:22',
      mounts: [{ source: 'web', target: '/w', site }],
      command: command('node', 'a.js'),
    };
    expect(entriesOf(await bind({ 'web/a.js': '' }, runs))).toEqual(['web/a.js']);
  });

  test('only Kubernetes expands $(NAME)', async () => {
    const runs = { image: 'acme/proxy', command: command('--to=$(TARGET)', '$$(ESCAPED)', '$(date)') };
    expect(readsOf(await bind({}, runs))).toEqual(['TARGET required deploy/app.yaml:1']);
    expect(readsOf(await bind({}, runs, 'ecs'))).toEqual([]);
  });
});
