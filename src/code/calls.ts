// The calls that code makes: in one file, for a parser, or in all that a service runs.
import type { SourceFile } from '../api/index.js';
import type { ApiCall, CallPattern } from '../model/call.js';
import { isDefined, uniqueBy } from '../model/collections.js';
import { defineQuery, type Facts, type Parser, type Project } from '../model/project.js';
import type { CodeScope } from '../model/read.js';
import { formatSite } from '../model/site.js';
import { callsOfFile, type FoundRead } from './evaluate/file-usage.js';
import { traceCalls } from './evaluate/trace.js';
import type { Watch } from './evaluate/watch.js';
import { languageOf } from './languages/registry.js';
import type { Expr } from './lower/program.js';
import { wholeProgramParser } from './parser.js';
import { reachOf } from './reach/reach.js';
import { asPlacedIn, asRunIn } from './usage.js';

/** The calls of a file taken alone. Their literals are whole, so a parser must not keep one that may be secret. */
export function callsIn(file: SourceFile, pattern: CallPattern): ApiCall[] {
  return asCalls(find(projectOf(file), file.path, pattern, false));
}

/** The calls that the code in a scope gets to, with their conditions. A literal that may be secret is unknown. */
export function callsOf(project: Project, scope: CodeScope, pattern: CallPattern): ApiCall[] {
  const reach = reachOf(project, scope);
  const [parser, sources] = [hintParser(pattern), reach.files.filter(languageOf)];
  project.preload(parser, sources);
  const found = sources
    .filter((path) => project.facts(parser, path))
    .flatMap((path) => project.ask(fileCalls, { path, pattern }));
  return asCalls(asRunIn(project, reach, found).map((call) => asPlacedIn(reach, call)));
}

/** The same, with the arguments that reach them from where the scope's program starts. Ask from within a query. */
export function tracedCallsOf(project: Project, scope: CodeScope, pattern: CallPattern): ApiCall[] {
  const loaded = callsOf(project, scope, pattern);
  const reach = reachOf(project, scope);
  const hinted = reach.files.filter((path) => languageOf(path) && project.facts(hintParser(pattern), path));
  if (hinted.length === 0) return [];
  const programOf = (path: string): Expr | undefined => project.facts(wholeProgramParser, path)?.program;
  const watch = { ...watchFor(project, pattern, true), programOf };
  const running = hinted.filter((path) => !reach.aside.has(path));
  // A file that holds several handlers wraps them all as it loads.
  const traced = (scope.entries.length > 0 ? traceCalls(project, scope.entries, running, watch) : []).filter(
    ({ site, path }) => reach.runs({ name: path, need: 'required', site, eager: false }),
  );
  const places = new Set(traced.map(({ site }) => formatSite(site)));
  const others = loaded.filter(({ site }) => !places.has(formatSite(site)));
  return [...traced, ...others.map((call) => ({ ...call, isUntraced: true }))];
}

const fileCalls = defineQuery(
  'code-api-calls',
  (project, { path, pattern }: { path: string; pattern: CallPattern }) => find(project, path, pattern, true),
);

function hintParser({ hint }: CallPattern): Parser {
  return {
    name: `hint ${hint}`,
    matches: () => false,
    parse: ({ text }) => (new RegExp(hint).test(text) ? {} : undefined),
  };
}

function find(project: Project, path: string, pattern: CallPattern, hidesSecrets: boolean): FoundRead[] {
  if (!project.facts(hintParser(pattern), path)) return [];
  return callsOfFile(project, path, watchFor(project, pattern, hidesSecrets));
}

function watchFor(project: Project, pattern: CallPattern, hidesSecrets: boolean): Watch {
  const hint = hintParser(pattern);
  return {
    callee: new RegExp(pattern.callee),
    key: pattern.key === undefined ? undefined : new RegExp(pattern.key, 'i'),
    naming: pattern.naming === undefined ? undefined : new RegExp(pattern.naming),
    programOf: (file, urgently) =>
      urgently || project.facts(hint, file) ? project.facts(wholeProgramParser, file)?.program : undefined,
    hidesSecrets,
    passedOver: new Set(),
    seen: [],
  };
}

function asCalls(found: FoundRead[]): ApiCall[] {
  const calls = found.map(({ call, site, onlyIf, doubts }) => call && { ...call, site, onlyIf, doubts });
  return uniqueBy(calls.filter(isDefined), (call) => JSON.stringify(call));
}

/** A repository that holds nothing else. */
function projectOf(file: SourceFile): Project {
  const parsed = new Map<string, Facts | undefined>();
  const project: Project = {
    facts<F extends Facts>(parser: Parser<F>, path: string) {
      if (path !== file.path) return undefined;
      if (!parsed.has(parser.name)) parsed.set(parser.name, parser.parse(file));
      return parsed.get(parser.name) as F | undefined;
    },
    linkers: [],
    preload: () => undefined,
    failure: () => undefined,
    filesOf: () => [],
    kindOf: () => undefined,
    list: () => ({ files: [], folders: [], pointers: [] }),
    filesUnder: () => [],
    includes: () => false,
    ask: (query, argument) => query.run(project, argument),
  };
  return project;
}
