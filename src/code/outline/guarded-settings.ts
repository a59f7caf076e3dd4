// A variable is often read in one file, kept in a constant or a settings object, and tested in another.
// Only files that may read the environment are lowered, so the tests in all others are found by their text.
import { unique } from '../../model/collections.js';
import type { Node } from '../../syntax/tree-sitter.js';

const HOLDER = String.raw`(?:[cC]onfig|[sS]ettings|[cC]fg|[cC]onf|[eE]nv|_options|Options)\w{0,20}(?:\(\))?`;
/** Ruby's ways to ask whether there is a value. */
const ASKS = String.raw`\.(?:present\?|blank\?|nil\?|presence\b)`;

/** `config.db.host`; `config['HOST']` and `config.get('HOST')`; or a constant such as `DB_HOST`. */
const SETTING = new RegExp(
  [
    String.raw`${HOLDER}\.(?:\w+\.){0,2}?((?:\w+(?!${ASKS})\.)?\w+)\b(?=${ASKS}|(?![(.]))`,
    String.raw`${HOLDER}(?:\[|\.get\(|, )['"](\w+)['"](?:\]|(?:, None)?\))`,
    String.raw`\b([A-Z][A-Z\d]*_[A-Z\d_]+)\b`,
  ].join('|'),
  'g',
);
/** node-config's way to ask. */
const HAS = /[cC]onfig\.has\(['"]([\w.]+)['"]\)/g;

const IN_CONDITION =
  /(\b(if|elif|unless|and|or|not)[ (!]+|(&&|\|\|) !?|\b(bool|Boolean|IsNullOrEmpty|IsNullOrWhiteSpace)\(|!!)(getattr\()?[\w.]*$/;
const BEFORE_TEST = new RegExp(
  String.raw`^\s*(\?|&&|&\.|\|\||[!=]==? ?(""|''|null|nil|undefined)|(or|is)\b|${ASKS})`,
);
const THEN_FAILS = /^.*(\n.*){0,2}(\b(raise|throw|exit|panic)\b|Fatal|Errorf|errors\.New)/;
const FOUND_EMPTY = /(\b(if|or) not |(\bif ?\(|\|\| )!)[\w.]*$/;
const FAILS_AT_ONCE = /^(?![^\n]*(&&|\band\b))[^\n]*?(?<!\s)\s+(raise|throw|(sys|process)\.exit)\b/;
const GIVEN_A_NAME = /\b(\w+) :?= (getattr\()?[\w.]*$/;

/** The characters around a setting that are looked at. */
const LOOK_BACK = 60;
const LOOK_AHEAD = 240;

/** Each setting is named with the group that holds it, where that is written: `db.host`. */
export interface TestedSettings {
  /** Those that the code checks for a value, and does without if they have none. */
  guarded: string[];
  /** Those without which it fails. */
  demanded: string[];
}

/** The nodes that hold words for people, in any grammar. */
const PROSE = /string|heredoc|jsx_text|^text$/;

export function testedSettingsIn(code: string, root: Node): TestedSettings {
  const tested: TestedSettings = {
    guarded: [...code.matchAll(HAS)].map(([, key = '']) => key),
    demanded: [],
  };
  for (const match of code.matchAll(SETTING)) {
    const [text, member, key, constant = ''] = match;
    const end = match.index + text.length;
    const before = code.slice(Math.max(match.index - LOOK_BACK, 0), match.index);
    const after = code.slice(end, end + LOOK_AHEAD);
    const kind = testAround(before, after) ?? testOfCopy(before, after);
    if (kind && !PROSE.test(root.descendantForIndex(match.index, match.index + 1)?.type ?? '')) {
      tested[kind].push(member ?? key ?? constant);
    }
  }
  return { guarded: unique(tested.guarded), demanded: unique(tested.demanded) };
}

function testAround(before: string, after: string): keyof TestedSettings | undefined {
  if (FOUND_EMPTY.test(before) && FAILS_AT_ONCE.test(after)) return 'demanded';
  const isTested = IN_CONDITION.test(before) || BEFORE_TEST.test(after);
  return isTested && !THEN_FAILS.test(after) ? 'guarded' : undefined;
}

/** `key = settings.key`, and soon after a test of `key`. */
function testOfCopy(before: string, after: string): keyof TestedSettings | undefined {
  const copy = /^;?\r?\n/.test(after) ? GIVEN_A_NAME.exec(before)?.[1] : undefined;
  if (copy === undefined) return undefined;
  return [...after.matchAll(/(?<![.\w])\w+\b(?![(.])/g)]
    .filter(([word]) => word === copy)
    .map(({ index }) => testAround(after.slice(0, index), after.slice(index + copy.length)))
    .find((kind) => kind !== undefined);
}
