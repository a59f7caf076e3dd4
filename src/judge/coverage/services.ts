// Gaps for deployments whose code is unknown, or was read only in part.
import type { Gap } from '../../api/index.js';
import { supplyFor } from '../../bind/environment.js';
import { parseImage } from '../../bind/image/reference.js';
import { languageOf } from '../../code/languages/registry.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { gap, skippedGap } from '../../model/gap.js';
import { rememberedBy } from '../../model/lazy.js';

/** What is unknown of a service matters only where the change takes a variable away, or alters what it runs. */
export function gapsOfServiceChange(before: Service | undefined, now: Service, head: Analysis): Gap[] {
  if (before === now || now.deployment.isHypothetical) return [];
  if (before?.binding.scope && !now.binding.scope && imageOf(before) === imageOf(now)) {
    const { label, site } = now.deployment;
    return [gap('binding-lost', site.path, `${label} is no longer tied to code: ${whyUnbound(now)}`)];
  }
  const isAtRisk = !before || losesAVariable(before, now) || whatRuns(before) !== whatRuns(now);
  return isAtRisk ? gapsOfService(now, head) : [];
}

export function gapsOfService(service: Service, analysis: Analysis): Gap[] {
  const { deployment, binding, usage, gaps = [] } = service;
  if (deployment.isHypothetical || binding.runsNoSource) return [];
  if (!binding.scope) {
    if (isSomebodyElses(service, analysis)) return [];
    const reason = `${deployment.label} is tied to no code: ${whyUnbound(service)}`;
    return [gap('deployment-unbound', deployment.site.path, reason)];
  }
  // Source that lies beside what it runs, out of its reach, is not its concern.
  const reached = new Set(usage.files);
  return [
    ...gaps.filter(({ path }) => reached.has(path) || !languageOf(path)),
    ...analysis.skipped.filter(({ path }) => reached.has(path)).map(skippedGap),
  ];
}

/** Where the team's images are all under `ghcr.io/acme/`, `axllent/mailpit` is not one of them. */
function isSomebodyElses(service: Service, analysis: Analysis): boolean {
  const owners = ownersOf(service);
  const ours = ownOwners(analysis);
  const isNamed = owners.length > 0 && !service.deployment.runs.build && !imageOf(service)?.includes('*');
  return isNamed && ours.size > 0 && !owners.some((owner) => ours.has(owner));
}

const ownOwners = rememberedBy(
  ({ services }: Analysis) => new Set(services.filter(({ binding }) => binding.scope).flatMap(ownersOf)),
);

/** What stands before an image's name, apart from a registry that anyone can use. */
function ownersOf(service: Service): string[] {
  return (imageOf(service)?.split('/').slice(0, -1) ?? []).filter(
    (part) => !/^(docker|ghcr|quay|gcr)\.io$/.test(part),
  );
}

function whyUnbound({ binding }: Service): string {
  return binding.unbound ?? 'nothing says what it runs';
}

function losesAVariable({ deployment }: Service, now: Service): boolean {
  return deployment.supplies.some((supply) => !supply.implicit && !supplyFor(now, supply));
}

/** Without its tag, which every release changes. */
function imageOf({ deployment: { runs } }: Service): string | undefined {
  return runs.image && parseImage(runs.image).repository;
}

function whatRuns(service: Service): string {
  const { entrypoint, command, bundle } = service.deployment.runs;
  return JSON.stringify([
    imageOf(service),
    entrypoint?.words,
    command?.words,
    bundle?.handler,
    bundle?.paths,
  ]);
}
