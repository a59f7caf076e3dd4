// Plays a Dockerfile through, to see what ends up in the image.
import { Minimatch } from 'minimatch';
import type { Site } from '../../api/index.js';
import { STAGES } from '../../conventions/stages.js';
import { lookup, unique } from '../../model/collections.js';
import type { Command, Opening, Supply } from '../../model/deployment.js';
import { confidenceOf } from '../../model/doubt.js';
import { childOf, fileNameOf, folderOf, resolvePath } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { stepAt } from '../../model/site.js';
import { valueOf } from '../../model/value.js';
import { expand, UNKNOWN } from '../../syntax/template/placeholders.js';
import type { Recipe } from '../builds/facts.js';
import {
  dockerfileParser,
  type Assignment,
  type Copy,
  type Directive,
  type DockerfileFacts,
  type Stage,
} from '../dockerfile/parser.js';
import { OTHER_REGISTRY } from '../doubts.js';
import { isLambdaBase } from '../startup/stock.js';
import { declaredOrigin } from './declared.js';
import { absolute, pathBelow, type Placement } from './files.js';
import { parseImage } from './reference.js';

export interface Image {
  /** The image from outside the repository that it derives from. */
  base: string;
  workdir: string;
  supplies: Supply[];
  openings: Opening[];
  /** The values of ENV that are known and not secret, for working out paths. */
  variables: Record<string, string>;
  placements: Placement[];
  /** All that was copied into it, or into a stage that it takes files from. */
  sources: string[];
  buildSteps: BuildStep[];
  entrypoint?: Command;
  command?: Command;
}

/** A RUN that may have compiled the program. */
export interface BuildStep extends Command {
  workdir: string;
  placements: Placement[];
  variables: Record<string, string>;
}

interface Playing {
  project: Project;
  recipe: Recipe;
  path: string;
  /** The stages so far, by name and by number. */
  stages: Map<string, Image>;
  globalArgs: Map<string, string>;
  /** The Dockerfiles that are waiting for this one as their base. */
  dependants: string[];
}

/** Stages that each copy the one before twice would otherwise double their placements without bound. */
const MAX_MOVED = 1000;

export function stockImage(base: string): Image {
  const empty = { supplies: [], openings: [], variables: {}, placements: [], sources: [], buildSteps: [] };
  if (parseImage(base).name === 'golang') {
    return { ...empty, base, workdir: '/go', variables: { GOPATH: '/go' } };
  }
  if (!isLambdaBase({ base })) return { ...empty, base, workdir: '/' };
  const variables = { LAMBDA_TASK_ROOT: '/var/task', LAMBDA_RUNTIME_DIR: '/var/runtime' };
  return { ...empty, base, workdir: variables.LAMBDA_TASK_ROOT, variables };
}

const CHORE_STAGE = /^(?:tests?|lint|ci|package|export|artifacts?)$/;
const SERVING_STAGES = [...STAGES.production, 'app', 'server', 'runtime', 'runner', 'release', 'final'];

export const builtImage = defineQuery('built-image', (project, recipe: Recipe): Image =>
  build(project, recipe, []),
);

function build(project: Project, recipe: Recipe, dependants: string[]): Image {
  const { context, dockerfile: path, target } = recipe;
  const facts = path === undefined ? undefined : project.facts(dockerfileParser, path);
  if (path === undefined || !facts) return fromSource(context, path);
  const playing = { project, recipe, path, stages: new Map<string, Image>(), dependants };
  const globalArgs = globalArgsOf(facts, recipe);
  let last = stockImage('');
  for (const [index, stage] of facts.stages.entries()) {
    last = playStage(stage, { ...playing, globalArgs });
    playing.stages.set(String(index), last).set(stage.name ?? String(index), last);
  }
  return playing.stages.get(target?.toLowerCase() ?? deployedStage(facts) ?? '') ?? last;
}

/** A last stage that only tests or packages is never what is deployed, so some unseen `--target` names another. */
function deployedStage({ stages }: DockerfileFacts): string | undefined {
  const names = stages.map(({ name = '' }) => name);
  return CHORE_STAGE.test(names.at(-1) ?? '')
    ? names.findLast((name) => SERVING_STAGES.includes(name))
    : undefined;
}

function fromSource(context: string, unreadable: string | undefined): Image {
  const image = { ...stockImage(''), placements: [{ source: context, target: '/' }], sources: [context] };
  if (unreadable === undefined) return image;
  const reason = `what ${unreadable} sets cannot be read`;
  return { ...image, openings: [{ site: { path: unreadable, line: 1 }, reason }] };
}

function globalArgsOf({ args }: DockerfileFacts, recipe: Recipe): Map<string, string> {
  const values = new Map<string, string>();
  for (const { name, text } of args) {
    const value = lookup(recipe.args ?? {}, name) ?? text;
    if (value !== undefined) {
      values.set(
        name,
        expand(value, (other) => values.get(other)),
      );
    }
  }
  return values;
}

function playStage(stage: Stage, playing: Playing): Image {
  const image = structuredClone(
    baseOf(
      expand(stage.base, (name) => playing.globalArgs.get(name)),
      playing,
    ),
  );
  const args = new Map<string, string>();
  // A new entry point drops the command that the stage inherits.
  if (stage.directives.some(({ kind }) => kind === 'entrypoint')) image.command = undefined;
  for (const directive of stage.directives) apply(directive, image, args, playing);
  image.sources = unique(image.sources);
  return image;
}

