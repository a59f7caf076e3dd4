// The routes that one source file declares. The common frameworks all write them in a few shapes.
import { digest } from '../../model/digest.js';
import type { Facts, Parser } from '../../model/project.js';
import { looksSecret } from '../../model/secrets.js';
import { lineCounter } from '../../syntax/lines.js';

export interface Route {
  path: string;
  /** The variable of the router or the list that it is added to. */
  owner: string;
  line: number;
}

/** `app.use("/api", target)`: the routes of `target` are served below `path`. */
export interface Mount extends Route {
  target: string;
}

export interface RouteFacts extends Facts {
  routes: Route[];
  mounts: Mount[];
  /** The prefix that a router is made with. */
  prefixes: Route[];
  /** What may serve paths that are not seen: a library's name, or a route whose path is computed. */
  unseen: { name: string; line: number }[];
  /** Digests of all its literals that look like paths. */
  mentions: string[];
}

/** The owner of routes that annotations declare. A global prefix is a mount of it. */
export const ANNOTATED = '@';

const TEXT = String.raw`[rf]?["'\x60]([^"'\x60\n]{0,200})["'\x60]`;
const pattern = (source: string): RegExp => new RegExp(source.replaceAll('TEXT', TEXT), 'g');

const VERBS =
  'get|all|any|head|route|api_route|add_(?:api_)?route|add_url_rule|add_get|GET|Any|HEAD|Get|All|Handle(?:Func)?|Path|MapGet|MapHealthChecks';
