// What all of dbt's YAML files have in common: settings, and Jinja inside strings.
import { childrenOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { callsInString } from './calls.js';
import { allCalls, COMPUTED, TEXT_SETTINGS, type Calls, type Settings } from './facts.js';

const JINJA = /\{[{%]/;
const BARE_CALL = /^\s*(ref|source)\s*\(/;

export function settingText(doc: Doc | undefined): string | undefined {
  if (doc?.value === null) return '';
  const text = textOf(doc);
  return text !== undefined && JINJA.test(text) ? COMPUTED : text;
}

export function textsOf(doc: Doc | undefined): string[] {
  return [doc, ...itemsOf(doc)].flatMap((item) => textOf(item) ?? []);
}

/** The settings in a map, whose keys may have a `+` before them. */
export function settingsIn(doc: Doc | undefined): Settings {
  const at = (key: string): Doc | undefined => field(doc, `+${key}`) ?? field(doc, key);
  const settings: Settings = { tags: textsOf(at('tags')).filter((tag) => !JINJA.test(tag)) };
  for (const key of TEXT_SETTINGS) settings[key] = settingText(at(key));
  return settings;
}

/** The calls in every string below `doc`. Some keys take a `ref()` without braces. */
export function callsBelow(doc: Doc | undefined): Calls {
  return allCalls(
    stringsBelow(doc).map((string) => {
      const text = textOf(string) ?? '';
      return callsInString(JINJA.test(text) ? text : `{{ ${text} }}`, string.site);
    }),
  );
}

function stringsBelow(doc: Doc | undefined): Doc[] {
  if (typeof doc?.value === 'string') return JINJA.test(doc.value) || BARE_CALL.test(doc.value) ? [doc] : [];
  return childrenOf(doc).flatMap(stringsBelow);
}
