import type { Finding, Report } from '../api/index.js';
import { isDefined } from '../model/collections.js';
import { formatSite } from '../model/site.js';
import { printable } from './printable.js';
import { shownFindings } from './selection.js';
import { describeGap, headline, hintOf } from './wording.js';

/** A test case for each finding, which fails where it blocks, and one for the gaps. Some readers refuse a suite with no case. */
export function formatJunit(report: Report): string {
  const findings = shownFindings(report);
  const { complete, unchecked } = report.coverage;
  const failures = findings.filter(({ blocking }) => blocking).length;
  const gapsBlock = report.verdict === 'block' && failures === 0;
  const own = `<testcase classname="stitchgate" name="${xml(headline(report))}"`;
  const details = unchecked.map((gap) => xml(describeGap(gap))).join('&#10;');
  const element = gapsBlock ? 'failure' : 'skipped';
  const cases = [
    ...findings.flatMap(caseOf),
    ...(complete ? [] : [`${own}>`, `  <${element}>${details}</${element}>`, '</testcase>']),
  ];
  const tests = findings.length + Number(!complete);
  const counts = `name="stitchgate" tests="${tests || 1}" failures="${failures + Number(gapsBlock)}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite ${counts}>`,
    ...(tests > 0 ? cases : [`${own}/>`]).map((line) => `    ${line}`),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}

function caseOf(finding: Finding): string[] {
  const { id, rule, name, level, message, remedy, anchor, chain, blocking } = finding;
  const steps = chain.map((step) => `${formatSite(step)} ${step.note}`);
  const lines = [`${level}: ${message}`, remedy, hintOf(finding), ...steps].filter(isDefined);
  const details = lines.map(xml).join('&#10;');
  const place = `file="${xml(anchor.path)}" line="${anchor.line}"`;
  return [
    `<testcase classname="stitchgate.${xml(rule)}" name="${xml(name)} (${id})" ${place}>`,
    blocking
      ? `  <failure type="${xml(rule)}" message="${xml(message)}">${details}</failure>`
      : `  <system-out>${details}</system-out>`,
    '</testcase>',
  ];
}

/** XML has no way to write U+FFFE or U+FFFF. */
function xml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
