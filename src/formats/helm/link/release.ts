// A chart with its subcharts, each with the values that Helm would hand it.
import { entriesOf, field, fieldsOf, type Doc } from '../../../model/document.js';
import { giveUp } from '../../../model/gap.js';
import { childOf, fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { legacyValueOf } from '../../../syntax/document/legacy.js';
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
  /** For it and each chart above it, the tags and the paths of the root chart's values that can switch it off. */
  switches: { conditions: string[][]; tags: string[] }[];
}

export interface Release {
  members: Member[];
  values: Doc;
  /** Each file of values, where it lies among them, and in the order in which they are laid over each other. */
  layers: Doc[];
  /** Where the values of the subcharts that cannot be seen lie. */
  unseenValues: string[][];
  remoteNames: string[];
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
    layers: [],
    unseenValues: [],
    remoteNames: [],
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
    if (facts) addLayer(release, keys, facts.values);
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
      const place = placeOf(subchart, member);
      if (subchart.folder !== undefined) {
        addChart({ ...place, folder: subchart.folder }, [...above, member.folder]);
        importValues(release, subchart, place.keys);
      } else {
        release.hasHiddenValues ||= subchart.imports.length > 0;
        const wanted = [subchart.name, subchart.version?.range].filter(Boolean).join(' ');
        const reason = `the dependency ${wanted} is not unpacked in the repository, so it is not rendered`;
        release.gaps.push({ path: childOf(member.folder, 'Chart.yaml'), reason, isRemote: true });
        release.unseenValues.push(place.keys);
        release.remoteNames.push(subchart.name, place.name);
      }
    }
    // A chart's values are laid over those of its subcharts.
    addValues(childOf(member.folder, 'values.yaml'), member.keys);
  };
  addChart(
    { folder, name: chartIn(project, folder)?.name ?? fileNameOf(folder), keys: [], switches: [] },
    [],
  );
  for (const path of valuesFiles) addValues(path, []);
  return release;
}

function addLayer(release: Release, keys: string[], values: Doc | undefined): void {
  if (!values || !fieldsOf(values)) return;
  const layer = nestedAt(keys, values);
  release.layers.push(layer);
  release.values = overlay(release.values, layer);
}

function importValues(release: Release, { imports }: Subchart, keys: string[]): void {
  for (const { child, parent } of imports) {
    addLayer(release, [...keys.slice(0, -1), ...parent], field(release.values, ...keys, ...child));
  }
}

function placeOf(subchart: Subchart, parent: Omit<Member, 'chart'>): Omit<Member, 'chart' | 'folder'> {
  const name = subchart.alias ?? subchart.name;
  const conditions = subchart.conditions.map((condition) => [...parent.keys, ...condition.split('.')]);
  const switches = [...parent.switches, { conditions, tags: subchart.tags }];
  return { name, keys: [...parent.keys, name], switches };
}

/** Of each chart's conditions, the first that is a boolean decides. Failing that, its tags do. */
export function isEnabled({ switches }: Member, values: Doc): boolean {
  const flagsAt = (paths: string[][]): boolean[] =>
    paths
      .map((keys) => field(values, ...keys))
      .map((doc) => doc && legacyValueOf(doc))
      .filter((flag) => typeof flag === 'boolean');
  return switches.every(({ conditions, tags }) => {
    const tagged = flagsAt(tags.map((tag) => ['tags', tag]));
    return flagsAt(conditions)[0] ?? (tagged.length === 0 || tagged.includes(true));
  });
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
