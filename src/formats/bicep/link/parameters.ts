// What a root is given: its parameter file, and the environment in which that is read.
import type { Site } from '../../../api/index.js';
import type { Unresolved } from '../../../model/deployment.js';
import { entriesOf, field, type Scalar } from '../../../model/document.js';
import { fileId, nodeId } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import { dataParser } from '../parse/json.js';
import { allWithin, plainText } from '../parse/syntax.js';
import { azdServicesFor, pipelineActs } from './code.js';
import { type Arguments, scopeOfFile } from './evaluate/modules.js';
import { known, unknown, type Value, valueOfDoc } from './evaluate/values.js';
import { templateAt } from './files.js';
import type { BicepRoot } from './roots.js';
import { PARAMETER_MISMATCH } from './rules.js';
import { argumentsOf, type Passed, type Wiring } from './symbols.js';

const SET_BY_RUNNER = /^(?:GITHUB_|RUNNER_|CI$|HOME$|PATH$|USER$)/;

/** A command line overrides any of them. So a scalar is only assumed, and a default list or map may get more. */
export function argumentsFor(project: Project, { parameters }: BicepRoot): Arguments {
  const written = parameters === undefined ? () => undefined : valuesIn(project, parameters);
  return ({ name }, fallback, site) => {
    const unseen = { ...unknown(`param ${name}`, [], site), parameter: name };
    const own = written(name);
    const value = own ?? fallback;
    if (!value || value.kind === 'unknown') return value ? { ...value, parameter: name } : unseen;
    if (value.kind !== 'list' && value.kind !== 'map') return { ...value, isAssumed: true };
    return own ?? { ...value, isAssumed: true, unseen: [...value.unseen, { ...unseen, isSpare: true }] };
  };
}

function valuesIn(project: Project, path: string): (name: string) => Value | undefined {
  if (!path.endsWith('.json')) {
    const scope = scopeOfFile(project, path);
    return (name) => scope.find(name);
  }
  const entries = entriesOf(field(project.facts(dataParser, path)?.doc, 'parameters'));
  return (name) => {
    const [, entry] = entries.find(([key]) => key.toLowerCase() === name.toLowerCase()) ?? [];
    const value = field(entry, 'value');
    return value ? valueOfDoc(value, substituted) : entry && unknown(`param ${name}`, [], entry.site);
  };
}

/** azd and pipelines fill in `${NAME}`, `#{NAME}#` and `__NAME__`. */
function substituted(value: Scalar, site: Site): Value {
  const isFilledIn = typeof value === 'string' && /[$#][{(]|^__\w+__$/.test(value);
  return isFilledIn ? unknown(value, [], site) : known(value, site);
}

export function parameterWiring(project: Project, { path, parameters }: BicepRoot): Partial<Wiring>[] {
  if (parameters === undefined) return [];
  const caller = { id: fileId(parameters), site: { path: parameters, line: 1 } };
  if (parameters.endsWith('.json')) {
    // azd passes on only those that the template declares.
    if (azdServicesFor(project, path)) return [];
    const passed = entriesOf(field(project.facts(dataParser, parameters)?.doc, 'parameters'));
    const declared = templateAt(project, path)?.declarations.map(({ name }) => name.toLowerCase());
    const strays = passed
      .filter(([name]) => !declared?.includes(name.toLowerCase()))
      .map(([name, { site }]) => ({ name, site }));
    const { unresolved = [] } = argumentsOf(project, path, { ...caller, passed: strays, isWhole: false });
    // Only its name ties the file to this template.
    return [{ unresolved: unresolved.map((one) => ({ ...one, certainty: 'unknown' })) }];
  }
  const file = templateAt(project, parameters);
  if (!file) return [];
  const passed = file.declarations
    .filter(({ kind }) => kind === 'param')
    .map(({ name, line }) => ({ name, site: { path: parameters, line } }));
  const reads = file.declarations
    .flatMap(({ value }) => allWithin(value))
    .flatMap((call): Passed[] => {
      const isRequired =
        call.is === 'call' && call.name === 'readEnvironmentVariable' && call.args.length === 1;
      const name = isRequired ? plainText(call.args[0]) : undefined;
      return name === undefined || SET_BY_RUNNER.test(name)
        ? []
        : [{ name, site: { path: parameters, line: call.line } }];
    });
  return [
    argumentsOf(project, path, { ...caller, passed, isWhole: !file.isOpen }),
    ...reads.flatMap((read) => stepsFor(project, read)),
  ];
}

/** Each step that deploys a parameter file must set the variables that it reads. */
function stepsFor(project: Project, { name, site }: Passed): Partial<Wiring>[] {
  return project.ask(pipelineActs, null).map((step) => {
    if (
      step.does !== 'deploy' ||
      step.parameters !== site.path ||
      step.isOpen ||
      step.variables.includes(name)
    ) {
      return {};
    }
    const unset: Unresolved = {
      rule: PARAMETER_MISMATCH.id,
      name,
      target: nodeId('infra', `env.${name}`, step.site.path),
      source: fileId(site.path),
      site,
      provider: step.site,
      certainty: 'absent',
      message: `${site.path} reads the variable \`${name}\`, which the step that deploys it does not set.`,
      remedy: `Set \`${name}\` in ${step.site.path}, or give \`readEnvironmentVariable\` a default.`,
    };
    return { unresolved: [unset] };
  });
}
