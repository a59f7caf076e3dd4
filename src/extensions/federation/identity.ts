import { basename } from 'node:path';
import type { Config } from '../../model/config.js';
import { gitLine } from '../../source/git.js';
import type { Repository } from '../../source/repository.js';

/** What the config says, or the last segment of the origin's URL, or the folder's name. */
export function nameOf({ root }: Repository, { federation }: Config): string {
  if (federation.name !== undefined) return federation.name;
  const origin = gitLine(root, ['config', '--get', 'remote.origin.url']);
  const segment = origin
    ?.replace(/[?#].*|(?<![/\\])[/\\]+$/g, '')
    .split(/[/\\:]/)
    .at(-1);
  const name = (segment ?? basename(root)).replace(/\.git$/, '');
  return name.replace(/[^\w.-]/g, '-').slice(0, 100) || 'repository';
}
