import { expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { ALL_KINDS, outcomeOf, RIGHT, smallCases } from '../support/small-cases.js';

test.each(smallCases(...ALL_KINDS))('$id', async (one) => {
  expect(outcomeOf(one, await checkChange(one.before, one.after))).toBe(RIGHT[one.expect]);
});
