// `$NAME` and `${NAME}` outside a shell, where there is no quoting and no grammar to speak of.

/** Stands for the part of a name or path that cannot be known. */
export const UNKNOWN = '*';

const PLACEHOLDER = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\b(?:(:?[-+?])([^{}]*)|[^{}]*)\})/g;

/** What variables may add to one text. Those that double one another would otherwise grow without bound. */
const MAX_GROWTH = 10_000;

/** Expands variables as Docker and Compose do. One with no known value and no default becomes `*`. */
export function expand(text: string, valueOf: (name: string) => string | undefined): string {
  let growth = 0;
  const ifItFits = (value: string): string => {
    growth += value.length;
    return growth > MAX_GROWTH ? UNKNOWN : value;
  };
  return text.replace(PLACEHOLDER, (_, bare?: string, braced?: string, ...rest: (string | undefined)[]) => {
    const [operator, word] = rest;
    const value = valueOf(bare ?? braced ?? '');
    if (operator?.endsWith('+')) return value ? (word ?? '') : '';
    if (operator?.endsWith('-') && !value) return word?.includes('$') ? UNKNOWN : (word ?? '');
    return ifItFits(value ?? UNKNOWN);
  });
}
