// Writes the API report and the report's JSON schema. Run it after changing src/api or src/index.ts.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { apiFiles } from './api-files.mjs';
import { writeTypes } from './types.mjs';

const folder = mkdtempSync(join(tmpdir(), 'stitchgate-api-'));
try {
  writeTypes(folder);
  for (const [path, text] of await apiFiles(folder)) writeFileSync(path, text);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
