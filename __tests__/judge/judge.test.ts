// The judge's table, on a contract that does nothing but say what it was told.
import { expect, test } from '@jest/globals';
import { judge } from '../../src/judge/judge.js';

const site = { path: 'a', line: 1 };
const offer = { keys: ['x'], id: 'x', name: 'x', site };
const demand = { keys: ['x'], identity: 'x', name: 'x', need: 'required', site, consumer: 'c' };
const opening = { site, reason: 'unseen' };

const UNITS = {
  absent: undefined,
  silent: { offers: [], demands: [], openings: [] },
  met: { offers: [offer], demands: [demand], openings: [] },
  offered: { offers: [offer], demands: [], openings: [] },
  unmet: { offers: [], demands: [demand], openings: [] },
  open: { offers: [], demands: [demand], openings: [opening] },
  'unmet, optional': { offers: [], demands: [{ ...demand, need: 'optional' }], openings: [] },
  'open, optional': { offers: [], demands: [{ ...demand, need: 'optional' }], openings: [opening] },
  'met, in a slot': { offers: [offer], demands: [{ ...demand, slot: 's' }], openings: [] },
  repointed: {
    offers: [offer],
    demands: [{ ...demand, keys: ['y'], identity: 'y', slot: 's' }],
    openings: [],
  },
};

test.each([
  ['met', 'met', []],
  ['unmet', 'met', []],
  ['met', 'unmet', ['lost']],
  ['offered', 'unmet', ['lost']],
  ['met', 'open', ['lost may-have-moved']],
  ['met, in a slot', 'repointed', ['lost']],
  ['met', 'repointed', ['missing new']],
  ['silent', 'unmet', ['missing new']],
  ['absent', 'unmet', ['missing new']],
  ['silent', 'open', ['unverified']],
  ['unmet', 'unmet', ['missing existing']],
  ['unmet', 'unmet, optional', ['missing existing']],
  ['unmet, optional', 'unmet', ['missing new']],
  ['open', 'unmet', ['missing new']],
  ['open, optional', 'unmet, optional', ['missing existing']],
  ['unmet', 'open', []],
  ['open', 'open', []],
])('%s at base and %s at head', (before, now, expected) => {
  const contract = {
    kind: 'test',
    rules: [],
    units: () => [{ before: UNITS[before], now: UNITS[now] }],
    offers: (unit) => unit.offers,
    demands: (unit) => unit.demands,
    openings: (_demand, unit) => unit.openings,
    lost: ({ doubts }) => [{ message: ['lost', ...doubts.map(({ code }) => code)].join(' ') }],
    missing: ({ state }) => [{ message: `missing ${state}` }],
    unverified: () => [{ message: 'unverified' }],
  };
  expect(judge(contract, {}).map(({ message }) => message)).toEqual(expected);
});
