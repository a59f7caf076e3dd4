// The values of an app, as the documents that a platform's table reads.
import type { Site } from '../../../api/index.js';
import { piecesOf, presentIn } from '../../../code/evaluate/concrete/values.js';
import { argumentsOf, type Val } from '../../../code/evaluate/values.js';
import { digest } from '../../../model/digest.js';
import type { Doc, Part } from '../../../model/document.js';
import { phrase } from '../../../model/phrase.js';
import {
  allOf,
  fieldsIn,
  listed,
  ownerOf,
  prop,
  siteOf,
  type App,
  type Construct,
} from './library/construct.js';
import { libraryName, makerOf, patternOf } from './library/names.js';

export interface Synthesis {
  app: App;
  /** Those of the constructs that become resources. */
  addresses: Map<Construct, string>;
}

/** The attributes that stand for a resource itself. */
const IDENTIFIES = /^<[^>]*>\.(arn|ref|(attr)?Arn|\w+(Arn|Name|Url|Id))$/;

export function textDoc(val: Val, site: Site, { addresses }: Synthesis): Doc {
  const parts = piecesOf(val).map((piece): Part => {
    // An address may hold a password.
    if (piece.kind === 'constant') {
      return String(piece.value).includes('://')
        ? { shape: digest(String(piece.value)) }
        : String(piece.value);
    }
    const path = piece.kind === 'unknown' ? piece.path : '';
    const owner = ownerOf(piece);
    const resource = owner && IDENTIFIES.test(path) ? addresses.get(owner) : undefined;
    // Nothing says that two values of unknown origin are the same, unless they are put to the same use.
    return { shape: digest(/^(<[^>]|\w)/.test(path) ? path + (resource ?? '') : patternOf(val)), resource };
  });
  return phrase(parts, site);
}

export function mapDoc(fields: Record<string, Doc | undefined>, site: Site): Doc {
  return {
    site,
    value: Object.fromEntries(Object.entries(fields).flatMap(([key, doc]) => (doc ? [[key, doc]] : []))),
  };
}

export function propDoc(construct: Construct, key: string, synthesis: Synthesis): Doc | undefined {
  const val = prop(construct.props, key);
  return val && textDoc(val, siteOf(construct, key), synthesis);
}

export function unseenDoc(site: Site): Doc {
  return phrase([{ shape: 'unseen' }], site);
}

/** The statements, and the names of managed policies, that a value holds. */
export function policyDocs(val: Val, site: Site, synthesis: Synthesis, seen = new Set<Val>()): Doc[] {
  if (seen.has(val)) return [];
  seen.add(val);
  const construct = synthesis.app.byObject.get(val);
  const inner = (vals: Val[], at = site): Doc[] =>
    vals.flatMap((one) => policyDocs(one, at, synthesis, seen));
  if (construct && isUnseen(construct)) return [unseenDoc(site)];
  if (construct?.kind === 'statement') return [statementDoc(construct, synthesis)];
  if (construct?.kind === 'policy') {
    return ['statements', 'document', 'grants']
      .flatMap((key) => allOf(construct, key))
      .flatMap((one) => inner([one.value], one.site));
  }
  if (val.kind === 'table' && !construct) return jsonDocs(val, site, synthesis, inner);
  return [managedDoc(val, site, synthesis)];
}

function isUnseen({ isOpen, isImported, isOverridden }: Construct): boolean {
  return [isOpen, isImported, isOverridden].includes(true);
}

function managedDoc(val: Val, site: Site, synthesis: Synthesis): Doc {
  const name =
    makerOf(val) === 'iam.ManagedPolicy.fromAwsManagedPolicyName' ? argumentsOf(val)[0]?.value : val;
  return name?.kind === 'constant' ? textDoc(name, site, synthesis) : unseenDoc(site);
}

/** A document or a statement as IAM writes it, or a record of documents by name. */
function jsonDocs(table: Val, site: Site, synthesis: Synthesis, inner: (vals: Val[]) => Doc[]): Doc[] {
  const fields = fieldsIn(table, site);
  const texts = (key: string): Doc | undefined =>
    prop(fields, key) && {
      site,
      value: listed(prop(fields, key)).map((one) => textDoc(one, site, synthesis)),
    };
  if (!fields.some(({ key }) => key === 'Action' || key === 'NotAction')) {
    return inner(fields.filter(({ key }) => key !== 'Version').flatMap(({ value }) => listed(value)));
  }
  const effect = prop(fields, 'Effect');
  return [
    mapDoc(
      {
        Effect: effect && textDoc(effect, site, synthesis),
        Action: texts('Action'),
        NotAction: texts('NotAction'),
        Resource: texts('Resource'),
      },
      site,
    ),
  ];
}

function statementDoc(statement: Construct, synthesis: Synthesis): Doc {
  const { site, props } = statement;
  const texts = (key: string): Doc | undefined => {
    const value = allOf(statement, key).map((one) => textDoc(one.value, one.site, synthesis));
    return value.length > 0 ? { site, value } : undefined;
  };
  const effects = presentIn(prop(props, 'effect'));
  const denies = effects.length > 0 && effects.every((one) => constantName(one) === 'DENY');
  const actions = texts('actions');
  return mapDoc(
    {
      Effect: { site, value: denies ? 'Deny' : 'Allow' },
      Action: actions ?? (texts('notActions') ? undefined : { site, value: [] }),
      NotAction: texts('notActions'),
      Resource: texts('resources'),
    },
    site,
  );
}

/** `RETAIN`, of `RemovalPolicy.RETAIN`. */
export function constantName(val: Val | undefined): string | undefined {
  return val?.kind === 'unknown' && libraryName(val.path)
    ? /\.([A-Z][A-Z\d_]*)$/.exec(val.path)?.[1]
    : undefined;
}
