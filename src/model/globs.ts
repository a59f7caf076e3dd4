// Globs as settings write them: from the repository's root.

/** Drops a leading `/` or `./` and a trailing `/`, which no repository path has. */
export function trimGlob(pattern: string): string {
  return pattern.replace(/^\.?\/|\/$/g, '');
}

/** The globs that a pattern stands for, since one that names a folder covers what is in it. */
export function withContents(pattern: string): string[] {
  const glob = trimGlob(pattern);
  return glob === '**' || glob.endsWith('/**') ? [glob] : [glob, `${glob}/**`];
}
