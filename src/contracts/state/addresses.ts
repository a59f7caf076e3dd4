// The words for an object that Terraform loses because its address has changed, or is gone.
import { formatAddress, withoutKeys } from '../../formats/terraform/link/state/address.js';
import { moveFor } from '../../formats/terraform/link/state/changes.js';
import type { Inventory, RemoteCall, Stateful } from '../../formats/terraform/link/state/inventory.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import type { DeploymentSet } from '../../model/deployment.js';
import type { Candidate } from '../../model/finding.js';
import { folderOf } from '../../model/paths.js';
import { stepAt } from '../../model/site.js';
import { RECREATED, REMOVED } from './rules.js';

export type Draft = Omit<Candidate, 'doubts' | 'providers' | 'consumers' | 'deployments'>;

export function recreation(before: Stateful, now: Stateful, head: Inventory): Draft {
  const move = moveFor(before, now, head);
  const [from, to] = [formatAddress(move.from), formatAddress(move.to)];
  const { site, formerSite } = move;
  return {
    rule: RECREATED.id,
    key: `${from} ${to} ${folderOf(site.path)}`,
    level: RECREATED.level,
    state: 'new',
    name: withoutKeys(move.from),
    message: `\`${from}\` is now \`${to}\` with no \`moved\` block, so Terraform will destroy the ${before.noun} and make it again, empty.`,
    remedy: `Add a \`moved\` block from \`${from}\` to \`${to}\` in ${site.path}.`,
    snippet: `moved {\n  from = ${from}\n  to   = ${to}\n}`,
    locations: [{ role: 'consumer', ...site }, ...lossLocations(formerSite)],
    chain: [
      formerStep(formerSite, `the state knows the ${before.noun} as \`${formatAddress(before.address)}\``),
      stepAt(site, `declares it as \`${formatAddress(now.address)}\``),
    ],
  };
}

export function removal({ address, site, noun }: Stateful, { nodes }: DeploymentSet): Draft {
  const name = withoutKeys(address.slice(-1));
  // A `removed` block's address starts from the module that holds it.
  const isModuleLeft = nodes.some((node) => folderOf(node.site.path) === folderOf(site.path));
  const where = isModuleLeft || address.length === 1 ? '' : ', in the root module';
  return {
    rule: REMOVED.id,
    key: `${name} ${site.path}`,
    level: REMOVED.level,
    state: 'new',
    name,
    message: `\`${formatAddress(address)}\` is no longer in the configuration, so Terraform will destroy the ${noun} and its data.`,
    remedy: `If the data is still needed, add a \`removed\` block that keeps it${where}.`,
    snippet: `removed {\n  from = ${isModuleLeft ? name : withoutKeys(address)}\n\n  lifecycle {\n    destroy = false\n  }\n}`,
    locations: lossLocations(site),
    chain: [formerStep(site, `the ${noun} was declared here`)],
  };
}

/** What used the old one now uses a new one under another name, which starts empty. No `moved` block would help. */
export function supplanted(
  removed: Draft,
  { address, noun }: Stateful,
  successor: Stateful | undefined,
): Draft {
  if (!successor) return removed;
  return {
    ...removed,
    rule: RECREATED.id,
    level: RECREATED.level,
    message: `\`${formatAddress(successor.address)}\` takes the place of \`${formatAddress(address)}\`, so Terraform will destroy the ${noun} and its users will get an empty one.`,
    remedy: `Keep the old ${noun} until its data is copied, or let go of it with a \`removed\` block.`,
    locations: [{ role: 'consumer', ...successor.site }, ...removed.locations],
  };
}

/** The address inside a remote module cannot be seen, so the `moved` block is left for the reader to finish. */
export function withinModule(
  removed: Draft,
  { address, noun, type }: Stateful,
  call: RemoteCall | undefined,
): Draft {
  if (!call) return removed;
  const [from, module] = [formatAddress(address), formatAddress(call.address)];
  return {
    ...removed,
    rule: RECREATED.id,
    level: RECREATED.level,
    message: `\`${module}\` now makes the ${noun} that was \`${from}\`, with no \`moved\` block, so Terraform will destroy it and make it again, empty.`,
    remedy: `Add a \`moved\` block from \`${from}\` to its address in \`${module}\`.`,
    snippet: `moved {\n  from = ${from}\n  to   = ${module}.${type}.NAME\n}`,
    locations: [{ role: 'consumer', ...call.site }, ...removed.locations],
  };
}
