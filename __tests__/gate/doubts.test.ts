import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { explainFinding } from '../../src/commands/triage/explain-finding.js';
import { findingLines } from '../../src/commands/triage/text/explanations.js';
import { BUILT_IN } from '../../src/engine/registry.js';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { resultOf } from '../../src/report/sarif/result.js';
import { formatText } from '../../src/report/text.js';
import { checkChange } from '../support/gate.js';
import { apiProject } from '../support/projects.js';
import type { Edits } from '../support/repository.js';

const CONFIG = '.stitchgate/config.yaml';
const FED_UNSEEN = { code: 'fed-unseen', message: 'it already ran without variables that it needs' };

const LACKS_TWO = apiProject(['PORT: 80'], 'a = os.environ["LEDGER"]', 'b = os.environ["VAULT"]');
const GUESSED = {
  ...LACKS_TWO,
  'compose.yaml': 'services:\n  web:\n    image: ${IMAGE}\n    environment: [PORT=80]\n',
};
const NEED_QUEUE: Edits = { 'api/app.py': ['a = ', 'queue = os.environ["QUEUE"]\na = '] };

async function outcomeOf(files, config = '{}') {
  const { verdict, findings } = await checkChange({ ...files, [CONFIG]: config }, NEED_QUEUE);
  const { confidence, doubts, demoted } = findings.find(({ name }) => name === 'QUEUE');
  return [verdict, confidence, doubts.map(({ code }) => code), demoted];
}

describe('a new read in a service that already lacks two variables', () => {
  test('says in each output why it only warns', async () => {
    const report = await checkChange(LACKS_TWO, NEED_QUEUE);
    const [finding] = report.findings;
    expect(finding).toMatchObject({ name: 'QUEUE', level: 'warning', confidence: 0.6 });
    expect(finding.doubts).toEqual([FED_UNSEEN]);
    const said = `${FED_UNSEEN.message} (\`fed-unseen\`)`;
    expect(formatText(report)).toContain(`= doubt: ${said}\n`);
    expect(formatMarkdown(report)).toContain(`**Doubt:** ${said}\n`);
    expect(resultOf(finding).properties.doubts).toEqual([FED_UNSEEN]);
    const explained = findingLines(explainFinding(finding, report, [])).join('\n');
    expect(explained).toContain('It does not block, because of the doubt `fed-unseen`');
    expect(explained).toContain(`Doubts\n  ${said}\n`);
  });

  test('`explain` blames no doubt for what would be a warning without it', async () => {
    const report = await checkChange(LACKS_TWO, {
      'api/app.py': ['a = ', 'motto = os.getenv("MOTTO")\na = '],
    });
    expect(report.findings[0]).toMatchObject({ name: 'MOTTO', doubts: [FED_UNSEEN] });
    expect(explainFinding(report.findings[0], report, []).verdict).toBe(
      'It does not block, because it is a warning.',
    );
  });
});

describe('gate.doubts', () => {
  test.each([
    ['{}', ['warn', 0.6, ['fed-unseen', 'only-dockerfile'], true]],
    ['{ only-dockerfile: off }', ['warn', 0.6, ['fed-unseen'], true]],
    ['{ fed-unseen: off }', ['block', 0.8, ['only-dockerfile'], undefined]],
    ['{ fed-unseen: off, only-dockerfile: off }', ['block', 1, [], undefined]],
  ])('%s', async (doubts, expected) => {
    expect(await outcomeOf(GUESSED, `gate: { doubts: ${doubts} }`)).toEqual(expected);
  });

  test.each([
    ['fed-unsen: off', ':3: unknown doubt `fed-unsen`.', 'Did you mean `fed-unseen`?'],
    ['fed-unseen: on', ':3: `gate.doubts.fed-unseen` cannot be "on".', 'off'],
  ])('refuses %s', async (line, cause, remedy) => {
    const error = await outcomeOf(LACKS_TWO, `gate:\n  doubts:\n    ${line}`).catch((thrown) => thrown);
    expect(error.message).toContain(cause);
    expect(`${error.message} ${error.remedy}`).toContain(remedy);
  });

  test('takes every doubt that the source declares, each under a code of its own', () => {
    const declared = readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .flatMap((path) => [...readFileSync(`src/${path}`, 'utf8').matchAll(/\bdoubt\(\s*'([^']+)'/g)])
      .map(([, code]) => code);
    expect(BUILT_IN.doubts.map(({ code }) => code).sort()).toEqual(declared.sort());
    expect(new Set(declared).size).toBe(declared.length);
    expect(declared.filter((code) => !/^[a-z]+(-[a-z]+)*$/.test(code))).toEqual([]);
  });
});
