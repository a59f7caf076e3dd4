// What each type of collector selects.
import { Minimatch } from 'minimatch';
import type { GraphNode } from '../../api/index.js';
import { suggestChoice } from '../../config/choices.js';
import { lookup } from '../../model/collections.js';
import { UsageError } from '../../model/errors.js';
import { withContents } from '../../model/globs.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import type { Collector, Layer } from '../../model/layers.js';
import { rememberedBy } from '../../model/lazy.js';
import { formatSite } from '../../model/site.js';
import { labelOf } from './label.js';

export type Selects = (node: GraphNode) => boolean;

/** By type: from a collector's `value` to its test. */
export type CollectorTypes = Record<string, (value: string) => Selects>;

export const COLLECTOR_TYPES: CollectorTypes = {
  glob(value) {
    const forms = withContents(value).map((form) => new Minimatch(form, { dot: true }));
    return byPath((path) => forms.some((form) => form.match(path)));
  },
  directory(value) {
    const pattern = new RegExp(`(^|/)(?:${value.replace(/^\.\/|\/$/g, '')})(/|$)`);
    return byPath((path) => pattern.test(path));
  },
  name(value) {
    const pattern = new RegExp(value);
    return (node) => pattern.test(labelOf(node));
  },
  node_type: (value) => (node) => node.type === value,
  resource_type: (value) => byAttribute('resourceType', value),
  namespace: (value) => byAttribute('namespace', value),
  label(value) {
    const [key = '', pattern = '*'] = value.split('=');
    return byAttribute(`label.${key.trim()}`, pattern.trim());
  },
  dbt_tag: (value) => byAttribute(`tag.${value}`, '*'),
};

/** These two are made of other collectors. */
export const COMPOUND_TYPES = ['layer', 'bool'];

/** These only stand between a file and what it really uses, so no path claims them. */
export const GO_BETWEENS = ['env', 'query', 'query-column', 'table-write'];

function byPath(test: (path: string) => boolean): Selects {
  const known = new Map<string, boolean>();
  return ({ type, site: { path } }) => {
    const matches = known.get(path) ?? test(path);
    known.set(path, matches);
    return matches && !GO_BETWEENS.includes(type);
  };
}

function byAttribute(key: string, pattern: string): Selects {
  return ({ attributes = {} }) => {
    const value = lookup(attributes, key);
    return value !== undefined && matchesWildcard(pattern, value);
  };
}

export interface CompiledLayer {
  name: string;
  collectors: { selects: Selects; isPrivate: boolean }[];
}

/** Throws `UsageError` for a collector that cannot work. */
export function compileLayers(layers: Layer[], types: CollectorTypes): CompiledLayer[] {
  const names = layers.map(({ name }) => name);
  // Many collectors may lead to one layer, and following each anew would take exponential time.
  const members = new Map<Layer, Selects>();

  function membersOf(layer: Layer, trail: Layer[]): Selects {
    const selects = members.get(layer) ?? anyOf(layer.collectors.map((one) => compile(one, layer, trail)));
    members.set(layer, selects);
    return selects;
  }

  /** `trail` holds the layers whose `layer` collectors led here. */
  function compile(collector: Collector, layer: Layer, trail: Layer[]): Selects {
    const { type, value, must = [], must_not: mustNot = [] } = collector;
    const fault = (cause: string, remedy: string): UsageError =>
      new UsageError(`${formatSite(layer.site)}: in the layer \`${layer.name}\`, ${cause}.`, remedy);
    if (type === 'bool') {
      if (must.length + mustNot.length === 0) throw fault('`bool` is empty', 'Give `must` or `must_not`.');
      const all = must.map((inner) => compile(inner, layer, trail));
      const none = mustNot.map((inner) => compile(inner, layer, trail));
      return (node) => all.every((selects) => selects(node)) && !none.some((selects) => selects(node));
    }
    const create = lookup(types, type);
    if (!create && type !== 'layer') {
      throw fault(`\`${type}\` is no type of collector`, suggestChoice(type, typeNames(types)));
    }
    if (value === undefined) throw fault(`\`${type}\` has no \`value\``, 'Say what it selects.');
    if (create) {
      try {
        return create(value);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        throw fault(`the value of \`${type}\` is no regular expression`, 'Correct it, or use a `glob`.');
      }
    }
    const other = layers.find(({ name }) => name === value);
    if (!other) throw fault(`\`${value}\` is no layer`, suggestChoice(value, names));
    if ([...trail, layer].includes(other)) {
      throw fault(`the collector of \`${value}\` goes in a circle`, 'Define one of them in another way.');
    }
    return membersOf(other, [...trail, layer]);
  }

  return layers.map((layer) => ({
    name: layer.name,
    collectors: layer.collectors.map((collector) => ({
      selects: compile(collector, layer, []),
      isPrivate: collector.private === true,
    })),
  }));
}

function anyOf(tests: Selects[]): Selects {
  return rememberedBy((node: GraphNode) => tests.some((selects) => selects(node)));
}

function typeNames(types: CollectorTypes): string[] {
  return [...Object.keys(types), ...COMPOUND_TYPES];
}
