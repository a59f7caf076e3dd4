import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { checkChange, inspectFiles } from '../../support/gate.js';
import type { Edits, Files } from '../../support/repository.js';

export function filesIn(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** An app in which `fn(id, props)` makes a function of `stack`. */
export function app(body: string, more: Files = {}): Files {
  return {
    'cdk.json': '{ "app": "npx tsx app.ts", "context": { "stage": "dev" } }',
    'app.ts': [
      "import * as cdk from 'aws-cdk-lib';",
      "import { aws_dynamodb as db, aws_iam as iam, aws_lambda as lambda } from 'aws-cdk-lib';",
      "import * as other from 'some-library';",
      'const root = new cdk.App();',
      "const stack = new cdk.Stack(root, 'Post');",
      "const key = { partitionKey: { name: 'id' } };",
      body.includes('fn(')
        ? "const fn = (id, props) => new lambda.Function(stack, id, { code: lambda.Code.fromAsset('src'), handler: 'main.run', ...props });"
        : '',
      body,
    ].join('\n'),
    'src/main.py': 'def run(event, context):\n    pass\n',
    ...more,
  };
}

/** `id: A B ?`, where `?` is an opening. */
export function environmentsOf(files: Files) {
  return inspectFiles(files, ({ analysis }) =>
    analysis.services.map(({ deployment: { label, supplies, openings } }) =>
      [
        `${label.split(' ')[1]}:`,
        ...supplies.map(({ name }) => name).sort(),
        ...(openings.length > 0 ? ['?'] : []),
      ].join(' '),
    ),
  );
}

export async function said(files: Files, edits: Edits) {
  const { findings, coverage } = await checkChange(files, edits);
  return [
    ...findings.filter(({ state }) => state === 'new').map(({ level, rule }) => `${level} ${rule}`),
    ...coverage.unchecked.map(({ code, path }) => `gap ${code} ${path}`),
  ];
}
