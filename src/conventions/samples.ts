/** As a part of a regular expression. */
export const SAMPLE = '(?:example|sample)s?';

const SAMPLE_FILE = new RegExp(String.raw`${SAMPLE}|template|\.(dist|tmpl)\.`, 'i');

/** Whether a file of settings is there to be copied and filled in, so that nothing loads it as it is. */
export function isSampleFile(name: string): boolean {
  return SAMPLE_FILE.test(name);
}

/** An example shows one way to call a module, and holds no state that matters. A `samples` folder may. */
export function isExample(folder: string): boolean {
  return /(^|\/)_?examples?(\/|$)/.test(folder);
}
