/** Where the settings are read from: the work tree or a commit. */
export interface SettingsSource {
  hasFolder(path: string): boolean;
  /** The decoded text of a file, or undefined where there is none. */
  read(path: string): string | undefined;
}
