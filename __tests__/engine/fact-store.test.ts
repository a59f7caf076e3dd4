import { expect, test } from '@jest/globals';
import { programParser, sourceParser } from '../../src/code/parser.js';
import { FactStore } from '../../src/engine/incremental/fact-store.js';
import { memoryStorage } from '../../src/index.js';
import { startTreeSitter } from '../../src/syntax/tree-sitter.js';

test('a program is stored apart from its outline, and the file is read once for both', async () => {
  await startTreeSitter();
  const file = { path: 'app.py', blob: 'a', text: 'import os\nhost = os.environ["DB_HOST"]\n' };
  const storage = memoryStorage();
  let reads = 0;
  const store = () => new FactStore(storage, (blobs) => blobs.map(() => (reads++, { text: file.text })), {});

  const outline = store().get({ ...file, parsers: [sourceParser] });
  expect(outline).toMatchObject({ source: { facts: { mayRead: true } } });
  expect(JSON.stringify(outline)).not.toContain('DB_HOST');
  expect(store().get({ ...file, parsers: [programParser] })).toEqual({
    program: { facts: programParser.parse(file) },
  });
  expect(reads).toBe(1);
});
