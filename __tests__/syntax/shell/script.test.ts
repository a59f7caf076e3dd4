import { beforeAll, expect, test } from '@jest/globals';
import { inlineScript, shellParser } from '../../../src/syntax/shell/parser.js';
import { startTreeSitter } from '../../../src/syntax/tree-sitter.js';

beforeAll(startTreeSitter);

/** `NAME need if A !B`, where `A=` is a test for one value. */
function readsIn(text: string) {
  const described = inlineScript(text).reads.map(({ name, need, alternatives = [], onlyIf }) => {
    const conditions = onlyIf.map(
      (one) => `${one.negated ? '!' : ''}${one.name}${one.is === 'set' ? '' : '='}`,
    );
    return [
      [name, ...alternatives].join('|'),
      need,
      ...(conditions.length > 0 ? ['if', ...conditions] : []),
    ].join(' ');
  });
  return [...new Set(described)].join(', ');
}

test.each([
  ['serve $A "${B}" ${C%/}', 'A nullable, B nullable, C nullable'],
  [': "${A:?needs $B}"', 'A required'],
  ['serve ${A:-1} ${B:=2} $B', 'A optional, B optional'],
  ['serve ${A:-$B} ${C:+--c=$C}', 'A optional, B nullable if !A, C optional, C nullable if C'],
  [
    'serve $A; set -euo pipefail; serve $B ${C:-}; set +u; serve $D',
    'A nullable, B required, C optional, D nullable',
  ],
  ['set -o nounset; echo $A', 'A required'],
  ['java $JAVA_OPTS', 'JAVA_OPTS optional'],
  ['echo $A >&2; echo $B > conf; echo $C | psql', 'B nullable, C nullable'],
  ["serve '$A' \\$B $lower $HOME $1 # $C", ''],
  ['cat <<EOF\n$A\nEOF\ncat <<"EOF"\n$B\nEOF', 'A nullable'],
  ['A=1; read B; for C in x; do serve $A $B $C; done', ''],
  ['A="$A/x"; serve $A', 'A nullable'],
  ['unused() { serve $A; }; used() { serve $B; }; used', 'B nullable'],
  ['again() { again; serve $A; }; again', 'A nullable'],
])('needs in `%s`', (text, expected) => {
  expect(readsIn(text)).toBe(expected);
});

test.each([
  ['[ -n "$A" ] && serve $A', 'A optional, A nullable if A'],
  ['[ -z "$A" ] && exit 1', 'A optional, A required'],
  ['test "$A" || { echo no; exit 2; }', 'A optional, A required'],
  ['[ -z "$A" ] && echo no && exit 1', 'A optional, A required'],
  ['if [ -n "$A" ]; then :; else die no; fi', 'A optional, A required'],
  ['if [[ -z $A || ! -v B ]]; then exit 1; fi', 'A optional, A required, B required'],
  ['if [ -z "$A" ] && [ -z "$B" ]; then exit 1; fi', 'A optional, B optional if !A, A|B required'],
  ['if [ "$F" = on -a -z "$A" ]; then exit 1; fi', 'F optional, A optional, A required if F='],
  ['if [ -z "$A" ]; then A=1; fi; serve $A', 'A optional'],
  ['if [ "$F" != on ]; then exit 0; fi; serve $A', 'F optional, A nullable if F='],
  ['case $F in a) serve $A;; *) serve $B;; esac', 'F optional, A nullable if F=, B nullable if !F='],
  ['set -u; if [ -f /ready ]; then serve $A; fi', 'A nullable'],
  ['migrate && serve ${A:?}', 'A required'],
  ['host=$A; [ -n "$host" ] && serve $host', 'A optional, A nullable if A'],
])('guards in `%s`', (text, expected) => {
  expect(readsIn(text)).toBe(expected);
});

test.each([
  'for v in A B; do : "${!v:?}"; done',
  'names=(A "B"); for v in "${names[@]}"; do [ -z "${!v}" ] && exit 1; done',
  'names="A B"; for v in $names; do if [ -z "$(printenv $v)" ]; then exit 1; fi; done',
  'need() { local value="${!1:-}"; [ -n "$value" ] || exit 1; }; need A; need B',
  'need() { for v; do : ${!v:?}; done; }; need A B',
])('names that are checked through `%s`', (text) => {
  const required = inlineScript(text).reads.filter(({ need }) => need === 'required');
  expect(required.map(({ name }) => name)).toEqual(['A', 'B']);
});

test('a name in a list is read on its own line', () => {
  const { reads } = inlineScript('names=(\n  A\n  B\n)\nfor v in ${names[@]}; do : ${!v:?}; done');
  expect(reads.map(({ line }) => line)).toEqual([2, 3]);
});

test('the flags of the #! line count', () => {
  expect(shellParser.parse({ path: 'a', text: '#!/bin/sh -eu\nserve $A' })?.reads).toMatchObject([
    { need: 'required' },
  ]);
});

test('secrets do not reach the facts', () => {
  const script = inlineScript('DB_PASSWORD=hunter2; psql "$DB_PASSWORD" --password swordfish');
  expect(JSON.stringify(script)).not.toMatch(/hunter2|swordfish/);
});

test('a script that fans out without end is given up', () => {
  const functions = Array.from({ length: 30 }, (_, index) => `f${index}() { f${index + 1}; f${index + 1}; }`);
  expect(inlineScript(`${functions.join('\n')}\nf0`)).toMatchObject({
    incomplete: 'the script takes too many steps to follow',
  });
});
