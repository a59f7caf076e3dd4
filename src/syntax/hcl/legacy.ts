// Terraform 0.11 let a block hold quoted keys and commas, which the grammar of today's HCL rejects.

const QUOTED_KEY = /^([ \t]*)"([^"\n$]+)"(?=[ \t]*=(?!=))/gm;
const DOTTED_KEY = /^([ \t]*)([\w-]+(?:\.[\w-]+)+)(?=[ \t]*=(?!=))/gm;
const TRAILING_COMMA = /^([ \t]*[\w-]+[ \t]*=.*),(?=[ \t]*(?:(?:#|\/\/)[^"\n]*)?$)/gm;
const ONE_LINE_BLOCK = /^([ \t]+[\w-]+)[ \t]*(?=\{[^=\n]*=.*\}[ \t]*$)/gm;
const QUOTED_BLOCK_TYPE = /^([ \t]*)"([\w-]+)"(?=[ \t]+["{])/gm;
const DISGUISE = 'quoted--';

/** Rewrites those forms to ones that the grammar accepts. Every line stays where it is. */
export function modernise(text: string): string {
  const disguise = (_: string, indent: string, key: string): string =>
    `${indent}${DISGUISE}${Buffer.from(key).toString('hex')}`;
  return text
    .replace(QUOTED_KEY, disguise)
    .replace(DOTTED_KEY, disguise)
    .replace(QUOTED_BLOCK_TYPE, '$1$2')
    .replace(ONE_LINE_BLOCK, '$1 = ')
    .replace(TRAILING_COMMA, '$1');
}

/** The key as it was written before `modernise`. */
export function restoreKey(name: string): string {
  return name.startsWith(DISGUISE) ? Buffer.from(name.slice(DISGUISE.length), 'hex').toString() : name;
}
