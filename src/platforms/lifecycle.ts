// What a declaration says about the safety of a resource's data.
import type { Site } from '../api/index.js';
import { compareText } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { childrenOf, entriesOf, fieldsOf, textOf, type Doc } from '../model/document.js';
import { isHole, partsOf } from '../model/phrase.js';
import type { Fixed, Guard, Lifecycle } from '../model/resource.js';
import type { Finder, ResourceType } from './registry.js';

/** These are off unless they are set. */
const SWITCHES = [
  'deletion_protection_enabled',
  'point_in_time_recovery.enabled',
  'point_in_time_recovery_enabled',
  'purge_protection_enabled',
  'DeletionProtection',
  'DeletionProtectionEnabled',
  'PointInTimeRecoverySpecification.PointInTimeRecoveryEnabled',
];
/** The defaults of these differ from one type to the next. */
const OTHER_GUARDS = [
  'deletion_protection',
  'backup_retention_period',
  'settings.backup_configuration.enabled',
  'BackupRetentionPeriod',
];
const OFF = /^(false|0|inactive)$/i;

/** A table gains or loses a key. CloudFormation makes up a name for what is given none. */
const NO_DEFAULT = /^(range_key|local_secondary_index|LocalSecondaryIndexes|(Table|Bucket|Queue)Name)$/;

export function lifecycleOf({ holds, fixed }: ResourceType, site: Site, find: Finder): Lifecycle | undefined {
  if (holds === undefined) return undefined;
  const at = (attribute: string): Doc | undefined => find(attribute.split('.'));
  return {
    noun: holds,
    fixed: fixed.flatMap((attribute) => fixedOf(attribute, at(attribute))),
    guards: [...SWITCHES, ...OTHER_GUARDS].flatMap((attribute) => guardOf(attribute, at(attribute), site)),
  };
}

function fixedOf(attribute: string, doc: Doc | undefined): Fixed[] {
  if (!doc) return [];
  const shapes = shapesIn(doc);
  const isSure = shapes.length === 0 || partsOf(doc).some((part) => !isHole(part));
  return [
    {
      attribute,
      site: doc.site,
      known: digest(JSON.stringify(knownOf(doc, /location|region/i.test(attribute)))),
      unknown: digest(shapes.sort().join()),
      isTelling: isSure && NO_DEFAULT.test(attribute) && JSON.stringify(doc.value) !== '[]',
    },
  ];
}

/** Order is left out, since many lists are sets. `West Europe` is `westeurope`. */
function knownOf(doc: Doc, isPlace: boolean): unknown {
  const sorted = (items: unknown[]): string[] => items.map((item) => JSON.stringify(item)).sort(compareText);
  if (Array.isArray(doc.value)) return sorted(doc.value.map((item) => knownOf(item, isPlace)));
  if (fieldsOf(doc)) return sorted(entriesOf(doc).map(([key, entry]) => [key, knownOf(entry, isPlace)]));
  return isPlace ? textOf(doc)?.toLowerCase().replaceAll(' ', '') : textOf(doc);
}

function shapesIn(doc: Doc): string[] {
  return [
    ...partsOf(doc)
      .filter(isHole)
      .map(({ shape }) => shape),
    ...childrenOf(doc).flatMap(shapesIn),
  ];
}

function guardOf(attribute: string, doc: Doc | undefined, resource: Site): Guard[] {
  if (!doc) return SWITCHES.includes(attribute) ? [{ attribute, site: resource, isOn: false }] : [];
  const text = doc.parts ? undefined : textOf(doc);
  return text === undefined ? [] : [{ attribute, site: doc.site, isOn: !OFF.test(text) }];
}
