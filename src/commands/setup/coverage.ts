// How much of a repository the gate can see.
import type { Gap, Site, Skipped } from '../../api/index.js';
import { readsOf } from '../../bind/environment.js';
import { languageByExtension } from '../../code/languages/registry.js';
import type { Inspection } from '../../engine/run.js';
import { coverageOfCommit } from '../../judge/coverage/coverage.js';
import { realServices, type Service } from '../../model/binding.js';
import { compareText, groupBy, unique, uniqueBy } from '../../model/collections.js';
import { confidenceOf } from '../../model/doubt.js';
import { matchesId } from '../../model/id-pattern.js';
import { folderOf } from '../../model/paths.js';

export interface Tally {
  name: string;
  count: number;
}

export interface DeploymentCoverage extends Site {
  id: string;
  label: string;
  /** How many distinct variables it is given, and how many its code and commands read. */
  supplies: number;
  reads: number;
  /** Sources of variables that cannot be seen. While there is one, no name is called missing. */
  open: string[];
  /** What it runs, or why that is not known. */
  binding: { code: string[]; confidence: number; released: boolean } | { unbound: string };
}

export interface Coverage {
  /** Source files by language, and deployment sets by format. */
  languages: Tally[];
  formats: Tally[];
  deployments: DeploymentCoverage[];
  /** Reads that no deployment is known to run, by folder. */
  looseReads: Tally[];
  /** Inferred from names, or declared in the config. */
  links: number;
  /** Patterns under `deployments` in the config that match no deployment. */
  unmatched: string[];
  skipped: Skipped[];
  unchecked: Gap[];
}

export function coverageOf({ analysis, config }: Inspection): Coverage {
  const { project, sets, services, looseReads, links, skipped } = analysis;
  const isMatched = (pattern: string): boolean =>
    services.some(({ deployment }) => matchesId(pattern, deployment.id));
  return {
    languages: tally(project.filesUnder('').flatMap((path) => languageByExtension(path)?.name ?? [])),
    formats: tally(sets.map(({ id }) => id.replace(/:.*/s, ''))),
    deployments: realServices(services)
      .map(deploymentCoverage)
      .sort((a, b) => compareText(a.label, b.label)),
    looseReads: tally(looseReads.map(({ site }) => folderOf(site.path) || '.')),
    links: links.length,
    unmatched: config.deployments.map(({ match }) => match).filter((match) => !isMatched(match)),
    unchecked: coverageOfCommit(analysis).unchecked,
    skipped: uniqueBy(skipped, ({ path, reason }) => `${path} ${reason}`).sort((a, b) =>
      compareText(a.path, b.path),
    ),
  };
}

function deploymentCoverage(service: Service): DeploymentCoverage {
  const { deployment, binding, usage } = service;
  const distinct = (items: { name: string }[]): number => new Set(items.map(({ name }) => name)).size;
  return {
    id: deployment.id,
    label: deployment.label,
    ...deployment.site,
    supplies: distinct([...deployment.supplies, ...binding.supplies]),
    reads: distinct(readsOf(service)),
    open: unique([
      ...[...deployment.openings, ...binding.openings].map(({ reason }) => reason),
      ...usage.openings.map(({ note }) => note),
    ]),
    binding: bindingCoverage(service),
  };
}

function bindingCoverage({ binding }: Service): DeploymentCoverage['binding'] {
  const { scope, doubts, released = false, unbound = 'nothing says what it runs' } = binding;
  if (!scope) return { unbound };
  return { code: scope.paths.map((path) => path || '.'), confidence: confidenceOf(doubts), released };
}

/** Most frequent first. */
function tally(names: string[]): Tally[] {
  return [...groupBy(names, (name) => name)]
    .map(([name, group]) => ({ name, count: group.length }))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}
