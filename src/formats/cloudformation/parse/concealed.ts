// Text that may be secret, replaced by a marker so that the document around it can still be evaluated.
import { digest } from '../../../model/digest.js';
import { valueOf, type Value } from '../../../model/value.js';

const MARKER = /^‹(on|off):(\w+)(?::(\w+))?›$/;
const COMPUTED = /\$\{|\{\{/;

export function concealText(text: string): string {
  const value = valueOf(text);
  return value.state === 'empty'
    ? text
    : `‹${[value.state, value.digest, value.exact].filter(Boolean).join(':')}›`;
}

export function isConcealed(text: string): boolean {
  return text.includes('‹');
}

/** The value of a text, concealed or not. Undefined where a placeholder is still to be filled in. */
export function valueIn(text: string): Value | undefined {
  if (COMPUTED.test(text)) return undefined;
  const [, state, hidden, exact] = MARKER.exec(text) ?? [];
  if (hidden !== undefined) return { digest: hidden, exact, state: state === 'off' ? 'off' : 'on' };
  return isConcealed(text) ? { digest: digest(text), state: 'on' } : valueOf(text);
}
