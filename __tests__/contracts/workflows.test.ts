import { describe, expect, test } from '@jest/globals';
import { outcomeOf, workflow, type Case } from './support.js';

const [MAIN, CALLED] = ['.github/workflows/main.yml', '.github/workflows/called.yml'];

describe('references', () => {
  const FILES = {
    [CALLED]: `on:
  workflow_call:
    inputs:
      stage: { type: string, required: true }
    outputs:
      tag: { value: '\${{ jobs.make.outputs.tag }}' }
jobs:
  make:
    outputs:
      tag: \${{ steps.pick.outputs.tag }}
    steps:
      - id: pick
        run: echo "tag=1" >> $GITHUB_OUTPUT
`,
    [MAIN]: `on: push
jobs:
  first:
    uses: ./${CALLED}
    with: { stage: a }
  second:
    needs: first
    steps:
      - uses: ./.github/actions/ship
        with: { label: '\${{ needs.first.outputs.tag }}' }
`,
    '.github/actions/ship/action.yml': 'inputs:\n  label: {}\nruns: { using: composite, steps: [] }\n',
  };
  const EMPTY = ['error workflow-output-missing tag'];

  test.each<Case>([
    ['the workflow goes', { [CALLED]: null }, [`error workflow-callee-missing ${CALLED}`]],
    [
      'the action goes',
      { '.github/actions/ship/action.yml': null },
      ['error workflow-callee-missing .github/actions/ship'],
    ],
    [
      'an input is renamed',
      { [CALLED]: ['stage:', 'tier:'] },
      ['error workflow-input-mismatch stage', 'error workflow-input-mismatch tier'],
    ],
    ['the caller follows', { [CALLED]: ['stage:', 'tier:'], [MAIN]: ['stage:', 'TIER:'] }, []],
    [
      "an action's input is renamed",
      { '.github/actions/ship/action.yml': ['label', 'name'] },
      ['warning workflow-input-mismatch label'],
    ],
    [
      'a job is renamed',
      { [MAIN]: ['  first:', '  zeroth:'] },
      ['error workflow-job-missing first', ...EMPTY],
    ],
    ['a job is no longer needed', { [MAIN]: ['    needs: first\n', ''] }, EMPTY],
    ['a step is renamed', { [CALLED]: ['id: pick', 'id: choose'] }, EMPTY],
    ['a step writes another name', { [CALLED]: ['tag=1', 'label=1'] }, EMPTY],
    ['a program writes it now', { [CALLED]: ['echo "tag=1"', 'node pick.js'] }, []],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });
});

describe('commands', () => {
  const FILES = {
    'ops/ship.sh': 'cd "$(dirname "$0")"\nkubectl apply -f app.txt\n',
    'ops/app.txt': '',
    'web/package.json': '{ "scripts": { "pack:all": "a", "tsc": "tsc" } }',
    Makefile: 'include ops/more.mk\nimage:\n\ttrue\n',
    'ops/more.mk': 'lint:\n\ttrue\n',
    'infra/main.tf': 'output "bucket" {\n  value = 1\n}\n',
  };
  const APP = ['error script-path-missing ops/app.txt'];

  test.each<[string, ...Case]>([
    [
      'run: ops/ship.sh',
      'the script goes',
      { 'ops/ship.sh': null },
      ['error script-path-missing ops/ship.sh'],
    ],
    ['run: ops/ship.sh', 'what it applies goes', { 'ops/app.txt': null }, APP],
    ['run: (cd web && ls); cat ops/app.txt', 'the file goes', { 'ops/app.txt': null }, APP],
    ['run: cat ops/app.txt || true', 'the file goes', { 'ops/app.txt': null }, []],
    ['run: if [ -f ops/app.txt ]; then cat ops/app.txt; fi', 'the file goes', { 'ops/app.txt': null }, []],
    ['run: date > ops/app.txt; cat ops/app.txt', 'the file goes', { 'ops/app.txt': null }, []],
    ['run: rm ops/app.txt', 'the file goes', { 'ops/app.txt': null }, []],
    [
      '{ run: ls, working-directory: web }',
      'the folder goes',
      { 'web/package.json': null },
      ['error script-path-missing web'],
    ],
    [
      'run: cd web && npm run pack:all',
      'the script is renamed',
      { 'web/package.json': ['pack:all', 'pack'] },
      ['error script-name-missing pack:all'],
    ],
    ['run: yarn --cwd web tsc', 'the binary takes over', { 'web/package.json': ['"tsc":', '"types":'] }, []],
    [
      'run: make image lint',
      'an included target is renamed',
      { 'ops/more.mk': ['lint', 'check'] },
      ['error script-name-missing lint'],
    ],
    [
      'run: make image lint',
      'a target moves',
      { 'ops/more.mk': '', Makefile: ['image:', 'image lint:'] },
      [],
    ],
    [
      'run: terraform -chdir=infra output -raw bucket',
      'the output is renamed',
      { 'infra/main.tf': ['bucket', 'site'] },
      ['error script-name-missing bucket'],
    ],
  ])('%s, and %s', async (step, _, edits, expected) => {
    expect(await outcomeOf({ ...FILES, [MAIN]: workflow(step) }, edits)).toEqual(expected);
  });

  test.each([
    [['run: bash ops/send.sh'], ['error script-path-missing ops/send.sh']],
    [['run: make images'], ['error script-name-missing images']],
    [['run: make image'], []],
    [['run: curl -o ops/send.sh "$URL"', 'run: bash ops/send.sh'], []],
    [['uses: actions/download-artifact@v4', 'run: bash ops/send.sh'], []],
    [['{ uses: actions/checkout@v4, with: { repository: a/b } }', 'run: bash ops/send.sh'], []],
    [['run: node dist/main.js'], []],
    [['run: all=(web ops); docker build . -t a -f ${all[$i]}/Dockerfile'], []],
  ])('new steps: %j', async (steps, expected) => {
    expect(await outcomeOf(FILES, { [MAIN]: workflow(...steps) })).toEqual(expected);
  });
});
