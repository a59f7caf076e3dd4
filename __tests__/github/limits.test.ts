import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { annotationsOf } from '../../src/report/annotations.js';
import { uploadableSarif } from '../../src/github/code-scanning.js';
import { commentOn } from '../../src/github/comment.js';
import { finding, impact, manyFindings, report } from '../support/reports.js';

test('annotations leave room for warnings about the run, and count the rest', () => {
  const findings = [
    ...manyFindings(12),
    ...manyFindings(12, { level: 'warning', blocking: false }),
    ...manyFindings(12, { level: 'note', blocking: false }),
    finding({ state: 'existing', blocking: false }),
  ];
  const annotations = annotationsOf(report({ findings }));
  const count = (level: string) => annotations.filter((one) => one.level === level).length;
  expect(['error', 'warning', 'notice'].map(count)).toEqual([10, 7, 9]);
  expect(annotations.at(-1)!.message).toMatch(/^11 more findings/);
});

test('an annotation is at most 4,096 characters', () => {
  const long = 'x'.repeat(9000);
  const [{ message }] = annotationsOf(
    report({ findings: [finding({ message: long, remedy: long, renamedTo: long })] }),
  );
  expect(message).toHaveLength(4096);
});

test('a comment of wide characters keeps its marker and its limit in bytes', () => {
  const findings = manyFindings(100, { message: '界'.repeat(1000) });
  const { body, marker } = commentOn(report({ findings }), 'a --> b', {});
  expect(marker).toBe('<!-- stitchgate:a%20--%3E%20b -->');
  expect(body.startsWith(marker)).toBe(true);
  expect(Buffer.byteLength(body)).toBeLessThan(65_536);
  expect(body).toMatch(/_\d+ more findings left out/);
});

test('old findings, LOW matches and remarks on the config earn no comment', () => {
  const quiet = report({
    findings: [finding({ state: 'existing' })],
    blastRadius: [impact(0.3)],
    skipped: [{ path: 'old.yaml', reason: 'broken' }],
    notices: [{ kind: 'config', message: 'A key is ignored.' }],
  });
  expect(commentOn(quiet, 'x', {}).newsworthy).toBe(false);
  expect(commentOn(quiet, 'x', { showLow: true }).newsworthy).toBe(true);
});

test('a SARIF log that is too large to upload loses its last results, and says how many', () => {
  const sarif = uploadableSarif(report({ findings: manyFindings(400) }), 'x', 4000);
  const [{ results, invocations }] = JSON.parse(sarif).runs;
  expect(gzipSync(sarif).length).toBeLessThanOrEqual(4000);
  expect(results[0].message.text).toContain('NAME_0');
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain(
    `Left out ${400 - results.length} `,
  );
});
