/** A repeated group can take exponential time to match, and each further repeat multiplies the time. */
const REPEATED_GROUP = /\)[*+{]/;
const MAX_BACKTRACKING = 1e10;

/** Compiles a repository's regular expression. Undefined where it is invalid, or might hang on `text`. */
export function compilePattern(source: string, text: string, flags = ''): RegExp | undefined {
  const repeats = source.match(/[*+{]/g)?.length ?? 0;
  const choices = source.match(/[?|]/g)?.length ?? 0;
  const worstCase = (text.length + 1) ** (repeats + 1) * 2 ** Math.max(choices - 10, 0);
  if (REPEATED_GROUP.test(source) || worstCase > MAX_BACKTRACKING) return undefined;
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
