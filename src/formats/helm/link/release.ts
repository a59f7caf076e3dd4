// A chart with its subcharts, each with the values that Helm would hand it.
import { entriesOf, field, fieldsOf, type Doc } from '../../../model/document.js';
import { giveUp } from '../../../model/gap.js';
import { childOf, fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { UnseenPart } from '../../kubernetes/link/bundle.js';
import type { ChartFacts } from '../parse/chart.js';
import { valuesParser } from '../parse/values.js';
import { chartIn, subchartsOf, type Subchart } from './charts.js';

export interface Member {
  folder: string;
  name: string;
  chart: ChartFacts;
  /** Where its values lie within the root chart's. */
  keys: string[];
  /** The paths, within the root chart's values, that can switch it or a chart above it off. */
  conditions: string[][][];
}

export interface Release {
  members: Member[];
  values: Doc;
  /** Where the values of the subcharts that cannot be seen lie. */
  unseenValues: string[][];
  /** Whether values may come from somewhere that is not modelled, so that none can be called missing. */
  hasHiddenValues: boolean;
  suggestedKeys: string[];
  gaps: UnseenPart[];
}

/** Charts that hold each other many times over would otherwise take exponential time. */
const MAX_MEMBERS = 300;

export function loadRelease(project: Project, folder: string, valuesFiles: string[]): Release {
  const release: Release = {
    members: [],
    values: {
      site: {
        path: chartIn(project, folder) ? childOf(folder, 'Chart.yaml') : (valuesFiles.at(-1) ?? folder),
        line: 1,
      },
      value: {},
    },
    unseenValues: [],
    hasHiddenValues: project.kindOf(childOf(folder, 'values.yaml')) === undefined,
    suggestedKeys: [],
    gaps: [],
  };
  const addValues = (path: string, keys: string[]): void => {
    const facts = project.facts(valuesParser, path);
    const reason = project.failure(valuesParser, path);
    if (reason !== undefined) release.gaps.push({ path, reason });
    release.hasHiddenValues ||= reason !== undefined;
    release.suggestedKeys.push(...(facts?.suggestedKeys ?? []));
    if (facts && fieldsOf(facts.values)) {
      release.values = overlay(release.values, nestedAt(keys, facts.values));
    }
  };
  const addChart = (member: Omit<Member, 'chart'>, above: string[]): void => {
    const chart = chartIn(project, member.folder);
    if (!chart || above.includes(member.folder)) return;
    if (release.members.length >= MAX_MEMBERS) {
      giveUp(member.folder, `was left out of a release of more than ${MAX_MEMBERS} charts`);
      return;
    }
    release.members.push({ ...member, chart });
    for (const subchart of subchartsOf(project, member.folder)) {
      release.hasHiddenValues ||= subchart.importsValues;
      const place = placeOf(subchart, member);
      if (subchart.folder !== undefined) {
        addChart({ ...place, folder: subchart.folder }, [...above, member.folder]);
      } else {
        const reason = `the dependency ${subchart.name} is not unpacked in the repository, so it is not rendered`;
        release.gaps.push({ path: childOf(member.folder, 'Chart.yaml'), reason, isRemote: true });
        release.unseenValues.push(place.keys);
      }
    }
    // A chart's values are laid over those of its subcharts.
    addValues(childOf(member.folder, 'values.yaml'), member.keys);
  };
  addChart(
    { folder, name: chartIn(project, folder)?.name ?? fileNameOf(folder), keys: [], conditions: [] },
    [],
  );
  for (const path of valuesFiles) addValues(path, []);
  return release;
}

function placeOf(subchart: Subchart, parent: Omit<Member, 'chart'>): Omit<Member, 'chart' | 'folder'> {
  const name = subchart.alias ?? subchart.name;
  const own = subchart.conditions.map((condition) => [...parent.keys, ...condition.split('.')]);
  return { name, keys: [...parent.keys, name], conditions: [...parent.conditions, own] };
}

/** Of each chart's conditions, the first that is a boolean decides. */
export function isEnabled({ conditions }: Member, values: Doc): boolean {
  const settingAt = (keys: string[]): unknown => field(values, ...keys)?.value;
  return conditions.every(
    (paths) => paths.map(settingAt).find((flag) => typeof flag === 'boolean') !== false,
  );
}

function nestedAt(keys: string[], doc: Doc): Doc {
  return keys.reduceRight((inner, key) => ({ site: doc.site, value: { [key]: inner } }), doc);
}

/** Maps merge, anything else replaces, and null deletes what lies beneath it. */
export function overlay(base: Doc | undefined, top: Doc): Doc {
  if (!base || !fieldsOf(base) || !fieldsOf(top)) return top;
  const entries = new Map(entriesOf(base));
  for (const [key, entry] of entriesOf(top)) {
    if (entry.value === null && entries.has(key)) entries.delete(key);
    else entries.set(key, overlay(entries.get(key), entry));
  }
  return { site: base.site, value: Object.fromEntries(entries) };
}
