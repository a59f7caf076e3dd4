// A variable is often read in one file, kept in a constant or a settings object, and tested in another.
// Only files that may read the environment are lowered, so the tests in all others are found by their text.
import { unique } from '../../model/collections.js';

/** A member of a settings object, as in `config.db.host`, or a constant such as `DB_HOST`. */
const SETTING =
  /(?:[cC]onfig|[sS]ettings|[cC]fg|[cC]onf|[eE]nv)\w{0,20}(?:\(\))?\.(?:\w+\.){0,3}(\w+)\b(?![(.])|\b([A-Z][A-Z\d]*_[A-Z\d_]+)\b/g;
const IN_CONDITION = /\b(if|elif|unless|and|or|not)[ (!]+[\w.]*$|(&&|\|\|) !?[\w.]*$/;
const BEFORE_TEST = /^\s*(\?|&&|\|\||[!=]==? ?(""|''|null|nil|undefined)|(or|is)\b)/;
const THEN_FAILS = /^.*(\n.*){0,2}(\b(raise|throw|exit|panic)\b|Fatal|Errorf|errors\.New)/;

/** The characters around a setting that are looked at. */
const LOOK_BACK = 40;
const LOOK_AHEAD = 240;

/** The settings that `code` checks for a value, and does without if they have none. */
export function guardedSettingsIn(code: string): string[] {
  const guarded = [...code.matchAll(SETTING)].filter(({ index, 0: { length } }) => {
    const [before, after] = [
      code.slice(Math.max(index - LOOK_BACK, 0), index),
      code.slice(index + length, index + length + LOOK_AHEAD),
    ];
    return (IN_CONDITION.test(before) || BEFORE_TEST.test(after)) && !THEN_FAILS.test(after);
  });
  return unique(guarded.map(([, member, constant]) => member ?? constant ?? ''));
}
