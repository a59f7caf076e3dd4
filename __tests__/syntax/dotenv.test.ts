import { describe, expect, it } from '@jest/globals';
import { valueOf } from '../../src/model/value.js';
import { dotenvParser } from '../../src/syntax/dotenv/dotenv.js';

const parse = (text: string) => dotenvParser.parse({ path: '.env', text })!;
const namesOf = (text: string) => parse(text).entries.map(({ name, line }) => `${name}:${line}`);

describe('env files', () => {
  it('reads a quoted value that spans lines as one entry', () => {
    expect(namesOf('A="one\nB=two"\n\n# note\nC=3')).toEqual(['A:1', 'C:5']);
  });

  it('leaves `export` out of the name', () => {
    expect(namesOf('export PORT=80\nexport=1\n')).toEqual(['PORT:1', 'export:2']);
  });

  it.each([
    ['A=b # note', 'b'],
    ['A=b#c', 'b#c'],
    ['A = "b # c" # note', 'b # c'],
    ["A='$B'", '$B'],
    ['A="\\$B"', '$B'],
    ['A: b', 'b'],
    ['A= # note', ''],
    ['A="open', '"open'],
  ])('reads the value of %s', (line, value) => {
    expect(parse(line).entries.map((entry) => entry.value)).toEqual([valueOf(value)]);
  });

  it('gives no value to a lone name, or to one that refers to others', () => {
    expect(parse('A\nB=${C:-$D}/x').entries.map(({ value }) => value)).toEqual([undefined, undefined]);
  });

  it('keeps paths and images, and nothing that looks secret', () => {
    const { entries } = parse(
      [
        'TOKEN_SERVICE_DOCKERFILE=./token/Dockerfile',
        'IMAGE=ghcr.io/acme/api:1.2',
        'DB_PASSWORD=hunter2',
        'DATABASE=postgres://app:hunter2@db/app',
        'LOGIN=app:hunter2@db',
        'ACCOUNT=a1b2c3d4e5f6a7b8c9d0',
      ].join('\n'),
    );
    expect(JSON.stringify(entries)).not.toMatch(/hunter2|a1b2c3/);
    expect(entries.flatMap(({ text }) => text ?? [])).toEqual(['./token/Dockerfile', 'ghcr.io/acme/api:1.2']);
  });

  it('names the first line that it cannot read, and reads on', () => {
    expect(parse('source other\nA=1')).toMatchObject({
      incomplete: 'line 1 is not of the form NAME=value',
      entries: [{ name: 'A', line: 2 }],
    });
  });
});
