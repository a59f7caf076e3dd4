import { STAGES } from '../../conventions/stages.js';
import type { Stitching } from '../../model/config.js';
import { fold, tokenize, withoutFrameworkPrefix } from './tokens.js';

const STOP_WORDS = 'a an and by for of or the this with'.split(' ');

const COMMON =
  `id db host url key name type data info temp test api app env var val config setting path port user
  password secret token auth log file dir src dst in out err msg str int num`.split(/\s+/);

const LOW_VALUE = new Set([
  // The other stages' names, such as `test` and `sandbox`, also name real things.
  ...STAGES.development,
  'staging',
  ...STAGES.production,
  ...`aws gcp azure main default primary internal external
  public private local remote master slave read write`.split(/\s+/),
]);

/** A token is common in a project where more than this share of its names hold it, given enough names. */
const COMMON_SHARE = 0.2;
const ENOUGH_NAMES = 50;

/** A name, taken apart for matching. */
export interface Name {
  text: string;
  tokens: string[];
  normalized: string;
  /** The tokens that count towards an overlap: long enough, no stop words, abbreviations folded. */
  significant: ReadonlySet<string>;
}

/** Knows what each word is worth in one project. */
export class Vocabulary {
  private readonly names = new Map<string, Name>();
  private readonly stopWords: Set<string>;
  private readonly listed: Set<string>;
  private detected?: Set<string>;

  constructor(
    readonly settings: Stitching,
    private readonly projectNames: () => Iterable<string> = () => [],
  ) {
    const folded = (words: string[]): Set<string> => new Set(words.map((word) => fold(word.toLowerCase())));
    this.stopWords = folded([...STOP_WORDS, ...settings.stopWords]);
    this.listed = folded([...COMMON, ...settings.commonTokens]);
  }

  parse(text: string): Name {
    let name = this.names.get(text);
    if (!name) {
      const tokens = tokenize(text);
      const significant = tokenize(withoutFrameworkPrefix(text))
        .filter((token) => token.length >= this.settings.minTokenLength)
        .map(fold)
        .filter((token) => !this.stopWords.has(token));
      name = { text, tokens, normalized: tokens.join(''), significant: new Set(significant) };
      this.names.set(text, name);
    }
    return name;
  }

  isCommon(token: string): boolean {
    return this.listed.has(token) || (this.detected ??= this.detectCommon()).has(token);
  }

  isLowValue(token: string): boolean {
    return LOW_VALUE.has(token);
  }

  private detectCommon(): Set<string> {
    const names = new Set(this.projectNames());
    if (names.size < ENOUGH_NAMES) return new Set();
    const counts = new Map<string, number>();
    for (const name of names) {
      for (const token of this.parse(name).significant) counts.set(token, (counts.get(token) ?? 0) + 1);
    }
    return new Set(
      [...counts].filter(([, count]) => count > COMMON_SHARE * names.size).map(([token]) => token),
    );
  }
}
