// What a build takes from its context.
import type { Site } from '../../api/index.js';
import { dockerfileParser, type DockerfileFacts, type Stage } from '../../bind/dockerfile/parser.js';
import { lookup } from '../../model/collections.js';
import { ancestorsOf, childOf, isWithin, resolvePath } from '../../model/paths.js';
import { defineQuery } from '../../model/project.js';
import { ignoreFilter } from '../../syntax/ignore-file.js';
import { expand } from '../../syntax/template/placeholders.js';
import type { KnownBuild } from './recipes.js';

export interface Copied {
  written: string;
  path: string;
  site: Site;
}

/** A glob that matches nothing is no error, and a source that an unknown argument picks is unknown. */
export const copiedBy = defineQuery('copied-by', (project, recipe: KnownBuild['recipe']): Copied[] => {
  const { context, dockerfile, target, args = {} } = recipe;
  const facts = project.facts(dockerfileParser, dockerfile);
  if (!facts) return [];
  return stagesFor(facts, target, args).flatMap(({ directives }) =>
    directives.flatMap((directive) => {
      if (directive.kind !== 'copy' || directive.from !== undefined) return [];
      return directive.sources.flatMap((source) => {
        const written = expand(source, (name) => lookup(args, name));
        const path = resolvePath(context, written.replace(/^\/+/, '') || '.');
        const isPlain =
          path !== undefined &&
          path !== context &&
          isWithin(path, context) &&
          !/[*?[\\"{]|^git@/.test(written);
        return isPlain ? [{ written, path, site: { path: dockerfile, line: directive.line } }] : [];
      });
    }),
  );
});

/** BuildKit builds only the stages that the target rests on. */
export function stagesFor(
  facts: DockerfileFacts,
  target: string | undefined,
  args: Record<string, string> = {},
): Stage[] {
  const { stages } = facts;
  const valueOf = (name: string): string | undefined =>
    lookup(args, name) ?? facts.args.find((one) => one.name === name)?.text;
  const named = (text = ''): Stage[] => {
    const name = expand(text, valueOf).toLowerCase();
    return stages.filter((stage, index) => stage.name === name || String(index) === name);
  };
  const needed = new Set(target ? named(target) : stages.slice(-1));
  for (const { base, directives } of needed) {
    const sources = directives.map((directive) => (directive.kind === 'copy' ? directive.from : undefined));
    for (const stage of [base, ...sources].flatMap((name) => named(name))) needed.add(stage);
  }
  return [...needed];
}

/** Whether the build's ignore file keeps a path out of its context. */
export const isKeptOut = defineQuery(
  'kept-out-of-context',
  (
    project,
    { context, dockerfile, path }: { context: string; dockerfile: string; path: string },
  ): boolean => {
    const own = `${dockerfile}.dockerignore`;
    const file = project.kindOf(own) ? own : childOf(context, '.dockerignore');
    const hides = ignoreFilter(project, file, (glob) => childOf(context, glob), true);
    return ancestorsOf(path).some((above) => above !== context && isWithin(above, context) && hides(above));
  },
);
