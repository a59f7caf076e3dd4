// What `init`, `stats` and `suppress` tell people, as lines.
import { isDefined } from '../../model/collections.js';
import { formatSite } from '../../model/site.js';
import { counted, firstOf } from '../../report/wording.js';
import type { Coverage, DeploymentCoverage, Tally } from './coverage.js';
import type { Setup } from './init.js';
import type { Listed, Outcome } from './suppress.js';

/** `init` keeps to about a screen, and leaves the full lists to `stats`. */
const ITEMS_AT_SETUP = 10;
const PATHS_SHOWN = 3;
const LISTED_APART = ['deployment-unbound', 'code-not-deployed'];

export function setupLines({ files, warnings, coverage }: Setup): string[] {
  return [
    ...coverageLines(coverage, ITEMS_AT_SETUP),
    '',
    ...files.map(({ path, action }) =>
      action === 'created' ? `Created ${path}.` : `Kept ${path} as it is.`,
    ),
    ...warnings.map((warning) => `warning: ${warning}`),
    'Next: replace `your-org` in the workflow, and commit these files. `stitchgate scan` shows what is already broken, which will not block.',
  ];
}

export function coverageLines(coverage: Coverage, limit = Infinity): string[] {
  const { languages, formats, deployments, looseReads, links, unmatched, unchecked } = coverage;
  const bound = deployments.filter(({ binding }) => 'code' in binding);
  const unbound = deployments.filter(({ binding }) => 'unbound' in binding);
  const section = (title: string, items: string[][]): string[] => {
    const more =
      items.length > limit ? [`and ${items.length - limit} more: \`stitchgate stats\` lists them`] : [];
    const lines = [...items.slice(0, limit).flat(), ...more].map((line) => `  ${line}`);
    return items.length === 0 ? [] : ['', title, ...lines];
  };
  return [
    `Code:            ${tallied(languages, 'file')}`,
    `Infrastructure:  ${tallied(formats, 'set')}`,
    `Deployments:     ${deployments.length} (${bound.length} bound to code, ${unbound.length} not)`,
    `Links by name:   ${links}`,
    ...section('Bound to code:', bound.map(deploymentLines)),
    ...section(
      'Not bound to code (if one runs code from here, list its id under `deployments` in the config):',
      unbound.map(deploymentLines),
    ),
    ...section(
      'Code that reads variables, and that no deployment is known to run:',
      looseReads.map(({ name, count }) => [`${name}: ${counted(count, 'read')}`]),
    ),
    ...section(
      'Patterns under `deployments` in the config that match nothing:',
      unmatched.map((pattern) => [pattern]),
    ),
    ...section(
      'Not fully analysed:',
      unchecked
        .filter(({ code }) => !LISTED_APART.includes(code))
        .map(({ path, reason }) => [`${path}: ${reason}`]),
    ),
  ];
}

function tallied(tallies: Tally[], noun: string): string {
  return tallies.map(({ name, count }) => `${name} (${counted(count, noun)})`).join(', ') || 'none found';
}

function deploymentLines(deployment: DeploymentCoverage): string[] {
  const { id, label, binding, supplies, reads, open } = deployment;
  const heading = `${label} at ${formatSite(deployment)}`;
  if ('unbound' in binding) return [heading, `  why: ${binding.unbound}`, `  id: ${id}`];
  const { code, confidence, released } = binding;
  const paths = code.length === 0 ? 'a build that holds no source file' : firstOf(code, PATHS_SHOWN);
  const doubt = confidence < 1 ? ` (confidence ${confidence.toFixed(2)})` : '';
  return [
    heading,
    `  runs ${released ? 'a released image of ' : ''}${paths}${doubt}; gets ${counted(supplies, 'variable')}, reads ${reads}`,
    ...open.map((reason) => `  may get more: ${reason}`),
  ];
}

const DONE = { added: 'Added to', updated: 'Updated in', removed: 'Removed from', listed: 'In' };

export function suppressionLines({ action, path, suppressions, warnings }: Outcome): string[] {
  return [
    suppressions.length === 0 ? `No suppressions in ${path}.` : `${DONE[action]} ${path}:`,
    ...suppressions.flatMap(entryLines),
    ...warnings.map((warning) => `warning: ${warning}`),
  ];
}

function entryLines({ id, state, sources, targets, reason, rule, expires }: Listed): string[] {
  const rows = { source: sources, target: targets, rule: [rule], expires: [expires], reason: [reason] };
  return [
    `  ${id}${state === 'active' ? '' : ` (${state})`}`,
    ...Object.entries(rows).flatMap(([name, values]) =>
      values.filter(isDefined).map((value) => `    ${name.padEnd(8)} ${value}`),
    ),
  ];
}
