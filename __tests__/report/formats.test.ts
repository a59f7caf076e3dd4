import { describe, expect, test } from '@jest/globals';
import { parseXml } from '@rgrove/parse-xml';
import { formatCsv } from '../../src/report/csv.js';
import { formatGitlab } from '../../src/report/gitlab.js';
import { GRAPH_FORMATS } from '../../src/report/graph/formats.js';
import { formatJunit } from '../../src/report/junit.js';
import { printableJson } from '../../src/report/printable.js';
import { formatWorkflowCommands } from '../../src/report/workflow-commands.js';
import { finding, report, reportOfText } from '../support/reports.js';

const short = { message: 'Gone.', remedy: 'Fix it.', renamedTo: undefined };
const mixed = report({
  findings: [
    finding(short),
    finding({ ...short, id: 'second', level: 'warning', blocking: false }),
    finding({ ...short, id: 'third', state: 'existing', blocking: false }),
  ],
});

describe('CSV', () => {
  test('has a row for each finding', () => {
    const rows = formatCsv(mixed).trimEnd().split('\n');
    expect(rows).toHaveLength(4);
    expect(rows.slice(0, 2)).toEqual([
      'id,rule,level,state,blocking,confidence,name,path,line,message,remedy',
      '"0123456789ab","env-provider-removed","error","new",true,1,"DB_HOST","compose.yaml",13,"Gone.","Fix it."',
    ]);
  });

  test.each([
    ['=1+1', `"'=1+1"`],
    ['+1', `"'+1"`],
    ['-1', `"'-1"`],
    ['@SUM(A1)', `"'@SUM(A1)"`],
    [' =1', `"' =1"`],
    ['a;=1', `"a;'=1"`],
    ['a"b\nc', '"a""b\\u000ac"'],
  ])('keeps %j as text', (name, cell) => {
    expect(formatCsv(report({ findings: [finding({ name })] }))).toContain(`,1,${cell},`);
  });
});

describe('JUnit', () => {
  const elementsOf = (parent) => parent.children.filter(({ type }) => type === 'element');
  const suiteOf = (given) => elementsOf(parseXml(formatJunit(given)).root)[0];

  test('fails only what blocks', () => {
    const suite = suiteOf(mixed);
    expect(suite.attributes).toMatchObject({ tests: '2', failures: '1' });
    expect(elementsOf(suite).map((one) => elementsOf(one)[0].name)).toEqual(['failure', 'system-out']);
  });

  test('has one passing case where there is no finding', () => {
    const suite = suiteOf(report({ findings: [], verdict: 'pass' }));
    expect([suite.attributes.failures, elementsOf(suite).length]).toEqual(['0', 1]);
  });

  test('is well formed whatever the text', () => {
    const [testcase] = elementsOf(suiteOf(reportOfText('<a b="&">]]>\0\uffff')));
    expect(testcase.attributes.file).toBe('<a b="&">]]>\\u0000\ufffd');
  });
});

test('GitLab Code Quality lists old findings too', () => {
  const issues = JSON.parse(formatGitlab(mixed));
  expect(issues.map(({ severity }) => severity)).toEqual(['blocker', 'minor', 'major']);
  expect(issues[0]).toEqual({
    description: 'Gone. Fix it.',
    check_name: 'env-provider-removed',
    fingerprint: '0123456789ab',
    severity: 'blocker',
    location: { path: 'compose.yaml', lines: { begin: 13 } },
  });
});

test('GitHub annotations are workflow commands', () => {
  const place = 'title=Stitchgate%3A env-provider-removed,file=compose.yaml,line=13';
  expect(formatWorkflowCommands(mixed)).toBe(
    `::error ${place}::Gone.%0AFix it.\n::warning ${place}::Gone.%0AFix it.\nBlocked: 1 error, 1 warning\n`,
  );
});

test('a name cannot leave its label in a drawing', () => {
  const picture = { schemaVersion: 1 as const, nodes: [{ id: 'a"]<b>\\', type: 'file' }], edges: [] };
  expect(GRAPH_FORMATS.mermaid(picture)).toContain('n0["a#34;#93;#60;b#62;#92;"]');
  expect(GRAPH_FORMATS.dot(picture)).toContain('n0 [label="a\\"]<b>\\\\"];');
});

test('JSON keeps a name that is a million spaces', () => {
  const name = ' '.repeat(1_000_000);
  expect(JSON.parse(printableJson({ name })).name).toHaveLength(name.length);
});
