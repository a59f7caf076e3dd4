#!/usr/bin/env node
// Compares the apps and setting names that Stitchgate reads from Bicep with those in what the real compiler makes of it.
//
//   TOOLS=DIR node bench/differential/bicep-settings.mjs CHECKOUT...
//
// The compiler leaves expressions for Azure to work out. Those that build lists and objects are followed here, through
// both branches of a condition, as Stitchgate does. Any other stays as its text.
import { execFileSync } from 'node:child_process';
import { join, relative, resolve } from 'node:path';
import { bicep } from './bicep.mjs';

const CLI = new URL('../../dist/cli.js', import.meta.url).pathname;
const isObject = (value) => typeof value === 'object' && value !== null;
const run = (program, ...args) =>
  JSON.parse(execFileSync(program, args, { maxBuffer: 2 ** 28, stdio: ['ignore', 'pipe', 'ignore'] }));

function merge(values) {
  const parts = values.filter(isObject);
  return parts.some(Array.isArray)
    ? parts.flat()
    : parts.length > 0
      ? Object.assign({}, ...parts)
      : undefined;
}

function functionsIn(template, given) {
  const variable = (name) => template.variables[name] ?? { copy: template.variables.copy };
  const functions = {
    parameters: (name) => given[name] ?? evaluate(template.parameters[name].defaultValue, functions),
    variables: (name) => {
      const value = evaluate(variable(name), functions);
      return name in template.variables ? value : value[name];
    },
    createArray: (...items) => items,
    createObject: (...all) =>
      Object.fromEntries(all.flatMap((key, at) => (at % 2 ? [] : [[key, all[at + 1]]]))),
    union: (...all) => merge(all),
    concat: (...all) => merge(all),
    shallowMerge: merge,
    if: (_, ...branches) => merge(branches),
    items: (object) =>
      Object.entries(object ?? {})
        .map(([key, value]) => ({ key, value }))
        .sort((a, b) => a.key.localeCompare(b.key)),
    length: (list) => list?.length,
  };
  return functions;
}

function expression(tokens, functions) {
  const token = tokens.shift();
  const until = (end) => {
    const items = [];
    while (tokens[0] !== end) items.push(expression(tokens, functions));
    tokens.shift();
    return items;
  };
  if (token.startsWith("'")) return token.slice(1, -1);
  if (tokens[0] !== '(') return Number(token);
  tokens.shift();
  const args = until(')');
  let value = functions[token]?.(...args) ?? `${token}(${JSON.stringify(args)})`;
  while (tokens[0] === '.' || tokens[0] === '[') {
    const key = tokens.shift() === '.' ? tokens.shift() : until(']')[0];
    value = (isObject(value) ? value[key] : undefined) ?? '?';
  }
  return value;
}

function evaluate(value, functions) {
  if (Array.isArray(value)) return value.map((item) => evaluate(item, functions));
  if (isObject(value)) {
    const { copy, ...rest } = value;
    const loops = (Array.isArray(copy) ? copy : []).map(({ name, count, input }) => [
      name,
      Array.from({ length: Number(evaluate(count, functions)) || 0 }, (_, index) =>
        evaluate(input, { ...functions, copyIndex: () => index }),
      ),
    ]);
    return Object.fromEntries([
      ...Object.entries(rest).map(([key, one]) => [key, evaluate(one, functions)]),
      ...loops,
    ]);
  }
  if (typeof value !== 'string' || !/^\[[^[][^]*\]$/.test(value)) return value;
  return expression(value.slice(1, -1).match(/'(?:[^']|'')*'|[\w-]+|[()[\].]/g), functions);
}

const namesIn = (pairs) => (Array.isArray(pairs) ? pairs.map(({ name }) => name) : []);

/** The setting names of each app. A site's `config` resources are taken from its own template. */
function appsOf(template, given = {}) {
  const functions = functionsIn(template, given);
  const resources = Object.values(template.resources).filter(({ existing }) => !existing);
  const ofType = (type) => resources.filter((one) => one.type.toLowerCase() === `microsoft.${type}`);
  const at = (value) => evaluate(value, functions);
  const configured = (type) =>
    ofType(`${type}/config`).flatMap(({ name, properties }) =>
      name.includes('appsettings') ? Object.keys(at(properties)) : namesIn(at(properties).appSettings),
    );
  return [
    ...['web/sites', 'web/sites/slots'].flatMap((type) =>
      ofType(type).map(({ properties }) => [
        ...namesIn(at(properties)?.siteConfig?.appSettings),
        ...configured(type),
      ]),
    ),
    ...ofType('app/containerapps').flatMap(({ properties }) =>
      at(properties).template.containers.map(({ env }) => namesIn(env)),
    ),
    ...ofType('resources/deployments').flatMap(({ properties: { template: inner, parameters } }) => {
      const passed = Object.entries(at(parameters) ?? {}).map(([name, { value }]) => [name, value]);
      return appsOf(inner, Object.fromEntries(passed));
    }),
  ];
}

/** Supplies are the variables that a Bicep file sets. The names of connection strings are Azure's own making. */
function readBy(repo, template) {
  const { nodes, edges } = run(
    process.execPath,
    CLI,
    'graph',
    '--repo',
    repo,
    '--format',
    'json',
    '--no-cache',
  );
  const { deployments } = run(
    process.execPath,
    CLI,
    'stats',
    '--repo',
    repo,
    '--format',
    'json',
    '--no-cache',
  );
  const supplies = new Set(
    nodes.filter(({ type, path }) => type === 'env' && path.endsWith('.bicep')).map(({ id }) => id),
  );
  return deployments
    .filter(({ id }) => id.endsWith(`@${template}`))
    .map(({ id }) =>
      edges
        .filter(
          ({ depender, dependency }) => [id, id.split('@')[0]].includes(depender) && supplies.has(dependency),
        )
        .map(({ dependency }) => /^env:([^@]+)/.exec(dependency)[1])
        .filter((name) => !/CONNSTR_|^ConnectionStrings__/.test(name)),
    );
}

const spelt = (apps) => apps.map((names) => [...new Set(names)].sort().join(' '));
const totals = { apps: 0, read: 0, alike: 0, names: 0 };
for (const repo of process.argv.slice(2).map((path) => resolve(path))) {
  for (const { root, entry } of bicep.units(repo)) {
    const path = join(root, entry);
    const real = spelt(
      appsOf(run(join(process.env.TOOLS, 'bicep'), 'build', '--no-restore', '--stdout', path)),
    );
    const read = spelt(readBy(repo, relative(repo, path)));
    for (const names of real.filter((one) => !read.includes(one))) {
      console.log(`${path}: only compiled: ${names}`);
    }
    for (const names of read.filter((one) => !real.includes(one))) {
      console.log(`${path}: only read: ${names}`);
    }
    totals.apps += real.length;
    totals.read += read.length;
    totals.alike += real.filter((one) => read.includes(one)).length;
    totals.names += real.join(' ').split(' ').filter(Boolean).length;
  }
}
console.log(totals);
