// Helm and kubectl read YAML 1.1, in which more unquoted words are booleans and numbers.
import type { Doc } from '../../model/document.js';

const TRUE = /^(y|Y|yes|Yes|YES|on|On|ON)$/;
const FALSE = /^(n|N|no|No|NO|off|Off|OFF)$/;
/** A longer one would lose digits. */
const NUMBER = /^[-+]?\d[\d_]{0,18}(\.\d{1,9})?$/;

export function legacyValueOf({ value, isAmbiguous }: Doc): Doc['value'] {
  return (isAmbiguous ? legacyReadingOf(value) : undefined) ?? value;
}

export function legacyReadingOf(text: Doc['value']): boolean | number | undefined {
  if (typeof text !== 'string') return undefined;
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  return NUMBER.test(text) ? Number(text.replaceAll('_', '')) || 0 : undefined;
}
