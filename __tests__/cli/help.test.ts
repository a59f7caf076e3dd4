import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runCli } from '../../src/cli/program.js';

async function helpOf(words: string[]) {
  let help = '';
  await runCli([...words, '--help'], {
    out: (text) => (help += text),
    err: () => {},
    color: false,
    exitWith: () => {},
  });
  return help;
}

function subcommandsIn(help: string) {
  const [, list = ''] = help.split('\nCommands:\n');
  return [...list.matchAll(/^ {2}([a-z-]+)/gm)].map(([, name]) => name!).filter((name) => name !== 'help');
}

async function commandsBelow(parent: string[]): Promise<{ name: string; help: string }[]> {
  const commands = subcommandsIn(await helpOf(parent)).map(async (name) => {
    const words = [...parent, name];
    return [{ name: words.join(' '), help: await helpOf(words) }, ...(await commandsBelow(words))];
  });
  return (await Promise.all(commands)).flat();
}

const COMMANDS = await commandsBelow([]);

test.each(COMMANDS)('$name --help has an example', ({ name, help }) => {
  expect(help).toContain(`  $ stitchgate ${name}`);
});

test.each(COMMANDS.filter(({ help }) => subcommandsIn(help).length === 0))(
  '$name takes --repo and --format json',
  ({ help }) => {
    const options = help.split(/\n {2}(?=-)/);
    expect(options).toContainEqual(expect.stringMatching(/^--repo /));
    expect(options).toContainEqual(expect.stringMatching(/^--format .*\bjson\b/s));
  },
);

test('every command is documented', async () => {
  const page = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  expect(subcommandsIn(await helpOf([])).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
