// What the names in a piece of code give away, in any language.
import type { Expr } from '../lower/program.js';

/** The dotted names of an expression as they are written, such as `log.Fatal`. */
export function wordingOf(expr: Expr | undefined): string {
  switch (expr?.is) {
    case 'name':
      return expr.name;
    case 'member':
      return `${wordingOf(expr.of)}.${expr.key.is === 'literal' ? String(expr.key.value) : ''}`;
    case 'call':
      return wordingOf(expr.callee);
    case 'operation':
      return expr.operands.map(wordingOf).join(' ');
    default:
      return '';
  }
}

/** Matched against the wording of a callee. */
export const ENDS_PROGRAM =
  /(^|\.)(_?exit|exitProcess|die|abort|bail|raise|fail|quit|(panic|fatal)(f|ln|w)?|FailFast)$|\.Fatal\.(\w+\.){0,20}Msgf?$/i;
/** Matched against the path of a function that the repository does not hold. */
export const GETS_VARIABLE =
  /(^|[./])((must_?)?get|must|require|read|load)_?(required_?|optional_?|defaulted_?)?env(ironment)?_?(var(iable)?|string|int|bool)?_?(or_?\w+|with_?default)?$|(^|[./])env(util|var)?s?\.(must_?)?get(string|int|bool|or\w+|default)?$/i;
export const SERVES = /^listen|^bind|server?$/i;
export const LOGS =
  /^(console|_?log(ger|ging|rus)?|slog|System\.(out|err))\.|\._?log(ger)?\.|^(fmt\.)?e?print(f|ln)?$|^(puts|pprint)$|^Console\.Write/i;
export const LOGS_ERROR =
  /(log\w{0,40}|console)\.(\w+\.){0,20}(log)?(error|critical|exception|severe)[fw]?$/i;
export const NOTES_PROBLEM = /(missing|err|problem|invalid)\w{0,40}(\.(push|append|add)$| append$)|^error$/i;
export const MAKES_ERROR =
  /^(errors\.(New|Errorf|Wrapf?)|fmt\.Errorf|Err|Promise\.reject|(\w+\.)?[eE]rr[A-Z]\w*)$/;

/** Conditions that read like a setting. */
const SETTINGS = [
  /(config|settings?|options|opts|cfg|conf|flags|args|env)\w{0,40}\.(?!length)\w/i,
  /enable|disable|feature|debug/i,
  /(^|[ ._])(is|in)_?(prod|dev|local|test|offline)/i,
  /(^|[ .])(use[A-Z_]|USE_)/,
  /(provider|backend|driver|mode|env|environment|stage)( |$)/i,
];
const REQUEST_DATA = /^(event|req|request|body|payload|message|record)\b/;

/** `origin` is the path by which the tested value was come by. */
export function testsSetting(test: Expr | undefined, origin: string): boolean {
  const wording = wordingOf(test);
  return (
    !REQUEST_DATA.test(origin) &&
    !REQUEST_DATA.test(wording) &&
    SETTINGS.some((pattern) => pattern.test(wording))
  );
}
