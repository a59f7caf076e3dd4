import type { Convention } from '../model/config.js';
import { UsageError } from '../model/errors.js';
import type { ConfigFile } from './schema/config.js';
import type { YamlFile } from './yaml-file.js';

/** Without a shared placeholder, every provider would be linked to every consumer. */
export function readConventions(file: YamlFile, { conventions = [] }: ConfigFile): Convention[] {
  return conventions.map(({ from, to, confidence = 0.9 }, index) => {
    const shared = (from.match(/\{\w+\}/g) ?? []).filter((placeholder) => to.includes(placeholder));
    if (shared.length > 0) return { from, to, shared, confidence };
    throw new UsageError(
      `${file.placeOf(['conventions', index])}: \`from\` and \`to\` share no placeholder.`,
      'Write the part that they have in common as {name} in both, or use `links` for one fixed pair.',
    );
  });
}
