import { expect, test } from '@jest/globals';
import { writeBaseline } from '../../src/engine/incremental/baseline-format.js';
import { inSession } from '../../src/engine/session.js';
import { headSettings } from '../../src/engine/settings.js';
import { changeInMemory } from '../support/memory.js';
import type { Edits } from '../support/repository.js';
import { lambda } from '../support/terraform.js';

const call = (name: string) => `module "${name}" {\n  source = "../modules/api"\n}\n`;
const FILES = {
  'modules/api/main.tf': lambda('{ HOST = "db" }'),
  'modules/api/queue.tf': 'locals {\n  retention = 1\n}\n',
  'prod/main.tf': call('blue') + call('green'),
  'staging/main.tf': call('blue'),
};

function analysed(edits: Edits) {
  const sides = changeInMemory(FILES, edits);
  return inSession(
    sides.subject,
    headSettings(sides.subject, undefined),
    { cache: false, purpose: 'inspect' },
    ({ analyser }) => {
      const base = analyser.analyse(sides.baseTree);
      return { base, head: analyser.analyseChange(base, sides.edits) };
    },
  );
}

test("a module's nodes are stored once, and each call has them in its own scope", async () => {
  const { base } = await analysed({});
  expect(writeBaseline(base.project).match(/"id":"infra:local\.retention@/g)).toHaveLength(1);
  const nodes = base.sets.flatMap(({ nodes }) => nodes.filter(({ name }) => name === 'retention'));
  expect(nodes.map(({ id }) => id)).toEqual([
    'infra:local.retention@prod:module.blue',
    'infra:local.retention@prod:module.green',
    'infra:local.retention@staging:module.blue',
  ]);
});

test('a root that a change leaves alone is the same object on both sides', async () => {
  const { base, head } = await analysed({ 'prod/main.tf': ['green', 'red'] });
  const isShared = (id: string) => base.sets.includes(head.sets.find((set) => set.id === id)!);
  expect([isShared('terraform:prod'), isShared('terraform:staging')]).toEqual([false, true]);
});

test('an edit to a module that no deployment depends on changes its sets, and keeps their services', async () => {
  const { base, head } = await analysed({ 'modules/api/queue.tf': ['1', '2'] });
  const digests = ({ sets }: typeof base) =>
    sets.flatMap(({ nodes }) => nodes.filter(({ name }) => name === 'retention').map(({ digest }) => digest));
  expect(digests(head).map((digest) => digests(base).includes(digest))).toEqual([false, false, false]);
  expect(head.services.map((service) => base.services.includes(service))).toEqual([true, true, true]);
});
