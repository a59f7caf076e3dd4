// Where a plugin's code comes from, through the bundled CLI and Action.
import { describe, expect, test } from '@jest/globals';
import { stitchgate } from '../../support/cli.js';
import { Hub } from '../../support/github/runner.js';
import { createCheckout, createRepository, writeFiles, type Edits } from '../../support/repository.js';
import { CONFIG } from '../architecture/support.js';

/** The plugin's one finding says which code ran, and with which option. */
const FILES = {
  [CONFIG]: 'plugins:\n  ./tools/mine.mjs: { suffix: "!" }\n',
  'tools/word.js': "export const word = 'base';\n",
  'tools/mine.mjs': `
    import { word } from './word.js';
    export default ({ suffix }) => ({
      name: 'mine',
      parsers: [{ name: 'p', files: ['*.txt'], parse: () => ({ edges: [{ from: 'ran:' + word + suffix, required: true }] }) }],
    });`,
  'a.txt': '',
};
const EDIT: Edits = { 'tools/word.js': ['base', 'head'] };

const namesIn = (report) => report.findings.map(({ name }) => name);
const json = (repo: string, ...args: string[]) =>
  JSON.parse(stitchgate(repo, ...args, '--format', 'json').stdout);

describe('the CLI', () => {
  test('a changed import or option outdates what the plugin cached', () => {
    const repo = createCheckout(FILES);
    const scanned = () => json(repo, 'scan', '--head', 'main');
    expect([namesIn(scanned()), scanned().stats.parsed]).toEqual([['base!'], 0]);
    writeFiles(repo, { 'tools/word.js': "export const word = 'head';\n" });
    expect(namesIn(scanned())).toEqual(['head!']);
    writeFiles(repo, { [CONFIG]: FILES[CONFIG].replace('!', '+') });
    expect(namesIn(scanned())).toEqual(['head+']);
  });

  test('a commit that is not checked out runs its own plugin, and an edit to it is called out', () => {
    const report = json(createRepository(FILES, EDIT), 'check', '--base', 'main', '--head', 'change');
    expect(namesIn(report)).toEqual(['head!']);
    expect(report.notices).toEqual([{ kind: 'policy', message: expect.stringContaining('tools/word.js') }]);
  });

  test("--config-from base runs the base's bytes, in explain too", () => {
    const repo = createCheckout(FILES, { 'tools/word.js': "throw new Error('the head ran');\n" });
    const flags = ['--base', 'main', '--config-from', 'base'];
    expect(namesIn(json(repo, 'check', ...flags))).toEqual(['base!']);
    expect(stitchgate(repo, 'explain', 'a.txt', 'tools/mine.mjs', ...flags)).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('--no-plugins runs none', () => {
    expect(namesIn(json(createRepository(FILES), 'scan', '--head', 'main', '--no-plugins'))).toEqual([]);
  });

  test('a package is loaded by name, but never under --config-from base', () => {
    const repo = createCheckout({ [CONFIG]: 'plugins:\n  "@acme/gate":\n', '.gitignore': 'node_modules\n' });
    expect(stitchgate(repo, 'scan').stderr).toContain('is not installed in the work tree');
    writeFiles(repo, {
      'node_modules/@acme/gate/package.json': '{ "type": "module", "exports": { "import": "./a.js" } }',
      'node_modules/@acme/gate/a.js':
        "export default { name: 'acme', formatters: [{ name: 'word', format: ({ verdict }) => verdict }] };",
    });
    expect(stitchgate(repo, 'scan', '--format', 'word').stdout).toBe('pass');
    expect(stitchgate(repo, 'check', '--base', 'main', '--config-from', 'base')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('In the plugin `@acme/gate`, it is a package'),
    });
  });

  test.each([
    [{ 'tools/mine.mjs': null }, 'it does not exist'],
    [
      { 'tools/mine.mjs': "import '../../outside.js';" },
      'imports ../../outside.js, which is outside the repository',
    ],
    [{ 'tools/mine.mjs': 'export default {{' }, 'its default export failed'],
    [{ 'tools/mine.mjs': 'export const a = 1;' }, 'it is missing'],
  ])('%j is exit 2', (edits, cause) => {
    const { status, stderr } = stitchgate(createCheckout(FILES, edits), 'scan');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: In the plugin `\.\/tools\/mine\.mjs`, /),
    ]);
    expect(stderr).toContain(cause);
  });
});

describe('the Action', () => {
  const edits = { ...EDIT, [CONFIG]: FILES[CONFIG].replace('!', '+') };
  const quiet = { comment: 'false', 'upload-sarif': 'false', cache: 'false' };

  test.each([
    ['pull_request', 'head', 'head+'],
    ['pull_request', 'base', 'base!'],
    ['pull_request_target', 'head', 'base!'],
  ])('on %s with config-from %s runs %s', async (name, side, expected) => {
    const hub = await Hub.start(FILES);
    const { report } = await hub.run(
      { ...hub.pullRequest(edits), name },
      { inputs: { ...quiet, 'config-from': side } },
    );
    expect(namesIn(report)).toEqual([expected]);
  });

  test("on workflow_run, a checkout of the change runs the default branch's plugin", async () => {
    const hub = await Hub.start(FILES);
    const workspace = hub.checkout(hub.commit('change', edits));
    const { report } = await hub.run(hub.event('workflow_run'), { workspace, inputs: quiet });
    expect(namesIn(report)).toEqual(['base!']);
  });
});
