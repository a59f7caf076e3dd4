import { mayBeSecret } from '../../model/secrets.js';

/** Values are kept to work out paths and commands. One that may be a secret is no use for that. */
export function keepsText(name: string, text: string): boolean {
  return !mayBeSecret(name, text);
}
