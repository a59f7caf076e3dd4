// Each input is large enough that an algorithm which is not about linear would not finish.
import { expect, test } from '@jest/globals';
import { CONFIG, glob } from '../extensions/architecture/support.js';
import { checkWithCli } from '../support/cli.js';
import { newFindings } from '../support/gate.js';
import { composeFile, configMap, LOST_HOST, pod, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { createRepository, type Files } from '../support/repository.js';

const filled = (unit: string, length = 1_500_000) => unit.repeat(length / unit.length);
const numbered = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => `${line(n + 1)}\n`).join('');
const aliases = (first: string, count: number, value: (alias: string) => string) =>
  `${configMap('a', 'A: b')}a0: &a0 ${first}\n${numbered(count, (n) => `a${n}: &a${n} ${value(`*a${n - 1}`)}`)}`;

function checkBeside(files: Files) {
  return checkWithCli(createRepository({ ...REQUIRES_HOST, ...files }, RENAME_HOST));
}

test('a file past a limit is named, and the rest is still checked', () => {
  const files: Record<string, [text: string, reason: RegExp]> = {
    'a/huge.json': [filled(' ', 70_000_000), /larger than 2 MB/],
    'b/nested.yaml': [`${configMap('a')}  A: ${'['.repeat(300)}${']'.repeat(300)}\n`, /deeper than 200/],
    'c/nested-aliases.yaml': [aliases('b', 300, (alias) => `[${alias}]`), /deeper than 200/],
    'd/many-aliases.yaml': [aliases('b', 60, (alias) => `[${alias}, ${alias}]`), /more than 500000 nodes/],
    'e/long-aliases.yaml': [aliases(filled('b'), 14, (alias) => `[${alias}, ${alias}]`), /more than 500000/],
    'f/main.tf': [`locals { a = ${'['.repeat(300)}${']'.repeat(300)} }\n`, /deep/],
    'g/Main.kt': [`fun main${filled('(', 500_000)}`, /too tangled for the kotlin grammar/],
  };
  const entries = Object.entries(files);
  const report = checkBeside(Object.fromEntries(entries.map(([path, [text]]) => [path, text])));
  expect(newFindings(report)).toEqual(LOST_HOST);
  expect(report.skipped).toMatchObject(
    entries.map(([path, [, reason]]) => ({ path, reason: expect.stringMatching(reason) })),
  );
});

test.each([
  ['unclosed comments', `# ${filled('{{/* ')}\n`],
  ['ignore comments', filled('# stitchgate-ignore\n')],
  ['closed comments on one line', `# stitchgate-ignore ${filled('*/')}\n`],
])('an ignore comment is found among %s', (_, rest) => {
  const compose = `${composeFile({ api: ['DB_HOST: db'] })}${rest}`;
  const app = 'import os\nos.environ["DB_HOST"]  # stitchgate-ignore\n';
  const files = { ...REQUIRES_HOST, 'compose.yaml': `# stitchgate-ignore\n\n${compose}`, 'api/app.py': app };
  const { verdict, suppressed } = checkWithCli(createRepository(files, RENAME_HOST));
  expect([verdict, suppressed.map(({ name }) => name)]).toEqual(['pass', ['DB_HOST']]);
});

test('layers that each collect the one before twice are compiled', () => {
  const layers = Array.from({ length: 60 }, (_, n) => {
    const below = n === 0 ? glob('none') : { type: 'layer', value: `L${n - 1}` };
    return { name: `L${n}`, collectors: [below, below] };
  });
  expect(newFindings(checkBeside({ [CONFIG]: JSON.stringify({ layers }) }))).toEqual(LOST_HOST);
});

test('an import of a hundred thousand folders leads nowhere', () => {
  const report = checkBeside({ 'api/a.js': `import a from '.${filled('/a', 200_000)}';\nprocess.env[a];\n` });
  expect(newFindings(report)).toEqual(LOST_HOST);
});

test('import, module and include cycles end', () => {
  const report = checkBeside({
    'api/app.py': 'import os, other\nhost = os.environ["DB_HOST"]\n',
    'api/other.py': 'import app\n',
    'infra/main.tf': 'module "a" { source = "./a" }\n',
    'infra/a/main.tf': 'module "b" { source = "../b" }\n',
    'infra/b/main.tf': 'module "a" { source = "../a" }\n',
    'k8s/top/kustomization.yaml': 'resources: [../a]\n',
    'k8s/a/kustomization.yaml': 'resources: [../a]\n',
    'stack/compose.yaml': 'include: [compose.yaml]\nservices:\n  a: { image: a, extends: a }\n',
    'chart/Chart.yaml': 'apiVersion: v2\nname: a\nversion: 1.0.0\n',
    'chart/templates/a.yaml': '{{ define "a" }}{{ include "a" . }}{{ end }}{{ include "a" . }}\n',
  });
  expect(newFindings(report)).toEqual(LOST_HOST);
});

test('long chains of services, stages and resources end', () => {
  const stage = (n: number) =>
    `FROM s${n - 1} AS s${n}\nCOPY --from=s${n - 1} / /a\nCOPY --from=s${n - 1} / /b`;
  const report = checkBeside({
    'a/compose.yaml': `services:\n  s0: { image: a }\n${numbered(3000, (n) => `  s${n}: { extends: s${n - 1} }`)}`,
    'b/compose.yaml': 'services:\n  b: { build: . }\n',
    'b/Dockerfile': `FROM scratch AS s0\nCOPY . .\n${numbered(60, stage)}`,
    'c/kustomization.yaml': `resources:\n${'  - app.yaml\n'.repeat(3000)}`,
    'c/app.yaml': `${pod('c', 'envFrom: [{ configMapRef: { name: c } }]')}---\n${configMap('c', 'A: b')}`,
    [`d/.env${'-a'.repeat(100)}!`]: '',
  });
  expect(newFindings(report)).toEqual(LOST_HOST);
});

test('values that double forty times stay unknown', () => {
  const twice = (line: (now: string, before: string) => string) =>
    numbered(40, (n) => line(`a${n}`, `a${n - 1}`));
  const report = checkBeside({
    '.env': `a0=b\n${twice((now, before) => `${now}=\${${before}}\${${before}}`)}`,
    'infra/main.tf': `locals {\na0 = "b"\n${twice((now, before) => `${now} = [local.${before}, local.${before}]`)}}
      resource "aws_lambda_function" "a" {
        environment { variables = { A = jsonencode(local.a40) } }
      }`,
    'api/app.py': `${REQUIRES_HOST['api/app.py']}a0 = "b"\n${twice((now, before) => `${now} = ${before} + ${before}`)}os.getenv(a40)\n`,
  });
  expect(newFindings(report)).toEqual(LOST_HOST);
});
