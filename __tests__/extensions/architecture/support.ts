export const CONFIG = '.stitchgate/config.yaml';

export const glob = (value: string, more = {}) => ({ type: 'glob', value, ...more });

/** A config whose layers are each a glob or a list of collectors. */
export function configOf(layers: Record<string, string | object[]>, rest = {}) {
  const list = Object.entries(layers).map(([name, members]) => ({
    name,
    collectors: typeof members === 'string' ? [glob(members)] : members,
  }));
  return { [CONFIG]: JSON.stringify({ layers: list, ...rest }) };
}

export const TIERS = { Web: 'src/web', Core: 'src/core', Data: 'src/data' };

export const APP = {
  'src/web/page.py': 'from core import orders\n',
  'src/core/orders.py': 'from data import db\n',
  'src/data/db.py': 'URL = 1\n',
};

export const tiered = (rest = {}) => ({
  ...APP,
  ...configOf(TIERS, { ruleset: { Web: ['Core'], Core: ['Data'] }, ...rest }),
});

export const SHORTCUT = { 'src/web/page.py': 'from core import orders\nfrom data import db\n' };
