import { beforeAll, expect, test } from '@jest/globals';
import { ignoreParser } from '../../src/gate/ignore/parser.js';
import { startTreeSitter } from '../../src/syntax/tree-sitter.js';

beforeAll(startTreeSitter);

/** `§` stands for the marker. */
function ignoresIn(path: string, text: string) {
  const facts = ignoreParser.parse({ path, text: text.replaceAll('§', 'stitchgate-ignore') });
  return facts!.ignores.map(({ line, reason }) => (reason ? `${line} ${reason}` : `${line}`));
}

test.each([
  ['a.py', 'x = "é😀"  # §: why\n'],
  ['a.py', 'x = 1  # noqa: E501  # §: why  # type: ignore\n'],
  ['a.js', 'f(/* §: why */ "secret");\n'],
  ['a.js', '/* §: why */ f("secret");\n'],
  ['a.ts', 'const a: string = b; //§: why\n'],
  ['a.go', 'package a // §: why\n'],
  ['A.java', 'class A {} // §: why\n'],
  ['a.kt', 'val a = 1 // §: why\n'],
  ['a.cs', 'class A {} // §: why\n'],
  ['a.rb', 'a = 1 # §: why\n'],
  ['a.rs', 'fn a() {} // §: why\n'],
  ['a.php', '<?php f(); // §: why ?> secret\n'],
  ['a.sh', 'echo "$A" # §: why\n'],
  ['a.tf', 'a = 1 # §: why\n'],
  ['a.yaml', "a: it's # §: why\n"],
  ['a.yaml', 'a: {{ .Values.a | quote }} # §: why\n'],
  ['.env', 'A="x # y" # §: why\n'],
  ['a.toml', 'a = 1 # §: why\n'],
  ['a.json', '{ "a": "http://x" } // §: why\n'],
  ['a.xml', '<a/> <!-- §: why --> <b>secret</b>\n'],
  ['a.sql', 'select 1 -- §: why\n'],
])('beside code in %s: %j', (path, text) => {
  expect(ignoresIn(path, text)).toEqual(['1 why']);
});

test.each([
  ['a.py', '# §\nx = 1\n', '2'],
  ['a.py', '# §: see #12, "quoted"\nx = 1\n', '2 see #12, "quoted"'],
  ['a.ts', '/** §: why */\nf();\n', '2 why'],
  ['a.tsx', 'const a = <p>\n  {/* §: why */}\n  {b}</p>;\n', '3 why'],
  ['a.rs', '/// §: why\nfn a() {}\n', '2 why'],
  ['a.yaml', 'a: |\n  text\nb: [1]\n---\nc:\n  # §:\n  - d\n', '7'],
  ['a.yaml', 'a:\n  {{- /* §: why */}}\n  - b\n', '3 why'],
  ['Dockerfile.dev', 'FROM a\n# §: why\nENV A=1\n', '3 why'],
  ['a.properties', '! §: why\na=${A}\n', '2 why'],
  ['a.sql', '{# §: why #}\nselect 1\n', '2 why'],
])('above code in %s: %j', (path, text, expected) => {
  expect(ignoresIn(path, text)).toEqual([expected]);
});

test.each([
  ['a.py', 'x = "# §: secret"\n'],
  ['a.py', '"""\n# §\n"""\n'],
  ['a.py', '# Never add § here\n'],
  ['a.py', '# §-file\n# §d\n'],
  ['a.js', 'const a = `\n// §\n`;\n'],
  ['a.tf', 'a = <<EOT\n# §\nEOT\n'],
  ['a.yaml', 'a: "x # §: secret"\nb: x#§\n'],
  ['a.yaml', 'a: |\n  # §: secret\n'],
  ['.env', 'A=x#§:secret\nB="x\n# §: secret"\n'],
  ['Dockerfile', 'ENV A=x # §: secret\n'],
  ['a.json', '{ "a": "// §: secret" }\n'],
])('no comment in %s: %j', (path, text) => {
  expect(ignoresIn(path, text)).toEqual([]);
});
