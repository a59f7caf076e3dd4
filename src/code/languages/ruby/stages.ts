import { valueOf } from '../../../model/value.js';
import type { FoundRead } from '../../evaluate/file-usage.js';
import { under, whereUnset } from '../../settings/layer.js';

const RAILS_FILE = /(?:^|\/)config\/(?:environments|settings)\/(\w+)\.(?:rb|yml)$/;

/** Rails loads the file of the environment that it runs in, which is `development` unless it is told. */
export function inRailsEnvironment(read: FoundRead): FoundRead[] {
  const environment = RAILS_FILE.exec(read.site.path)?.[1];
  if (environment === undefined) return [read];
  const chosen = under(read, { name: 'RAILS_ENV', is: valueOf(environment) });
  return environment === 'development' ? [chosen, whereUnset(read, 'RAILS_ENV')] : [chosen];
}
