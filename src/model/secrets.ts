// What counts as secret, for every format. Facts are cached, so parsers ask before they keep any text.
const SECRET_NAME =
  /secret|passw|passphrase|token|credential|private|api_?key|(?:^|[_.-])(?:pass|pwd?|keys?|salt|auth|dsn|cert|signature|webhook)(?:$|[_.-])/i;
/** Such a name says where something is, or whether it is on, as `TOKEN_SERVICE_DOCKERFILE` does. */
const LOCATION_NAME = /(?:file|dir|path|context|image|tag|version|enabled)$/i;
const SECRET_ENDING =
  /(password|passwd|secret|secret_(string|data|value)|token|credentials?|(api|private|access|secret)_?key)$/i;
const PATH_OR_FLAG = /^[\w./:@${}+-]{0,200}$/;
const USER_AND_PASSWORD = /:[^/:]*@(?!sha256:)/;
const LONG_WORD = /[A-Za-z0-9]{16,}/g;

/** Whether a variable's name suggests that its value is confidential. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !LOCATION_NAME.test(name);
}

/** The narrower test for a tool's own settings, where `key` and `secret_name` only say where something is. */
export function isSecretSetting(name: string): boolean {
  return SECRET_ENDING.test(name);
}

/** Whether a text holds a password in a URL, or a run of letters and digits such as keys are made of. */
export function looksSecret(text: string): boolean {
  const words = text.replace(/@sha256:\w+/, '').match(LONG_WORD) ?? [];
  return USER_AND_PASSWORD.test(text) || words.some((word) => /\d/.test(word));
}

/** Whether a variable's name or its value gives reason to hide that value. */
export function mayBeSecret(name: string, text: string): boolean {
  return isSecretName(name) || looksSecret(text);
}

/** Whether a value may be kept as text: it could be a path, an image or a flag, and is unlikely to be secret. */
export function isSafeToKeep(name: string, text: string): boolean {
  return PATH_OR_FLAG.test(text) && !text.includes('://') && !mayBeSecret(name, text);
}

/** A command's words, with `*` for each literal that follows a secret's name or looks secret itself. */
export function withoutSecrets(words: string[]): string[] {
  let followsSecretFlag = false;
  const clean = (token: string): string => {
    const [, name = '', value] = /^([\w.-]+)=(.*)$/.exec(token) ?? [];
    const isSecret = followsSecretFlag || mayBeSecret(name, token);
    followsSecretFlag = /^--[\w-]+$/.test(token) && (isSecretName(token) || token.endsWith('pass'));
    // Quotes and variables shape a script and tell what it reads, so they stay.
    if (!isSecret || token.includes('$')) return token;
    return value === undefined ? '*' : `${name}=*`;
  };
  return words.map((word) => word.replace(/[^\s"';&|()]+/g, clean));
}

/** An address without its user, password and secret parameters. The rest says what it names, and at which version. */
export function withoutCredentials(address: string): string {
  if (!address.includes('://')) return address;
  return address
    .replace(/:\/\/(?!git@)[^/\s]*@/g, '://')
    .replace(/([?&])([\w-]+)=[^&\s]*/g, (whole, lead: string, name: string) =>
      isSecretName(name) || /key$|^sig$/i.test(name) ? `${lead}${name}=*` : whole,
    );
}
