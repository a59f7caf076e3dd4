import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sqlParser } from '../../../src/formats/dbt/parse/files.js';
import { ParseError } from '../../../src/model/errors.js';

const FRAGMENTS = [
  ...['select ', 'a', ' as b', ', ', '*', ' from ', 'with c as (', ')', ' union all ', "'", '\n', '-- '],
  ...['{{', '}}', '{%', '%}', '{#', '#}', "{{ ref('t') }}", '{{ m(x) }}', '{% set x = [1, 2] %}'],
  ...['{% if y %}', '{% else %}', '{% endif %}', '{% for i in x %}', '{% endfor %}'],
];

function outcomeOf(text: string) {
  try {
    return sqlParser('model').parse({ path: 'm.sql', text })?.definitions.length;
  } catch (error) {
    if (error instanceof ParseError) return 'refused';
    throw error;
  }
}

test('any text is one model, or is refused with a reason', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 25 }), (parts) => {
      expect([1, 'refused']).toContain(outcomeOf(parts.join('')));
    }),
    { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});

test('loops that multiply without end are refused', () => {
  expect(outcomeOf('{% for i in [1, 2, 3, 4] %}'.repeat(20) + '{% endfor %}'.repeat(20))).toBe('refused');
});

test.each(['(', 'not ', '- ', 'f(a=', 'a if b else '])(
  'an expression of endless `%s` is refused',
  (opening) => {
    expect(outcomeOf(`{{ ${opening.repeat(20_000)} }}`)).toBe('refused');
  },
);

test.each([' ~ a', ' | f', '.a', '[0]', '()', ' or a', " 'text'"])(
  'a long chain of `%s` is read, and so are the calls in it',
  (link) => {
    const text = `select {{ 'a'${link.repeat(20_000)} ~ ref('orders') }}`;
    const [model] = sqlParser('model').parse({ path: 'm.sql', text })?.definitions ?? [];
    expect(model?.references.map(({ name }) => name)).toEqual(['orders']);
  },
);

test('a raw block is text, and one that is never closed is refused', () => {
  expect(outcomeOf('select 1 {% raw %}{% endif %}{% endraw %}')).toBe(1);
  expect(outcomeOf('{% raw %}'.repeat(20_000))).toBe('refused');
});
