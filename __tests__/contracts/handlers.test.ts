import { describe, expect, test } from '@jest/globals';
import { breaksOf, brief, checkChange, scanFiles } from '../support/gate.js';
import type { Edits, Files } from '../support/repository.js';

const template = (runtime: string, handler = 'app.handler') => `
  Transform: AWS::Serverless-2016-10-31
  Resources:
    Quote:
      Type: AWS::Serverless::Function
      Properties:
        CodeUri: quote/
        Runtime: ${runtime}
        Handler: ${handler}
`;
const BODY = 'def handler(event, context):\n    return 1\n';
const PYTHON: Files = { 'template.yaml': template('python3.12'), 'quote/app.py': BODY };
const NODE: Files = {
  'template.yaml': template('nodejs22.x'),
  'quote/app.js': 'exports.handler = async () => 1;\n',
};
const RENAME: Edits = { 'quote/app.py': ['def handler', 'def main'] };
const MOVE: Edits = { 'quote/app.py': null, 'quote/pricing.py': BODY };

async function outcomeOf(files: Files, edits: Edits) {
  const { findings } = await checkChange(files, edits);
  return findings.map(({ level, rule, name, doubts }) =>
    [level, rule, name, ...doubts.map(({ code }) => code)].join(' '),
  );
}

describe('a handler that is lost', () => {
  test('names both sides', async () => {
    const { findings } = await checkChange(PYTHON, RENAME);
    expect(findings).toMatchObject([
      {
        rule: 'handler-missing',
        blocking: true,
        message: expect.stringContaining(
          'has the handler `app.handler`, but quote/app.py does not define `handler`.',
        ),
        locations: [
          { role: 'consumer', path: 'template.yaml' },
          { role: 'provider', path: 'quote/app.py' },
        ],
      },
    ]);
  });

  test.each<[string, Files, Edits, string]>([
    ['its file is renamed', PYTHON, MOVE, 'app.handler'],
    ['its folder is moved', PYTHON, { 'quote/app.py': null, 'other/app.py': 'x = 1\n' }, 'app.handler'],
    [
      'only a comment keeps the name',
      PYTHON,
      { 'quote/app.py': '# handler\ndef main(e, c):\n    pass\n' },
      'app.handler',
    ],
    ['the template misspells it', PYTHON, { 'template.yaml': ['app.handler', 'app.handle'] }, 'app.handle'],
    [
      'its export is renamed',
      NODE,
      { 'quote/app.js': 'export const main = async () => 1;\n' },
      'app.handler',
    ],
  ])('blocks where %s', async (_, files, edits, name) => {
    expect(await outcomeOf(files, edits)).toEqual([`error handler-missing ${name}`]);
  });

  test('blocks in Terraform too', async () => {
    const files = {
      'quote/app.py': BODY,
      'main.tf': `
        data "archive_file" "quote" {
          type        = "zip"
          source_dir  = "\${path.module}/quote"
          output_path = "quote.zip"
        }
        resource "aws_lambda_function" "quote" {
          filename = data.archive_file.quote.output_path
          handler  = "app.handler"
          runtime  = "python3.12"
        }
      `,
    };
    expect(await outcomeOf(files, RENAME)).toEqual(['error handler-missing app.handler']);
  });

  test.each<[string, Files, Edits, string]>([
    [
      'a layer may hold the new one',
      PYTHON,
      { 'template.yaml': ['app.handler', 'tracer.wrapper.handler'] },
      'tracer.wrapper.handler',
    ],
    [
      'the build changes with the file',
      NODE,
      { 'quote/app.js': null, 'quote/main.js': 'exports.handler = 1;\n', 'quote/Makefile': 'build:\n' },
      'app.handler',
    ],
  ])('only warns where %s', async (_, files, edits, name) => {
    expect(await outcomeOf(files, edits)).toEqual([`warning handler-missing ${name} unseen-handler`]);
  });
});

test.each<[string, Files, Edits]>([
  ['the template follows the name', PYTHON, { ...RENAME, 'template.yaml': ['app.handler', 'app.main'] }],
  ['the template follows the file', PYTHON, { ...MOVE, 'template.yaml': ['app.handler', 'pricing.handler'] }],
  ['it is imported', PYTHON, { 'quote/app.py': 'from core import handler\n', 'quote/core.py': BODY }],
  ['a wildcard brings it in', PYTHON, { 'quote/app.py': 'from core import *\n', 'quote/core.py': BODY }],
  [
    'it is defined in a branch',
    PYTHON,
    { 'quote/app.py': 'if True:\n    def handler(e, c):\n        pass\n' },
  ],
  ['it is a key of the exports', NODE, { 'quote/app.js': 'module.exports = { handler: async () => 1 };\n' }],
  ['the exports are spread', NODE, { 'quote/app.js': "module.exports = { ...require('lib') };\n" }],
  ["the exports are another module's", NODE, { 'quote/app.js': "module.exports = require('lib');\n" }],
  ['everything is exported again', NODE, { 'quote/app.js': "export * from 'lib';\n" }],
  ['the code now comes from a build', PYTHON, { ...MOVE, 'template.yaml': ['quote/', 'build/quote.zip'] }],
  [
    'the code now comes from a bucket',
    PYTHON,
    { ...MOVE, 'template.yaml': ['quote/', 's3://acme/quote.zip'] },
  ],
])('nothing is lost where %s', async (_, files, edits) => {
  expect(await breaksOf(files, edits)).toEqual([]);
});

describe('a handler that never was', () => {
  const broken = { ...PYTHON, 'template.yaml': template('python3.12', 'app.main') };

  test('is missing from a new function whose file is in view', async () => {
    expect(await outcomeOf({ 'quote/app.py': BODY }, broken)).toEqual(['error handler-missing app.main']);
  });

  test('is not missing where a package may hold its file', async () => {
    const edits = { 'template.yaml': template('python3.12', 'tracer.handler') };
    expect(await outcomeOf({ 'quote/app.py': BODY }, edits)).toEqual([]);
  });

  test('does not block a later change, and shows in a scan', async () => {
    expect(await breaksOf(broken, { 'quote/app.py': ['return 1', 'return 2'] })).toEqual([]);
    const { findings } = await scanFiles(broken);
    expect(findings.map(brief)).toEqual([
      expect.stringMatching(/^error handler-missing app\.main template\.yaml/),
    ]);
  });
});
