// The ways to make a link that is not there.
import type { Assessment } from './assessment.js';

/** Either a command to run or lines to paste into `config.yaml`. */
export type Option = { summary: string } & ({ command: string } | { config: string });

export function optionsFor(assessment: Assessment, ids: { source: string; target: string }): Option[] {
  const { suppression } = assessment.obstacle;
  const confirm: Option = {
    summary: 'Confirm this one link',
    command: `stitchgate feedback confirm ${shellWord(ids.source)} ${shellWord(ids.target)}`,
  };
  const declare: Option = {
    summary: 'Declare it in the config',
    config: `links:\n  - { from: ${JSON.stringify(ids.source)}, to: ${JSON.stringify(ids.target)} }`,
  };
  const lift: Option[] = suppression
    ? [
        {
          summary: 'Remove the suppression',
          command: `stitchgate suppress remove --id ${shellWord(suppression.id)}`,
        },
      ]
    : [];
  return [...lift, confirm, declare, ...lowerThresholds(assessment)];
}

export function ruleThresholdsConfig(thresholds: { rule: string; threshold: number }[]): string {
  const lines = thresholds.map(({ rule, threshold }) => `    ${rule}: { min_confidence: ${threshold} }`);
  return ['stitching:', '  rules:', ...lines].join('\n');
}

function lowerThresholds({ obstacle, rule, score, target }: Assessment): Option[] {
  if (obstacle.kind !== 'below-threshold' || score.final === 0 || rule === undefined) return [];
  const glob = JSON.stringify(target.site.path.replace(/[*?[\]{}()!\\]/g, '\\$&'));
  return [
    {
      summary: 'Lower the threshold for this file',
      config: `overrides:\n  - paths: [${glob}]\n    stitching: { min_confidence: ${score.final} }`,
    },
    {
      summary: 'Lower it for the whole rule, which lets in other weak matches too',
      config: ruleThresholdsConfig([{ rule, threshold: score.final }]),
    },
  ];
}

function shellWord(text: string): string {
  return /^[\w:./@-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
