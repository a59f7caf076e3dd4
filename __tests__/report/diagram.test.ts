import { expect, test } from '@jest/globals';
import { diagramOf } from '../../src/report/markdown/diagram.js';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { checkChange } from '../support/gate.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { finding, impact, report } from '../support/reports.js';
import { dedent } from '../support/repository.js';

const arrowsOf = (diagram = '') => diagram.match(/n\d+ -\.?->.*/g);
const passing = (...blastRadius) => report({ verdict: 'pass', findings: [], blastRadius });

test('the comment draws the chain from the change to the broken consumer', async () => {
  expect(formatMarkdown(await checkChange(REQUIRES_HOST, RENAME_HOST))).toContain(
    dedent(`
      \`\`\`mermaid
      flowchart LR
        n0["env#58;DB_HOST #40;removed#41;<br>compose.yaml#58;5"]:::changed
        n1["compose#58;api<br>compose.yaml#58;2"]
        n2["app.py<br>api/"]
        n0 -->|"breaks"| n1
        n0 -->|"breaks"| n2
    `),
  );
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
  expect(arrowsOf(diagramOf(passing(impact(1, 0.6, 0.3))))).toEqual(['n0 --> n1', 'n0 -.->|"0.60"| n2']);
  expect(arrowsOf(diagramOf(passing(impact(0.3)), true))).toEqual(['n0 -.->|"0.30"| n1']);
});

test('one definition in many overlays is one box', () => {
  const wide = impact(1);
  wide.downstream = ['dev', 'prod'].map((scope) => ({ ...wide.downstream[0], id: `env:HOST@${scope}` }));
  expect(arrowsOf(diagramOf(passing(wide)))).toEqual(['n0 --> n1']);
});

test('a large diagram is folded and capped', () => {
  expect(diagramOf(passing(impact(...Array(7).fill(1))))).toMatch(/^```mermaid/);
  const large = diagramOf(passing(impact(...Array(500).fill(1))));
  expect(large).toMatch(/^<details>[^]*_481 more links not drawn._\n\n<\/details>$/);
  expect(arrowsOf(large)).toHaveLength(19);
});

test('a name cannot end its label or its block', () => {
  const diagram = diagramOf(passing({ ...impact(1), id: 'a"]\n```<b>%%{init}%%' }));
  expect(diagram?.split('\n')[2]).toMatch(/^ {2}n0\["[\w #;]+<br>main.tf#58;2"]:::changed$/);
});

test('there is none for a scan, or with nothing to draw', () => {
  expect([diagramOf(report({ mode: 'scan' })), diagramOf(passing())]).toEqual([undefined, undefined]);
});
