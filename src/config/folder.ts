// Finds the settings files.
import type { SourceFile } from '../api/index.js';
import { UsageError } from '../model/errors.js';
import type { SettingsSource } from '../model/settings.js';

export type SettingsName = 'config' | 'suppressions' | 'feedback';

export const OWN_FOLDER = '.stitchgate';
export const JNKN_FOLDER = '.jnkn';

/** The folders that may hold the settings. The first one present is used. */
export const SETTINGS_FOLDERS = [OWN_FOLDER, JNKN_FOLDER];

/** The folder to read from and to write to. */
export function folderInUse(source: SettingsSource): string {
  return SETTINGS_FOLDERS.find((folder) => source.hasFolder(folder)) ?? OWN_FOLDER;
}

export function findSettings(
  source: SettingsSource,
  folder: string,
  name: SettingsName | 'learned',
): SourceFile | undefined {
  const [file, twin] = [`${folder}/${name}.yaml`, `${folder}/${name}.yml`].flatMap((path) => {
    const text = source.read(path);
    return text === undefined ? [] : [{ path, text }];
  });
  if (file && twin) {
    throw new UsageError(`Both ${file.path} and ${twin.path} exist.`, 'Merge them, and delete one.');
  }
  return file;
}

export function isJnknFile(path: string): boolean {
  return path.split(/[\\/]/).at(-2) === JNKN_FOLDER;
}
