import { beforeAll, describe, expect, test } from '@jest/globals';
import { referencesIn } from '../../../src/formats/terraform/link/references.js';
import { terraformParser, tfvarsParser } from '../../../src/formats/terraform/parse/parsers.js';
import { ParseError } from '../../../src/model/errors.js';
import { parseHcl, parseTemplate } from '../../../src/syntax/hcl/hcl.js';
import { attributesOf } from '../../../src/syntax/hcl/syntax.js';
import { startTreeSitter } from '../../../src/syntax/tree-sitter.js';

beforeAll(startTreeSitter);

const valueOf = (text: string) => parseHcl(`x = ${text}`).attributes[0]!.value;
const linesOf = (text: string) => parseHcl(text).attributes.map(({ name, line }) => `${name}:${line}`);

describe('files that have broken other parsers', () => {
  test('Windows line ends', () => {
    expect(linesOf('port = 80\r\nhost = "a"\r\n')).toEqual(['port:1', 'host:2']);
  });

  test("a space after a heredoc's closing word", () => {
    expect(linesOf('x = <<T\nhi\nT \ny = 2\n')).toEqual(['x:1', 'y:4']);
  });

  test('a provider function', () => {
    expect(referencesIn(valueOf('provider::acme::slug(var.n)'))).toMatchObject([{ address: 'var.n' }]);
  });

  test('keywords as keys', () => {
    const keys = attributesOf(valueOf('{ null = { source = "a/b" }, true = 1 }')).map(({ name }) => name);
    expect(keys).toEqual(['null', 'true']);
  });
});

test.each([
  ['" a\\n\\"b\\" \\u00e9 "', ' a\n"b" é '],
  ['"$${kept} %%{too}"', '${kept} %{too}'],
  ['"# no comment // at all"', '# no comment // at all'],
  ['<<-T\n    a\n      b\n    T\n', 'a\n  b\n'],
  ['""', ''],
])('reads the string %j', (text, value) => {
  expect(valueOf(text)).toMatchObject({ kind: 'literal', value });
});

test('chained conditionals group to the right', () => {
  expect(valueOf('a ? 1 : b ? 2 : 3')).toMatchObject({
    condition: { name: 'a' },
    otherwise: { condition: { name: 'b' }, otherwise: { value: 3 } },
  });
});

test('a template keeps the lines of its file', () => {
  expect(referencesIn(parseTemplate('one\n%{ if var.a }\n  ${var.b}\n%{ endif }'))).toMatchObject([
    { address: 'var.a', line: 2 },
    { address: 'var.b', line: 3 },
  ]);
});

test('Terraform 0.11 may put quoted keys and commas in a block', () => {
  const [block] = parseHcl(
    'variable "a" {\n  default {\n    "x.y" = 1,\n    z = 2\n  }\n  tags { A = 1, B = 2 }\n}',
  ).blocks;
  const keys = block!.attributes.flatMap(({ value }) =>
    attributesOf(value).map(({ name, line }) => `${name}:${line}`),
  );
  expect(keys.sort()).toEqual(['A:6', 'B:6', 'x.y:3', 'z:4']);
});

test('a broken file is refused with its line', () => {
  expect(() => parseHcl('a = 1\nb = [\n')).toThrow(ParseError);
  expect(() => parseHcl(`a = ${'['.repeat(500)}${']'.repeat(500)}`)).toThrow('nested deeper');
});

test('text that looks secret does not reach the facts', () => {
  const text = `
    variable "key" {
      sensitive = true
      default   = "hunter1"
    }
    resource "aws_db_instance" "a" { password = "hunter2" }
    resource "kubernetes_secret" "b" { data = { URL = "hunter3" } }
    locals { env = [{ name = "API_TOKEN", value = "hunter4" }] }
    locals { variables = { DB_PASS = "hunter6", DATABASE_URL = "postgres://app:hunter7@db/app" } }`;
  const facts = [
    terraformParser.parse({ path: 'main.tf', text }),
    tfvarsParser.parse({ path: 'a.tfvars', text: 'db_password = "hunter5"' }),
  ];
  expect(JSON.stringify(facts)).toContain('API_TOKEN');
  expect(JSON.stringify(facts)).not.toContain('hunter');
});
