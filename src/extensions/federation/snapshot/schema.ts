// The stored form of a part. Parsing drops every field that is not listed here, which is what keeps values
// and their digests out of snapshots. A change that an older release would misread needs a new version.
// A new kind of part does not: format.ts puts it where older releases do not look.
import * as z from 'zod/mini';
import { confidenceOf, scored, type Doubt } from '../../../model/doubt.js';
import type { Part } from '../../../model/parts.js';
import { FROM_SNAPSHOT } from '../doubts.js';

export const SNAPSHOT_VERSION = 1;

const text = z.string();
const texts = z.array(text);
const flag = z.optional(z.boolean());
const fraction = z.number().check(z.gte(0), z.lte(1));

const place = { path: text, line: z.int() };
const site = z.object(place);
const steps = z.array(z.object({ ...place, note: text }));
const node = z.object({ id: text, type: text, name: text, site });

const rating = {
  confidence: z.optional(fraction),
  doubts: z.optional(z.array(z.object({ code: text, confidence: fraction, message: text }))),
};
type Rated = z.infer<z.ZodMiniObject<typeof rating>>;

/** A writer that knows no doubts gives only the number. */
function asDoubts<T extends Rated>(stored: T): Omit<T, keyof Rated> & { doubts: Doubt[] } {
  const { confidence = 1, doubts = [], ...rest } = stored;
  const unexplained = confidence < confidenceOf(doubts) ? scored(FROM_SNAPSHOT, confidence) : [];
  return { ...rest, doubts: [...doubts, ...unexplained] };
}

const supply = z.object({ name: text, site, implicit: flag, ...rating });
const supplies = z.array(z.pipe(supply, z.transform(asDoubts)));
const openings = z.array(
  z.object({ site, reason: text, prefix: z.optional(text), isCommon: flag, isSpare: flag }),
);

const need = z.enum(['required', 'nullable', 'optional']);

const storedRead = z.object({
  name: text,
  need,
  site,
  alternatives: z.optional(texts),
  spelling: z.optional(z.enum(['caseless', 'relaxed'])),
  usedAtOnce: flag,
  onlyIf: z.optional(z.array(z.object({ name: text, is: z.enum(['set', 'on']), negated: flag }))),
  baked: flag,
  elsewhere: z.optional(text),
  ...rating,
  via: z.optional(steps),
});
const read = z.pipe(storedRead, z.transform(asDoubts));

const address = z.object({
  type: z.enum(['state', 'configmap', 'secret']),
  name: text,
  place: z.optional(text),
});

const term = {
  contract: text,
  keys: texts,
  name: text,
  site,
  doubts: rating.doubts,
  details: z.optional(z.array(z.tuple([text, text]))),
};

const anyPart = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('deployment'),
    id: text,
    setId: text,
    label: text,
    platform: text,
    site,
    image: text,
    computed: flag,
    released: z.boolean(),
    starts: z.optional(texts),
    supplies,
    openings,
    providedExternally: texts,
  }),
  z.object({
    kind: z.literal('image'),
    names: z.array(z.object({ image: text, basis: z.enum(['build', 'repository', 'layout']) })),
    context: text,
    site,
    starts: texts,
    ...rating,
    evidence: steps,
    supplies,
    openings,
    assigned: texts,
    reads: z.array(read),
  }),
  z.object({ kind: z.literal('output'), node }),
  z.object({ kind: z.literal('read'), read, images: texts, composed: z.boolean() }),
  z.object({
    kind: z.literal('holder'),
    address,
    node,
    members: z.array(node),
    complete: z.boolean(),
    usedAtHome: z.boolean(),
  }),
  z.object({
    kind: z.literal('reference'),
    address,
    member: z.optional(text),
    source: node,
    site,
    optional: z.boolean(),
    ...rating,
  }),
  z.object({ kind: z.literal('offer'), ...term, id: text }),
  z.object({ kind: z.literal('demand'), ...term, identity: text, need, consumer: text }),
]);

export const partSchema: z.ZodMiniType<Part> = z.pipe(
  anyPart,
  z.transform((part): Part => {
    if (part.kind === 'image') return asDoubts(part);
    return part.kind === 'reference' ? asDoubts(part) : part;
  }),
);

export const KNOWN_KINDS: ReadonlySet<string> = new Set(
  anyPart.def.options.flatMap(({ shape }) => shape.kind.def.values),
);
