import { formatSite } from '../../../model/site.js';
import { doubtsOf, firstOf, hintOf } from '../../../report/wording.js';
import type { BindingExplanation, FindingExplanation } from '../explain-finding.js';
import type { Linkage, NoLinkage, PairExplanation } from '../explain-pair.js';
import type { Option } from '../options.js';
import { banded, chainLines, decimal, indented, scoreLines, section, table } from './layout.js';

const LISTED_PATHS = 5;

export function pairLines(explanation: PairExplanation): string[] {
  if (explanation.linked) return linkageLines(explanation);
  return [...noLinkageLines(explanation), '', '`stitchgate explain-why-not` gives the ways to link them.'];
}

export function whyNotLines(explanation: PairExplanation): string[] {
  if (explanation.linked) return linkageLines(explanation);
  const { source, target, tokens, options } = explanation;
  const tokenRows = [
    [source, tokens.source.join(' ')],
    [target, tokens.target.join(' ')],
    ['shared', `${tokens.shared.join(' ') || 'none'} (Jaccard ${decimal(tokens.jaccard)})`],
  ];
  return [
    ...noLinkageLines(explanation, section('Tokens', table(tokenRows))),
    ...options.flatMap(optionLines),
  ];
}

export function findingLines({ finding, rule, verdict, bindings }: FindingExplanation): string[] {
  const { level, message, confidence, score, chain, locations, remedy, suppress } = finding;
  const hint = hintOf(finding);
  const consumers = locations.filter(({ role }) => role === 'consumer').map(formatSite);
  return [
    `${level}[${finding.rule}] ${finding.id}: ${message}`,
    ...(hint ? [hint] : []),
    `${verdict} Confidence: ${banded(confidence)}.`,
    ...section('Doubts', doubtsOf(finding)),
    ...section('Score of the names', score ? scoreLines(score) : []),
    ...section('Chain', chainLines(chain)),
    ...section('Needed at', consumers.length > 1 ? consumers : []),
    ...bindings.flatMap(bindingLines),
    ...section('The rule', rule ? [rule.help] : []),
    ...section('To fix it', [remedy, ...(finding.snippet?.split('\n') ?? [])]),
    ...section('To suppress it', suppress ? [suppress] : []),
  ];
}

function linkageLines({ source, target, verdict, confidence, links, chain }: Linkage): string[] {
  return [
    `${source} → ${target}: ${banded(confidence)}`,
    verdict,
    ...links.flatMap(({ from, to, rule, score }) => {
      const heading = links.length > 1 ? `Score of ${from} → ${to}` : 'Score';
      return section(`${heading} (${rule})`, score ? scoreLines(score) : []);
    }),
    ...links.flatMap(({ rule, metadata = {} }) =>
      section(`Notes (${rule})`, table(Object.entries(metadata))),
    ),
    ...section('Chain', chainLines(chain)),
  ];
}

function noLinkageLines(explanation: NoLinkage, tokens: string[] = []): string[] {
  const { source, target, verdict, rule, score, threshold, shortfall } = explanation;
  const standing = shortfall > 0 ? `is ${decimal(shortfall)} short of` : 'would reach';
  return [
    `${source} → ${target}`,
    verdict,
    ...tokens,
    ...section(rule ? `Score (${rule})` : 'Score', [
      ...scoreLines(score),
      `It ${standing} the threshold of ${decimal(threshold)}.`,
    ]),
  ];
}

function optionLines(option: Option): string[] {
  // Config is printed with no margin, so that it can be pasted as it is.
  const body = 'command' in option ? indented([`$ ${option.command}`]) : option.config.split('\n');
  return ['', `# ${option.summary}`, ...body];
}

function bindingLines({ deployment, code, confidence, evidence, unbound }: BindingExplanation): string[] {
  if (unbound) return section(`${deployment} is tied to no source`, [unbound, ...chainLines(evidence)]);
  const paths = code.map((path) => path || '.');
  return section(
    `Why ${deployment} runs ${firstOf(paths, LISTED_PATHS)} (${banded(confidence)})`,
    chainLines(evidence),
  );
}
