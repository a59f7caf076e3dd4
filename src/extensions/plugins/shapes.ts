// What a plugin, and each thing that it returns, has to look like. An error's text follows the key's name.
import * as z from 'zod/mini';
import type { Extractor, Parsed, Plugin, Storage } from '../../api/index.js';
import { numberBetween } from '../../config/schema/values.js';
import { resolvePath } from '../../model/paths.js';

const EXTRACTOR_LANGUAGES: Extractor['language'][] = [
  'python',
  'javascript',
  'typescript',
  'go',
  'java',
  'kotlin',
  'csharp',
  'ruby',
  'rust',
  'php',
];

const matching = (pattern: RegExp, error: string): z.ZodMiniString<string> =>
  z.string().check(z.regex(pattern, error));
const optionalList = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniOptional<z.ZodMiniArray<Item>> =>
  z.optional(z.array(item));

const callable = z.custom((value) => typeof value === 'function', 'has to be a function');
const mayCall = z.optional(callable);
const text = matching(/\S/, 'has to hold some text');
const word = matching(/^[\w@][\w@./-]*$/, 'has to be one word, such as "my-name"');
const id = matching(
  /^(?!file:|env:)[a-z][\w-]*:\S/,
  'has to be `domain:name`, in a domain other than file and env',
);
const line = z.optional(z.int().check(z.gte(1, 'has to be 1 or more')));
const flag = z.optional(z.boolean());
const path = z
  .string()
  .check(z.refine((one) => resolvePath('', one) !== undefined, 'leads out of the repository'));

const FRACTION = 'has to be a number from 0 to 1';
export const fraction = numberBetween(0, 1, FRACTION);
export const attributes = z.record(z.string(), z.string());

const rule = z
  .strictObject({
    name: word,
    sourceTypes: optionalList(text),
    targetTypes: optionalList(text),
    filter: mayCall,
    confidence: z.optional(z.union([fraction, callable], `${FRACTION}, or a function`)),
    metadata: mayCall,
    links: mayCall,
  })
  .check(
    z.refine(
      ({ links, sourceTypes, targetTypes }) => Boolean(links) !== Boolean(sourceTypes && targetTypes),
      'needs either `links`, or `sourceTypes` and `targetTypes`',
    ),
  );

const check = z
  .strictObject({
    name: matching(/^[a-z][a-z\d]*(-[a-z\d]+)*$/, 'has to be in kebab-case'),
    description: text,
    level: z.optional(z.enum(['error', 'warning', 'note'])),
    dependency: mayCall,
    result: mayCall,
  })
  .check(
    z.refine(({ dependency, result }) => Boolean(dependency ?? result), 'needs `dependency` or `result`'),
  );

export const pluginShape = z.strictObject({
  name: word,
  version: z.optional(z.string()),
  parsers: optionalList(
    z.strictObject({ name: word, files: z.array(text), replaces: flag, parse: callable }),
  ),
  extractors: optionalList(
    z.strictObject({ name: word, language: z.enum(EXTRACTOR_LANGUAGES), query: text, extract: callable }),
  ),
  rules: optionalList(rule),
  signals: optionalList(z.strictObject({ name: word, weight: z.optional(z.number()), likeness: callable })),
  collectors: optionalList(z.strictObject({ type: word, matches: callable })),
  checks: optionalList(check),
  formatters: optionalList(z.strictObject({ name: word, format: callable })),
  storage: mayCall,
  baseline: z.optional(
    z.strictObject({
      file: matching(
        /^(?!(config|suppressions|feedback)\.ya?ml$)\w[\w.-]*$/,
        'has to be a file name of its own',
      ),
      parse: callable,
      print: callable,
    }),
  ),
  hooks: z.optional(
    z.strictObject({
      scanStart: mayCall,
      fileParsed: mayCall,
      stitchComplete: mayCall,
      analysisComplete: mayCall,
    }),
  ),
}) as z.ZodMiniType as z.ZodMiniType<Plugin>;

export const parsedShape: z.ZodMiniType<Parsed | undefined> = z.optional(
  z.strictObject({
    nodes: optionalList(
      z.strictObject({
        id,
        type: matching(
          /^(?!(file|env|deployment)$)\S+$/,
          'has to be one word other than file, env and deployment',
        ),
        name: z.optional(text),
        line,
        definition: z.optional(z.string()),
        attributes: z.optional(attributes),
      }),
    ),
    edges: optionalList(z.strictObject({ from: text, to: z.optional(text), line, required: flag })),
    reads: optionalList(
      z.strictObject({ name: text, line, need: z.optional(z.enum(['required', 'nullable', 'optional'])) }),
    ),
    supplies: optionalList(z.strictObject({ name: text, to: text, line })),
    deployments: optionalList(z.strictObject({ id, code: z.array(path), line, open: flag })),
    unparsable: z.optional(z.strictObject({ reason: text, line })),
  }),
);

export const linksShape = z.array(
  z.strictObject({
    from: text,
    to: text,
    confidence: z.optional(fraction),
    metadata: z.optional(attributes),
  }),
);

export const messageShape = z.optional(text);

export const problemsShape = z.array(z.strictObject({ node: text, message: text }));

export const storageShape = z.object({
  get: callable,
  set: callable,
  close: callable,
}) as z.ZodMiniType as z.ZodMiniType<Storage>;
