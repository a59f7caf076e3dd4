import fc from 'fast-check';

export const FUZZ_OPTIONS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

/** Texts made of these fragments, in any order. */
export function textsOf(fragments: string[], maxLength = 20) {
  return fc.array(fc.constantFrom(...fragments), { maxLength, size: 'max' }).map((parts) => parts.join(''));
}
