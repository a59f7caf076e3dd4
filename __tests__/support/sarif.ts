// Two validators, since each misses what the other finds.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { tempFolder } from './repository.js';

const MULTITOOL: string = createRequire(import.meta.url)('@microsoft/sarif-multitool');

/** This rule would send a request to every URL in a log. */
const OFFLINE = `<Properties>
  <Properties Key="SARIF2006.UrisShouldBeReachable.Options">
    <Property Key="RuleEnabled" Value="Disabled" Type="Driver.RuleEnabledState" />
  </Properties>
</Properties>`;
const WANTS_HOME_PAGE = 'SARIF2005';
const FLAGS = [
  '--rule-kind',
  'Sarif;Gh',
  '--level',
  'Error;Warning',
  '--config',
  'offline.xml',
  '--output',
  'out.json',
];

const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true, unicodeRegExp: false }));
const matchesSchema = ajv.compile(
  JSON.parse(readFileSync(join(dirname(MULTITOOL), 'sarif-2.1.0.json'), 'utf8')),
);

export function schemaErrors(log: string) {
  matchesSchema(JSON.parse(log));
  return (matchesSchema.errors ?? []).map(({ instancePath, message }) => `${instancePath} ${message}`);
}

/**
 * The ids of the SARIF and GitHub rules that each log breaks, with an error or a warning. The tool exits 0 whatever
 * it finds, so its results are read. It is silent about a log that it cannot load, which the schema catches.
 */
export function multitoolErrors<Name extends string>(logs: Record<Name, string>) {
  const folder = tempFolder();
  const names = Object.keys(logs) as Name[];
  for (const name of names) writeFileSync(join(folder, `${name}.sarif`), logs[name]);
  const files = names.map((name) => `${name}.sarif`);
  writeFileSync(join(folder, 'offline.xml'), OFFLINE);
  execFileSync(MULTITOOL, ['validate', ...files, ...FLAGS], {
    cwd: folder,
    env: { HOME: folder, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' },
  });
  const { results = [] } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8').trimStart()).runs[0];
  const errorsOf = (name: Name) =>
    results
      .filter(({ locations }) =>
        locations[0].physicalLocation.artifactLocation.uri.endsWith(`/${name}.sarif`),
      )
      .map(({ ruleId }) => ruleId)
      .filter((ruleId) => ruleId !== WANTS_HOME_PAGE);
  return Object.fromEntries(names.map((name) => [name, errorsOf(name)])) as Record<Name, string[]>;
}
