// What `init`, `stats` and `suppress` tell people, as lines.
import { groupBy, isDefined, unique } from '../../model/collections.js';
import { withoutScope } from '../../model/graph.js';
import { formatSite } from '../../model/site.js';
import { capped } from '../../report/selection.js';
import { counted, firstOf } from '../../report/wording.js';
import type { Coverage, DeploymentCoverage, Tally } from './coverage.js';
import type { Setup } from './init.js';
import type { Listed, Outcome } from './suppress.js';

/** `init` keeps to about a screen, and leaves the full lists to `stats`. */
const ITEMS_AT_SETUP = 10;
const ITEMS_IN_SUMMARY = 3;
const TITLES = {
  unmatched: 'Patterns under `deployments` in the config that match nothing:',
  unchecked: 'Not fully analysed:',
  loose: 'Code that reads variables, and that no deployment is known to run:',
};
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

/** One screen: a line for each thing that needs attention, and a count of the rest. */
export function summaryLines(coverage: Coverage): string[] {
  const { deployments, looseReads, unmatched, unchecked } = coverage;
  const needsBinding = new Set(
    unchecked.filter(({ code }) => code === 'deployment-unbound').map(({ path }) => path),
  );
  const unbound = folded(deployments)
    .sort((a, b) => Number(needsBinding.has(b.path)) - Number(needsBinding.has(a.path)))
    .flatMap(({ label, binding }) => ('unbound' in binding ? [`${label}: ${binding.unbound}`] : []));
  const bound = unique(deployments.filter(({ binding }) => 'code' in binding).map(nameOf));
  const section = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [title, ...capped(lines, ITEMS_IN_SUMMARY, String).map((line) => `  ${line}`)];
  return [
    ...totalLines(coverage),
    '',
    ...section(TITLES.unmatched, unmatched),
    ...section(TITLES.unchecked, gapLines(coverage)),
    ...section(TITLES.loose, looseReads.map(looseLine)),
    ...section('Not bound to code:', unbound),
    ...(bound.length > 0 ? [`Bound to code: ${firstOf(bound, ITEMS_IN_SUMMARY)}`] : []),
    '`stitchgate stats --all` lists everything, with ids.',
  ];
}

export function coverageLines(coverage: Coverage, limit = Infinity): string[] {
  const { looseReads, unmatched } = coverage;
  const deployments = folded(coverage.deployments);
  const bound = deployments.filter(({ binding }) => 'code' in binding);
  const unbound = deployments.filter(({ binding }) => 'unbound' in binding);
  const section = (title: string, items: string[][]): string[] => {
    const more =
      items.length > limit ? [`and ${items.length - limit} more: \`stitchgate stats --all\` lists them`] : [];
    const lines = [...items.slice(0, limit).flat(), ...more].map((line) => `  ${line}`);
    return items.length === 0 ? [] : ['', title, ...lines];
  };
  return [
    ...totalLines(coverage),
    ...section('Bound to code:', bound.map(deploymentLines)),
    ...section(
      'Not bound to code (if one runs code from here, list its id under `deployments` in the config):',
      unbound.map(deploymentLines),
    ),
    ...section(
      TITLES.loose,
      looseReads.map((one) => [looseLine(one)]),
    ),
    ...section(
      TITLES.unmatched,
      unmatched.map((pattern) => [pattern]),
    ),
    ...section(
      TITLES.unchecked,
      gapLines(coverage).map((line) => [line]),
    ),
  ];
}

function totalLines({ languages, formats, deployments, links }: Coverage): string[] {
  const bound = deployments.filter(({ binding }) => 'code' in binding).length;
  return [
    `Code:            ${tallied(languages, 'file')}`,
    `Infrastructure:  ${tallied(formats, 'set')}`,
    `Deployments:     ${deployments.length} (${bound} bound to code, ${deployments.length - bound} not)`,
    `Links by name:   ${links}`,
  ];
}

function looseLine({ name, count }: Tally): string {
  return `${name}: ${counted(count, 'read')}`;
}

function gapLines({ unchecked }: Coverage): string[] {
  return unchecked
    .filter(({ code }) => !LISTED_APART.includes(code))
    .map(({ path, reason }) => `${path}: ${reason}`);
}

function nameOf({ label }: DeploymentCoverage): string {
  return label.replace(/ \([^()]*\)$/, '');
}

/** One definition is listed once, however many overlays deploy it with the same code. */
function folded(deployments: DeploymentCoverage[]): DeploymentCoverage[] {
  const alike = groupBy(deployments, (one) => JSON.stringify([nameOf(one), formatSite(one), one.binding]));
  return [...alike.values()].map(([first, ...others]) =>
    others.length === 0
      ? first
      : {
          ...first,
          id: withoutScope(first.id),
          label: `${nameOf(first)} (${others.length + 1} variants)`,
          open: unique([first, ...others].flatMap(({ open }) => open)),
        },
  );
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
