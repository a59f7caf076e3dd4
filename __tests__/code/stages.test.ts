import { describe, expect, it } from '@jest/globals';
import { breaksOf } from '../support/gate.js';
import { readsOf } from './support.js';

const compose = (...variables: string[]) =>
  `services:\n  web:\n    build: .\n    environment: ${JSON.stringify(variables)}\n`;

describe("Django's settings modules", () => {
  const project = (...variables: string[]) => ({
    Dockerfile: 'FROM python\nCOPY . .\nCMD ["python", "manage.py", "runserver"]\n',
    'manage.py': 'import os\nos.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings.local")\n',
    'shop/settings/local.py': 'import os\n',
    'shop/settings/production.py': 'import os\n',
    'shop/settings/staging.py': 'from .production import *\n',
    'compose.yaml': compose(...variables),
  });
  const needIn = (stage: string) => ({
    [`shop/settings/${stage}.py`]: 'import os\nos.environ["MAIL_KEY"]\n',
  });
  const blocked = (stage: string) => [
    `error env-read-unsupplied MAIL_KEY shop/settings/${stage}.py:2 in Compose service web (compose.yaml)`,
  ];

  it('needs what the chosen module and its imports read', async () => {
    const staging = project('DJANGO_SETTINGS_MODULE=shop.settings.staging');
    expect(await breaksOf(staging, needIn('production'))).toEqual(blocked('production'));
    expect(await breaksOf(staging, needIn('local'))).toEqual([]);
  });

  it('falls back on the module that the start script names', async () => {
    expect(await breaksOf(project('DEBUG=1'), needIn('local'))).toEqual(blocked('local'));
    const findings = await breaksOf(project('DEBUG=1'), needIn('production'));
    expect(findings).toEqual([
      'note env-read-unverified MAIL_KEY shop/settings/production.py:2 in Compose service web (compose.yaml)',
    ]);
  });
});

it("ties the sections of a Node project's settings to NODE_ENV", async () => {
  const code =
    'module.exports = {\n  development: { url: "x" },\n  production: { url: process.env.A },\n};\n';
  expect(await readsOf({ 'knexfile.js': code })).toContain('A nullable if !NODE_ENV');
});

it('does not run the main block of a module that is imported', async () => {
  const main = (name: string) => `if __name__ == "__main__":\n  os.environ["${name}"]\n`;
  const files = { 'app.py': `import os, db\n${main('A')}`, 'db.py': `import os\n${main('B')}` };
  expect(await readsOf(files, { entries: [{ path: 'app.py' }] })).toEqual(['A required']);
});
