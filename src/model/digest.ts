import { createHash } from 'node:crypto';

export const DIGEST_LENGTH = 20;

/** A short hash, for telling whether two things are the same without keeping either. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, DIGEST_LENGTH);
}