function baseOf(name: string, { project, path, stages, dependants }: Playing): Image {
  const stage = stages.get(name.toLowerCase());
  if (stage) return stage;
  const origin = declaredOrigin(project, parseImage(name), folderOf(path));
  const waiting = [...dependants, path];
  const isSure = origin && confidenceOf(origin.doubts) >= OTHER_REGISTRY.confidence;
  if (!isSure || waiting.includes(origin.recipe.dockerfile ?? path)) return stockImage(name);
  return build(project, origin.recipe, waiting);
}

function apply(directive: Directive, image: Image, args: Map<string, string>, playing: Playing): void {
  const site = { path: playing.path, line: directive.line };
  const expanded = (text: string): string =>
    expand(text, (name) => lookup(image.variables, name) ?? args.get(name));
  switch (directive.kind) {
    case 'arg': {
      const { name, text } = directive;
      const value = lookup(playing.recipe.args ?? {}, name) ?? text ?? playing.globalArgs.get(name);
      if (value !== undefined) args.set(name, expanded(value));
      return;
    }
    case 'env':
      setVariable(image, directive, directive.text && expanded(directive.text), site);
      return;
    case 'workdir':
      image.workdir = absolute(image.workdir, expanded(directive.path));
      return;
    case 'copy': {
      const { sources, target, from } = directive;
      // A folder that an unknown argument picks must not pass for a glob of all of them.
      const known = sources.filter(
        (source) => !expanded(source.replaceAll('*', '')).includes(UNKNOWN) || /\.[jw]ar$/.test(source),
      );
      const paths = { sources: known.map(expanded), target: expanded(target), from: from && expanded(from) };
      copy({ ...directive, ...paths }, image, playing);
      return;
    }
    case 'run': {
      const variables = { ...Object.fromEntries(args), ...image.variables };
      const { workdir, placements } = image;
      image.buildSteps.push({ words: directive.words, site, workdir, placements, variables });
      return;
    }
    case 'cmd':
      image.command = { words: directive.words, site };
      return;
    case 'entrypoint':
      image.entrypoint = { words: directive.words, site };
  }
}

function setVariable(image: Image, { name, value }: Assignment, text: string | undefined, site: Site): void {
  const known = text === undefined || text.includes(UNKNOWN) ? undefined : valueOf(text);
  image.supplies.push({ name, site, value: value ?? known, via: [stepAt(site, 'is set in the image')] });
  image.variables[name] = text ?? UNKNOWN;
}

function copy({ sources, target, from }: Copy, image: Image, playing: Playing): void {
  const destination = absolute(image.workdir, target);
  const isIntoFolder = /(^|\/)\.?$/.test(target) || sources.length > 1 || destination === image.workdir;
  const place = (source: string, name: string): Placement => {
    const keepsName = isIntoFolder && playing.project.kindOf(source) === 'file';
    return { source, target: keepsName ? absolute(destination, name) : destination };
  };
  if (from === undefined) {
    const files = sources.flatMap((source) => inContext(playing.project, playing.recipe.context, source));
    image.placements = [...image.placements, ...files.map((file) => place(file, fileNameOf(file)))];
    image.sources.push(...files);
    return;
  }
  const stage = playing.stages.get(from.toLowerCase());
  if (!stage) return;
  const moved = sources.flatMap((source) =>
    stage.placements.flatMap((placement): Placement[] => {
      // `turbo prune` puts a copy of the workspace in `out/full`.
      const wanted = absolute('/', source).replace(/\/out\/(full|json)$/, '') || '/';
      const inside = pathBelow(wanted, placement.target);
      if (inside === '') return [place(placement.source, fileNameOf(wanted))];
      if (inside !== undefined) return [place(childOf(placement.source, inside), fileNameOf(wanted))];
      const around = pathBelow(placement.target, wanted);
      return around === undefined
        ? []
        : [{ source: placement.source, target: absolute(destination, around) }];
    }),
  );
  const room = Math.max(MAX_MOVED - image.placements.length, 1);
  image.placements = [...image.placements, ...moved.slice(-room)];
  image.sources.push(...stage.sources);
  const seen = new Set(image.buildSteps.map(({ site }) => site.line));
  image.buildSteps.push(...stage.buildSteps.filter(({ site }) => !seen.has(site.line)));
}

/** What a COPY source names. One that is not committed is kept: it may be the output of a build. */
function inContext(project: Project, context: string, source: string): string[] {
  const path = resolvePath(context, source.replace(/^\/+/, '') || '.');
  if (path === undefined) return [];
  if (!/[*?[]/.test(fileNameOf(path)) || project.kindOf(folderOf(path)) !== 'folder') return [path];
  const glob = new Minimatch(fileNameOf(path), { dot: true });
  const { files, folders } = project.list(folderOf(path));
  const matches = [...files, ...folders].filter((other) => glob.match(fileNameOf(other)));
  return matches.length === 0 && /\.[jw]ar$/.test(path) ? [path] : matches;
}
