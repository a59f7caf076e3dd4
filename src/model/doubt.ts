/** A named reason to be less than sure. Each is a constant in the `doubts.ts` of the folder that owns it. */
export interface Doubt {
  /** Stable and kebab-case: users write it under `gate.doubts`. */
  code: string;
  /** The most that anything which rests on it can have. */
  confidence: number;
  /** A short clause that says why the gate is unsure. It quotes no value. */
  message: string;
  /** Other evidence bears the guess out, so it does not add up with a second one. */
  isCorroborated?: boolean;
}

export function doubt(code: string, confidence: number, message: string): Doubt {
  return { code, confidence, message };
}

export function confidenceOf(doubts: Doubt[] = []): number {
  return Math.min(1, ...doubts.map(({ confidence }) => confidence));
}

export function doubtIf(holds: boolean | undefined, one: Doubt): Doubt[] {
  return holds ? [one] : [];
}

/** For a doubt that is declared with a confidence of 1, and takes that of each link. */
export function scored(one: Doubt, score: number): Doubt[] {
  return doubtIf(score < 1, { ...one, confidence: score });
}

export function withDoubts<T extends { doubts?: Doubt[] }>(thing: T, ...doubts: Doubt[]): T {
  return { ...thing, doubts: [...(thing.doubts ?? []), ...doubts] };
}

export function corroborated(one: Doubt): Doubt {
  return { ...one, isCorroborated: true };
}
