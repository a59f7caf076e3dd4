const SECRET_NAME = /pass|pwd|secret|token|key|credential|auth|salt|dsn|private/i;
const URL_WITH_PASSWORD = /:\/\/[^/\s]*:[^/\s]*@/;

/** Values are kept to work out paths and commands. One that may be a secret is no use for that. */
export function keepsText(name: string, text: string): boolean {
  return !SECRET_NAME.test(name) && !URL_WITH_PASSWORD.test(text);
}
