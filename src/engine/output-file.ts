import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, UsageError } from '../model/errors.js';

/** Writes a file that the user named, and the folders above it. `remedy` tells how to name another. */
export function writeOutputFile(path: string, text: string, remedy: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${messageOf(error)}.`, remedy);
  }
}