const METHOD = pattern(
  String.raw`(@?)\b(\w+)(?:\(\))?\s*\.(?:${VERBS})\(\s*(?:path=)?(?:TEXT|([A-Za-z_][\w.]*))\s*([,)+])`,
);
const LISTED = pattern(
  String.raw`(?<![\w.])(?:Route|path|re_path|url)\(\s*TEXT\s*,\s*(?:(include)\(\s*\(?\s*["']?([\w.]+))?`,
);
const BLOCK = pattern(String.raw`(?<![\w.])(?:get|route)\(TEXT\)\s*\{`);
const COMPARED = pattern(String.raw`(?:\b(?:url|path|pathname|Path)\s*===?\s*|\bcase |\burl:\s*)TEXT`);
const ANNOTATION = pattern(
  String.raw`@(GetMapping|RequestMapping|Path|Controller|Get|All)\b(?:\(\s*(?:(?:value|path)\s*[=:]\s*)?[{[]?\s*(?:path:\s*)?(?:TEXT|([A-Z][\w.]*))?)?`,
);
const OWN_PREFIX = pattern(
  String.raw`\b(\w+)\s*:?=\s*(?:new )?(?:(\w+)\.(?:Group|PathPrefix|MapGroup)\(\s*|[\w.]*(?:Router|Blueprint)\([^()]{0,300}?prefix\s*[=:]\s*)TEXT`,
);
const MOUNT_AFTER = pattern(
  String.raw`(?:\b(\w+)\.(?:use|mount|Mount|Route)|(?<![\w.])Mount)\(\s*TEXT\s*,\s*(?:\w+\s*=\s*)?(?:[\w.]+(?:\([^()]*\))?\s*,\s*(?=[\w.]+\s*\)))*([\w.]*)`,
);
const MOUNT_BEFORE = pattern(
  String.raw`\b(\w+)\.(?:include_router|register_blueprint|register|use)\(\s*([A-Za-z_][\w.]*)(?:[^()]{0,300}?prefix\s*[=:]\s*(?:TEXT|(\w)))?`,
);
const GLOBAL_PREFIX = pattern(String.raw`\.setGlobalPrefix\(\s*TEXT\s*(,)?`);
const CONSTANT = pattern(String.raw`\b(\w+)(?:\s*:\s*\w+)?\s*:?=\s*TEXT`);
const ASSIGNED_LIST = /^[ \t]*(\w+)(?:(?::[^=\n]*| *\+?)=\s*\[|\.(?:extend|append)\()/gm;
const LIBRARY =
  /^[ \t]*(?:import|from|const|"|\w+ ").{0,200}?([\w@/.-]{0,80}(?:health|terminus|lightship|actuator|probe|static)[\w/.-]{0,80})/gim;
const COMMENT_LINE = /^[ \t]*(?:#|\/\/|\/?\*).*|"""[^]*?"""/gm;
const ROUTER_NAME = /app|rout|mux|server|^[re]$|^http$/i;
const HINT =
  /["'`]\/|urlpatterns|@(?:Get|Controller|Path|RequestMapping)|include_router|register_blueprint|\.use\(|setGlobalPrefix|health/i;

export const routesParser: Parser<RouteFacts> = {
  name: 'routes',
  matches: () => false,
  parse({ text: written }) {
    if (!HINT.test(written)) return undefined;
    const text = written.replace(COMMENT_LINE, (comment) => comment.replace(/[^\n]/g, ''));
    const constants = new Map([...text.matchAll(CONSTANT)].map(([, name = '', value = '']) => [name, value]));
    const facts: RouteFacts = { routes: [], mounts: [], prefixes: [], unseen: [], mentions: [] };
    for (const read of [readMethods, readBlocks, readLists, readAnnotations, readPrefixes, readMounts]) {
      read({ text, constants, facts });
    }
    for (const [{ 1: name = '' }, line] of matchesOf(LIBRARY, text)) facts.unseen.push({ name, line });
    facts.mentions = [...new Set(text.match(/(?<=["'`])\/[\w/.-]{1,80}(?=["'`])/g))]
      .filter((path) => !looksSecret(path))
      .map(digest);
    facts.routes = facts.routes.filter(({ path }) => !looksSecret(path));
    return facts;
  },
};

interface Reading {
  text: string;
  constants: Map<string, string>;
  facts: RouteFacts;
}

function matchesOf(expression: RegExp, text: string): [RegExpExecArray, number][] {
  const lineAt = lineCounter(text);
  return [...text.matchAll(expression)].map((match) => [match, lineAt(match.index)]);
}

function readMethods({ text, constants, facts }: Reading): void {
  for (const [match, line] of matchesOf(METHOD, text).filter(([one]) => !isRequest(one))) {
    const [whole, decorator, owner = '', literal, name = '', next] = match;
    const path = next === '+' ? undefined : (literal ?? constants.get(name))?.replace(/^(?:GET|HEAD) /, '');
    const isRouter = decorator === '@' || ROUTER_NAME.test(owner);
    if (path === undefined) {
      if (isRouter) facts.unseen.push({ name: `the route at ${name || 'a computed path'}`, line });
    } else if ((isRouter ? /^\/|^\*?$/ : /^\//).test(path)) {
      // To Go's own router, a closing slash means all that lies below.
      facts.routes.push({ path: whole.includes('.Handle') ? path.replace(/\/$/, '/*') : path, owner, line });
    }
  }
}

/** `client.get("/health")` asks, and has no handler after the path. */
function isRequest({ 0: whole, 1: decorator, 5: next }: RegExpExecArray): boolean {
  return !decorator && next === ')' && !/\.(?:route|Path|MapHealthChecks)\(/.test(whole);
}

/** Ktor's blocks, and a server with no router that compares the path itself. */
function readBlocks({ text, facts }: Reading): void {
  for (const [[, path = ''], line] of [...matchesOf(BLOCK, text), ...matchesOf(COMPARED, text)]) {
    if (path.startsWith('/')) facts.routes.push({ path, owner: '', line });
  }
}

/** Starlette's and Django's lists of routes. */
function readLists({ text, facts }: Reading): void {
  const lists = matchesOf(ASSIGNED_LIST, text);
  for (const [[whole, written = '', include, target = ''], line] of matchesOf(LISTED, text)) {
    const owner = lists.findLast(([, start]) => start <= line)?.[0][1] ?? '';
    const isOpenEnded = /^(?:re_path|url)/.test(whole) && !written.endsWith('$') && !include;
    const path =
      written.replace(/^\^|\$$|\?(?=\$?$)/g, '').replace(/\(.{0,200}\)|\.[*+]/, '*') +
      (isOpenEnded ? '*' : '');
    // The default router of Django REST framework lists its endpoints at its root.
    if (!include || (target.endsWith('router.urls') && text.includes('DefaultRouter'))) {
      facts.routes.push({ path, owner, line });
    } else facts.mounts.push({ path, owner, target, line });
  }
}

/** An annotation on a class is the prefix of those on its methods. */
function readAnnotations({ text, constants, facts }: Reading): void {
  let prefix = '';
  for (const [{ 1: kind, 2: literal, 3: name, index }, line] of matchesOf(ANNOTATION, text)) {
    const path = name === undefined ? (literal ?? '') : (constants.get(name) ?? '*');
    const following = text.slice(index, index + 600).replace(/@\w+(?:\((?:[^()]|\([^()]*\))*\))?/g, '');
    if (/^[\w\s]*\b(?:class|interface)\b/.test(following)) {
      prefix = kind === 'Controller' ? path || prefix : path;
    } else facts.routes.push({ path: `${prefix}/${path}`, owner: ANNOTATED, line });
  }
}

function readPrefixes({ text, facts: { mounts, prefixes } }: Reading): void {
  for (const [[, target = '', owner = '', path = ''], line] of matchesOf(OWN_PREFIX, text)) {
    if (owner === '') prefixes.push({ path, owner: target, line });
    else mounts.push({ path, owner, target, line });
  }
}

function readMounts({ text, facts: { mounts } }: Reading): void {
  for (const [[, owner = '', path = '', target = ''], line] of matchesOf(MOUNT_AFTER, text)) {
    mounts.push({ path, owner, target, line });
  }
  for (const [[, owner = '', target = '', path = '', computed], line] of matchesOf(MOUNT_BEFORE, text)) {
    mounts.push({ path: computed ? '*' : path, owner, target, line });
  }
  for (const [[, path = '', options], line] of matchesOf(GLOBAL_PREFIX, text)) {
    // Its options may leave some routes out.
    for (const one of options ? [path, ''] : [path]) {
      mounts.push({ path: one, owner: '', target: ANNOTATED, line });
    }
  }
}
