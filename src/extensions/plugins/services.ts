// Guards the parts of a plugin that stand around the analysis: hooks, formats, storage and collectors.
import * as z from 'zod/mini';
import type { BaselineFormat, Formatter, Plugin, PluginHooks, Report, Storage } from '../../api/index.js';
import { violationsSchema } from '../../config/schema/layers.js';
import type { Hooks } from '../../model/hooks.js';
import type { CollectorTypes, Selects } from '../architecture/collectors.js';
import { Guard } from './guard.js';
import { storageShape } from './shapes.js';

const [anything, text, verdict] = [z.unknown(), z.string(), z.boolean()];
const textIfAny = z.optional(text);

/** Exactly what the JSON format prints, and a copy, so that no plugin can alter the verdict. */
function asPrinted(report: Report): Report {
  return JSON.parse(JSON.stringify(report)) as Report;
}

export function hooksOf(plugins: Plugin[]): Hooks {
  const listeners = (name: keyof PluginHooks): { hooks: PluginHooks; guard: Guard }[] =>
    plugins.flatMap(({ name: plugin, hooks }) =>
      hooks?.[name] ? [{ hooks, guard: new Guard(plugin, `the hook \`${name}\``) }] : [],
    );
  return {
    async scanStart(run) {
      for (const { hooks, guard } of listeners('scanStart')) {
        await guard.wait(anything, () => hooks.scanStart?.(run));
      }
    },
    fileParsed(file) {
      for (const { hooks, guard } of listeners('fileParsed')) guard.run(() => hooks.fileParsed?.(file));
    },
    stitchComplete(analysis) {
      for (const { hooks, guard } of listeners('stitchComplete')) {
        guard.run(() => hooks.stitchComplete?.({ graph: analysis.graph }));
      }
    },
    async analysisComplete(report) {
      for (const { hooks, guard } of listeners('analysisComplete')) {
        await guard.wait(anything, () => hooks.analysisComplete?.(asPrinted(report)));
      }
    },
  };
}

export function formattersOf({ name, formatters = [] }: Plugin): Formatter[] {
  return formatters.map((formatter) => ({
    name: formatter.name,
    format: (report) =>
      new Guard(name, `the formatter \`${formatter.name}\``).get(text, () =>
        formatter.format(asPrinted(report)),
      ),
  }));
}

export function collectorsOf({ name, collectors = [] }: Plugin): CollectorTypes {
  return Object.fromEntries(
    collectors.map((collector) => {
      const guard = new Guard(name, `the collector \`${collector.type}\``);
      const create =
        (value: string): Selects =>
        (node) =>
          guard.get(verdict, () => collector.matches(node, value));
      return [collector.type, create];
    }),
  );
}

export function baselineOf({ name, baseline }: Plugin): BaselineFormat | undefined {
  const guard = new Guard(name, 'the baseline format');
  return (
    baseline && {
      file: baseline.file,
      parse: (stored) => guard.get(violationsSchema, () => baseline.parse(stored)),
      print: (violations) => guard.get(text, () => baseline.print(violations)),
    }
  );
}

export function storageOf({ name, storage }: Plugin): ((folder: string) => Promise<Storage>) | undefined {
  if (!storage) return undefined;
  const guard = new Guard(name, 'the storage');
  return async (folder) => {
    const store = await guard.wait(storageShape, () => storage({ folder }));
    return {
      get: (key) => guard.get(textIfAny, () => store.get(key)),
      set(key, value) {
        guard.run(() => {
          store.set(key, value);
        });
      },
      async close() {
        await guard.wait(anything, () => store.close());
      },
    };
  };
}
