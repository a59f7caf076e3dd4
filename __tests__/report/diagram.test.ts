import { expect, test } from '@jest/globals';
import { diagramOf } from '../../src/report/markdown/diagram.js';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { checkChange } from '../support/gate.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { finding, impact, report } from '../support/reports.js';

const arrowsOf = (diagram = '') => diagram.match(/n\d+ -\.?->.*/g);
const passing = (...blastRadius) => report({ verdict: 'pass', findings: [], blastRadius });

/** A change that reaches each dependent through the one before it. */
function chain(...confidences: number[]) {
  const long = impact(...confidences);
  long.downstream.slice(1).forEach((one, index) => (one.from = `env:USER_${index}`));
  return long;
}

test('none is drawn where the lists say as much', async () => {
  expect(formatMarkdown(await checkChange(REQUIRES_HOST, RENAME_HOST))).not.toContain('mermaid');
  expect(diagramOf(passing(impact(1, 1, 1)))).toBeUndefined();
});

test('the steps between are drawn, and dependents that nothing breaks are not', () => {
  const wide = impact(1, 1);
  wide.downstream.push({ ...wide.downstream[0], id: 'file://api/db.py', type: 'file', from: 'env:USER_0' });
  const diagram = diagramOf(
    report({ blastRadius: [wide], findings: [finding({ providers: ['env:USER_0@api'] })] }),
  );
  expect(arrowsOf(diagram)).toEqual(['n0 --> n1', 'n1 -->|"breaks"| n2']);
  expect(diagram).toContain('linkStyle 1 ');
});

test('without a finding it draws the blast radius, with inferred links dashed and LOW left out', () => {
  expect(arrowsOf(diagramOf(passing(chain(1, 0.6, 0.3))))).toEqual(['n0 --> n1', 'n1 -.->|"0.60"| n2']);
  expect(arrowsOf(diagramOf(passing(chain(1, 0.6, 0.3)), true))).toHaveLength(3);
});

test('one definition in many overlays is one box', () => {
  const wide = chain(1, 1);
  wide.downstream.push({ ...wide.downstream[1], id: 'env:USER_1@prod' });
  expect(arrowsOf(diagramOf(passing(wide)))).toEqual(['n0 --> n1', 'n1 --> n2']);
});

test('a long chain runs downwards, and is capped', () => {
  expect(diagramOf(passing(chain(1, 1)))).toContain('flowchart LR');
  const large = diagramOf(passing(chain(...Array(500).fill(1))));
  expect(large).toMatch(/flowchart TD[^]*_491 more links not drawn._$/);
  expect(arrowsOf(large)).toHaveLength(9);
});

test('a name cannot end its label or its block', () => {
  const id = 'a"]\n```<b>%%{init}%%';
  const diagram = diagramOf(passing({ ...chain(1, 1), id }));
  expect(diagram?.split('\n')[2]).toMatch(/^ {2}n0\["[\w #;]+<br>main.tf"]:::changed$/);
});

test('there is none for a scan, or with nothing to draw', () => {
  expect([diagramOf(report({ mode: 'scan' })), diagramOf(passing())]).toEqual([undefined, undefined]);
});
