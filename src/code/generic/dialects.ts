export interface Dialect {
  comment: RegExp;
  /** Has the groups `name` and, where a default is passed, `fallback`. */
  read: RegExp;
  /** Matches the line up to just after a read, where that is bound to fail without the variable. */
  fails?: RegExp;
}

// A block comment that is never closed runs to the end, `(?![^])`, or each opening would be searched from anew.
const SLASHES = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))/;
const HASH = /(?<![$?])#(?!\{).*/;

/** `opening` is what comes before the quoted name. */
function reading(opening: string): RegExp {
  return new RegExp(
    String.raw`(?:${opening})\s*["'](?<name>[A-Za-z_]\w*)["']\s*(?:[)\]]|(?<fallback>,))`,
    'g',
  );
}

const C: Dialect = {
  comment: SLASHES,
  read: reading(String.raw`\b(?:std::)?(?:secure_)?getenv\s*\(`),
  // A string or a number is made straight from a pointer that may be null.
  fails:
    /(\bstring(\s+\w+)?\s*[=({]|\b(ato[ilf]|sto[ilfd]|strtol|strlen|strdup)\s*\()\s*(std::)?getenv\s*\([^()]*\)[;)}]$/,
};

const ELIXIR: Dialect = {
  comment: new RegExp(`${HASH.source}|@(?:module)?doc\\s+"""[^]*?"""`),
  read: reading(String.raw`\bSystem\.(?:get_env|fetch_env!?)\(`),
  fails: /fetch_env!\([^()]*\)[^]?$|String\.to_integer\(System\.get_env\([^()]*\)\)$/,
};

const JVM: Dialect = {
  comment: SLASHES,
  read: reading(String.raw`\bsys\.env(?:\.get|\.getOrElse)?\(|\bSystem\.getenv\(`),
  fails: /sys\.env\([^()]*\)[^]?$/,
};

const FORCED = /[)\]]!$/;

const BY_LANGUAGE: [extensions: string, dialect: Dialect][] = [
  ['.c .h .cc .cpp .cxx .hpp .m .mm', C],
  ['.ex .exs', ELIXIR],
  ['.scala .groovy', JVM],
  ['.erl', { comment: /%.*/, read: reading(String.raw`\bos:getenv\(`) }],
  [
    '.swift',
    { comment: SLASHES, read: reading(String.raw`\.environment\[|\bEnvironment\.get\(`), fails: FORCED },
  ],
  ['.dart', { comment: SLASHES, read: reading(String.raw`\bPlatform\.environment\[`), fails: FORCED }],
  [
    '.lua',
    {
      comment: /--\[\[[^]*?(?:\]\]|(?![^]))|--.*/,
      read: reading(String.raw`\bos\.getenv\(`),
      fails: /\bassert\(os\.getenv\([^()]*\)[,)]$/,
    },
  ],
  [
    '.pl .pm',
    {
      comment: new RegExp(`${HASH.source}|^=\\w[^]*?(?:^=cut|(?![^]))`),
      read: /\$ENV\{['"]?(?<name>[A-Za-z_]\w*)['"]?\}/g,
    },
  ],
  [
    '.fs .vb',
    {
      comment: /\/\/.*|\(\*[^]*?(?:\*\)|(?![^]))|^[ \t]*'.*/,
      read: reading(String.raw`\bGetEnvironmentVariable\s*\(`),
    },
  ],
  ['.r .R', { comment: HASH, read: reading(String.raw`\bSys\.getenv\(`) }],
  ['.cr .jl', { comment: HASH, read: reading(String.raw`\bENV\[`), fails: /\][^?]$/ }],
];

export const DIALECTS: Record<string, Dialect> = Object.fromEntries(
  BY_LANGUAGE.flatMap(([extensions, dialect]) =>
    extensions.split(' ').map((extension) => [extension, dialect]),
  ),
);
