import type { BindingLinker } from '../../../bind/hooks.js';
import { groupBy, isDefined, unique } from '../../../model/collections.js';
import { variantIn, type Deployment, type DeploymentSet, type Opening } from '../../../model/deployment.js';
import { ancestorsOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project, type Root } from '../../../model/project.js';
import { composeParser } from '../parse/compose.js';
import { invocationsParser } from '../parse/invocations.js';
import { composeBuilds } from './builds.js';
import { combinationsOf, isDefaultFile, type Combination, type Family } from './combinations.js';
import { MAY_STAND_ALONE } from './doubts.js';
import { allInvocations } from './invocations.js';
import { isOverrideFile } from './layering.js';
import { SERVICE_MISSING, VARIABLE_UNDEFINED } from './references.js';
import { PROJECT_INVALID } from './refusals.js';
import { setOf } from './set.js';
import { contextOf } from './stack.js';
import { pathOf } from './variables.js';

interface ComposeRoot extends Root, Family {
  /** Those of `files` that another file includes or extends, and that may lean on it in turn. */
  borrowed: string[];
}

export const composeLinker: BindingLinker<ComposeRoot> = {
  name: 'compose',
  parsers: [composeParser, invocationsParser],
  rules: [VARIABLE_UNDEFINED, SERVICE_MISSING, PROJECT_INVALID],
  doubts: [MAY_STAND_ALONE],
  findRoots,
  link,
  builds: composeBuilds,
};

/** The other files that one file includes or extends. */
const borrowedBy = defineQuery('compose-borrowed', (project, path: string): string[] => {
  const { includes = [], services = [] } = project.facts(composeParser, path) ?? {};
  const written = [...includes.flatMap(({ paths }) => paths), ...services.map((one) => one.extends?.file)];
  const { folder, variables } = contextOf(project, folderOf(path));
  const paths = written.filter(isDefined).map((template) => pathOf(template, folder, variables));
  return unique(paths.filter(isDefined)).filter((other) => other !== path);
});

function findRoots(project: Project): ComposeRoot[] {
  const all = project.filesOf(composeParser);
  const borrowed = new Set(all.flatMap((path) => project.ask(borrowedBy, path)));
  const invocations = allInvocations(project);
  const started = new Set(invocations.flat());
  // A file that only lends its services to others is judged as part of those.
  const runnable = all.filter((path) => isDefaultFile(path) || started.has(path) || !borrowed.has(path));
  const byFolder = groupBy(runnable, folderOf);
  return [...byFolder].map(([path, files]) => ({
    path,
    files,
    borrowed: files.filter((file) => borrowed.has(file)),
    invocations: invocations.filter((paths) => paths.some((file) => files.includes(file))),
    outerBases: ancestorsOf(path)
      .slice(1)
      .flatMap((folder) => byFolder.get(folder)?.filter(isDefaultFile) ?? []),
  }));
}

function link(project: Project, root: ComposeRoot): DeploymentSet[] {
  const { files, borrowed } = root;
  const readable = files.filter((path) => project.facts(composeParser, path));
  const services = readable.flatMap((path) => project.facts(composeParser, path)?.services ?? []);
  const linked = combinationsOf(project, { ...root, files: readable }).map((combination) => {
    const { top } = combination;
    const isWhole = isDefaultFile(top) && !borrowed.includes(top) && readable.length === files.length;
    const mayBeElsewhere = (name: string): boolean =>
      !isWhole || services.some((other) => other.name === name);
    return { ...combination, set: setOf(project, combination, isWhole, mayBeElsewhere) };
  });
  return linked.map(({ top, files: [base], set }) => {
    const overrides = linked
      .filter((other) => isOverrideFile(other.top) && other.files[0] === base)
      .map((other) => other.set);
    const overlaid = linked.filter((other) => other.top !== top && other.files[0] === top);
    const deployments = set.deployments.map((deployment) => ({
      ...deployment,
      openings: [
        ...deployment.openings,
        ...leftToOverlays(deployment, overlaid),
        ...leftToOverride(deployment, overrides),
      ],
    }));
    // A file that an overlay completes may never be run alone.
    const refusals = set.refusals?.filter(({ message }) =>
      linked.every(
        (other) => !other.files.includes(top) || other.set.refusals?.some((one) => one.message === message),
      ),
    );
    return { ...set, deployments, refusals };
  });
}

/** Where every overlay adds a variable, the base may well never be run without one of them. */
function leftToOverlays(base: Deployment, overlaid: (Combination & { set: DeploymentSet })[]): Opening[] {
  if (overlaid.length < 2 && !overlaid.some(({ top }) => isOverrideFile(top))) return [];
  const variants = overlaid.map(({ set }) => variantIn(set, base));
  const has = (deployment: Deployment | undefined, name: string): boolean =>
    deployment?.supplies.some((supply) => supply.name === name) ?? false;
  return (variants[0]?.supplies ?? [])
    .filter(({ name }) => !has(base, name) && variants.every((variant) => has(variant, name)))
    .map(({ name, site }) => ({ site, prefix: name, reason: `\`${name}\` is left to the overlays` }));
}

/** A base may hold only images and builds, and is then never run without the override that configures them. */
function leftToOverride(service: Deployment, overrides: DeploymentSet[]): Opening[] {
  if (service.supplies.length > 0) return [];
  return overrides
    .flatMap((set) => variantIn(set, service)?.supplies ?? [])
    .map(({ name, site }) => ({ site, prefix: name, reason: `\`${name}\` is left to ${site.path}` }));
}
