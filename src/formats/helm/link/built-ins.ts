// What a template finds in `.`: `.Values`, `.Release`, `.Chart`, `.Capabilities` and `.Files`.
import { minimatch } from 'minimatch';
import { field } from '../../../model/document.js';
import { fileNameOf, isWithin, resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import { chartFileParser } from '../parse/values.js';
import { asDict, asText, Dict, fromDoc, holdsUnknown, Traced, type Data } from './engine/value.js';
import { toYaml } from './functions/encoding.js';
import { overlay, type Member, type Release } from './release.js';

/** A recent cluster, so that charts take the branches that most users do. */
const CLUSTER = { Major: '1', Minor: '31', Version: 'v1.31.0', GitVersion: 'v1.31.0' };

/** The release is taken to be named after its chart, which gives objects their usual names. */
export function contextOf(project: Project, release: Release, member: Member): Dict {
  const { name, chart, folder } = member;
  return Dict.of({
    Values: valuesOf(release, member),
    Release: Dict.of({
      Name: release.members[0]?.name ?? name,
      Namespace: UNKNOWN,
      Service: 'Helm',
      Revision: 1,
      IsInstall: UNKNOWN,
      IsUpgrade: UNKNOWN,
    }),
    Chart: opened({ Name: name, Version: chart.version ?? '', AppVersion: chart.appVersion ?? '' }),
    Capabilities: Dict.of({
      KubeVersion: opened(CLUSTER),
      APIVersions: UNKNOWN,
      HelmVersion: UNKNOWN,
    }),
    Files: filesOf(project, folder),
    Subcharts: UNKNOWN,
  });
}

/** Helm's own has further fields and methods. */
function opened(entries: Record<string, Data>): Dict {
  return Object.assign(Dict.of(entries), { isOpen: true });
}

function valuesOf({ values, unseenValues }: Release, { keys }: Member): Dict {
  const own = field(values, ...keys) ?? { site: values.site, value: {} };
  const dict = asDict(fromDoc(own, keys));
  // The globals of the charts above win over a subchart's own.
  const globals = keys
    .map((_, depth) => field(values, ...keys.slice(0, depth), 'global'))
    .reduceRight((merged, outer) => (outer ? overlay(merged, outer) : merged), field(own, 'global'));
  if (keys.length > 0) dict.set('global', globals ? fromDoc(globals, ['global']) : new Dict());
  for (const path of unseenValues) {
    if (keys.every((key, depth) => path[depth] === key)) openAt(dict, path.slice(keys.length));
  }
  return dict;
}

function openAt(dict: Dict, [key, ...rest]: string[]): void {
  if (key !== undefined) {
    const inner = asDict(dict.get(key));
    dict.set(key, inner);
    openAt(inner, rest);
    return;
  }
  dict.isOpen = true;
  for (const inner of dict.values()) if (inner instanceof Dict) openAt(inner, []);
}

function filesOf(project: Project, folder: string): Dict {
  const get = (name: Data): Data => {
    const path = resolvePath(folder, asText(name));
    const facts =
      path !== undefined && isWithin(path, folder) ? project.facts(chartFileParser, path) : undefined;
    if (path === undefined || !facts) return UNKNOWN;
    return new Traced(
      facts.text,
      facts.text.split('\n').map((_, index) => ({ path, line: index + 1 })),
    );
  };
  const glob = (pattern: Data): Data => {
    if (holdsUnknown(pattern)) return UNKNOWN;
    const names = project
      .filesUnder(folder)
      .map((path) => (folder === '' ? path : path.slice(folder.length + 1)))
      .filter((name) => minimatch(name, asText(pattern).replace(/\*\*(?=[^/])/g, '**/*'), { dot: true }));
    // Files may be copied in just before the chart is packaged.
    if (names.length === 0) return UNKNOWN;
    const asConfig = (): Data => toYaml(new Dict(names.map((name) => [fileNameOf(name), UNKNOWN])));
    const files = opened(Object.fromEntries(names.map((name) => [name, get(name)])));
    return files.set('AsConfig', asConfig).set('AsSecrets', asConfig);
  };
  const lines = (name: Data): Data => {
    const text = get(name);
    if (!(text instanceof Traced)) return UNKNOWN;
    return text.text
      .trimEnd()
      .split('\n')
      .map((line, index) => new Traced(line, [text.sites[index]]));
  };
  return opened({ Get: get, GetBytes: get, Glob: glob, Lines: lines });
}
