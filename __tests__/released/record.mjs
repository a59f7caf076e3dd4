// Records what a release offers. Usage: record.mjs <a built checkout of the release> <file to write>
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECTS } from './fixtures/projects.mjs';
import { observeAction, observeCli, observeProject, observeSarif, observeSettings } from './observe.mjs';

const SARIF_PROJECTS = ['environment', 'terraform', 'layers'];

const [root, file] = process.argv.slice(2).map((path) => resolve(path));
const library = await import(pathToFileURL(resolve(root, 'dist/index.js')));
const pins = {
  cli: observeCli(root),
  action: observeAction(root),
  settings: observeSettings(root),
  sarif: {},
  fields: [],
  projects: {},
};
for (const name of SARIF_PROJECTS) pins.sarif[name] = await observeSarif(root, PROJECTS[name]);
for (const [name, project] of Object.entries(PROJECTS)) {
  const { facts } = await observeProject(library, project);
  pins.projects[name] = facts.filter((fact) => !fact.startsWith('field '));
  pins.fields = [...new Set([...pins.fields, ...facts.filter((fact) => fact.startsWith('field '))])].sort();
}
writeFileSync(file, `${JSON.stringify(pins, null, 2)}\n`);
