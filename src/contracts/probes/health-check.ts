// The HEALTHCHECK of an image, which Docker runs and Kubernetes ignores.
import { originOf } from '../../bind/container.js';
import { dockerfileParser } from '../../bind/dockerfile/parser.js';
import type { Container } from '../../bind/startup/start.js';
import type { Probe } from '../../model/deployment.js';
import { defineQuery, type Facts, type Parser } from '../../model/project.js';
import { lineCounter } from '../../syntax/lines.js';
import { httpProbe } from '../../syntax/shell/health-check.js';

const INSTRUCTION = /^[ \t]*HEALTHCHECK\b(?:.*\\\r?\n)*.*/gim;

const healthChecksParser: Parser<Facts & { checks: { path?: string; line: number }[] }> = {
  name: 'dockerfile-health-checks',
  matches: () => false,
  parse({ text }) {
    const lineAt = lineCounter(text);
    const checks = [...text.matchAll(INSTRUCTION)].map(({ 0: instruction, index }) => ({
      path: httpProbe(instruction.replace(/",\s*"/g, ' '))?.path,
      line: lineAt(index),
    }));
    return { checks };
  },
};

export const imageProbes = defineQuery('image-probes', (project, container: Container): Probe[] => {
  const { dockerfile = '', target } = originOf(project, container)?.recipe ?? {};
  const checks = project.facts(healthChecksParser, dockerfile)?.checks ?? [];
  const stages = checks.length > 0 ? (project.facts(dockerfileParser, dockerfile)?.stages ?? []) : [];
  let stage = target ? stages.find(({ name }) => name === target.toLowerCase()) : stages.at(-1);
  while (stage) {
    const { base, line: start } = stage;
    const end = stages.find(({ line }) => line > start)?.line ?? Infinity;
    const check = checks.findLast(({ line }) => line > start && line < end);
    if (check) {
      return [{ kind: 'HEALTHCHECK', path: check.path, site: { path: dockerfile, line: check.line } }];
    }
    stage = stages.find(({ name, line }) => name === base.toLowerCase() && line < start);
  }
  return [];
});
