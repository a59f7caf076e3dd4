// The handler that a function names, against the files and the definitions of its code.
import type { Rule } from '../../api/index.js';
import { isSource } from '../../bind/layout.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { eachService } from '../../judge/units.js';
import type { Service } from '../../model/binding.js';
import type { Claim, Contract, Demand, Loss, Offer } from '../../model/contract.js';
import { doubt, doubtIf, withDoubts, type Doubt } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { childOf, extensionOf, isWithin, resolvePath } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { isIgnoredByGit } from '../../syntax/gitignore.js';
import { isLookedUpByName, mayDefine } from './definitions.js';

const HANDLER_MISSING: Rule = {
  id: 'handler-missing',
  level: 'error',
  summary: "A function's handler names a file or a definition that its code does not have.",
  help: 'The function deploys, and then fails at every call because its runtime cannot load the handler. Point the handler at the new name, or keep the old name in the code.',
};

/** `datadog_lambda.handler.handler` comes from a layer, and `dist/index.handler` from a bundler. */
const UNSEEN_HANDLER = doubt('unseen-handler', 0.6, 'a build, a layer or a package may provide the handler');

export const handlers: Contract<Service> = {
  kind: 'handlers',
  rules: [HANDLER_MISSING],
  doubts: [UNSEEN_HANDLER],
  units: eachService,
  offers(service, { project }): Offer[] {
    const [name, entry] = [handlerOf(service), entryOf(service)];
    if (name === undefined || !entry || !project.ask(mayDefine, entry)) return [];
    const site = { path: entry.path, line: 1 };
    return [{ keys: [name], id: fileId(entry.path), name, site, doubts: service.binding.doubts }];
  },
  demands(service, { project }): Demand[] {
    const { id, runs, site } = service.deployment;
    const name = handlerOf(service);
    const at = runs.bundle?.site ?? site;
    const demand = (text: string): Demand => ({
      keys: [text],
      identity: text,
      slot: 'handler',
      name: text,
      need: 'required',
      site: at,
      consumer: id,
    });
    if (name?.endsWith('.go')) return lacksSource(service, project) ? [demand(name)] : [];
    // Code that was found, but in a compiled language, has no name to look up.
    if (name === undefined || (!entryOf(service) && service.binding.scope?.entries.length)) return [];
    const openings = isNamedOutright(service) ? [] : [{ site: at, reason: UNSEEN_HANDLER.message }];
    return [{ ...demand(name), openings }];
  },
  lost(loss) {
    if (isPackagedUnseen(loss, loss.comparison.head.project)) return [];
    const finding = lossFinding(loss, wordingOf(loss, loss.lost.site.path));
    return [withDoubts(inDeployment(finding, loss), ...doubtsAbout(loss))];
  },
  missing(lack) {
    const { path } = entryOf(lack.now) ?? {};
    const finding = lackFinding(lack, wordingOf(lack, lack.demand.name), fileId(path ?? lack.demand.name));
    if (path === undefined) return [inDeployment(finding, lack)];
    finding.locations.push({ role: 'provider', path, line: 1 });
    return [withDoubts(inDeployment(finding, lack), ...lack.now.binding.doubts)];
  },
};

function handlerOf({ deployment }: Service): string | undefined {
  const { handler, isWhole } = deployment.runs.bundle ?? {};
  return isWhole || deployment.runs.image !== undefined || handler?.includes('*') ? undefined : handler;
}

function entryOf({ binding }: Service): { path: string; symbol: string } | undefined {
  const { path, symbol } = binding.scope?.entries[0] ?? {};
  return path !== undefined && symbol !== undefined && isLookedUpByName(path) ? { path, symbol } : undefined;
}

/** A build plugin takes a Go source file for the handler, as in `join/main.go`, so that file must be there. */
function lacksSource({ deployment: { runs } }: Service, project: Project): boolean {
  const { handler = '', paths = [] } = runs.bundle ?? {};
  const files = [runs.folder, ...paths].flatMap((root) => resolvePath(root, handler) ?? []);
  return files.length > 0 && !files.some((file) => project.kindOf(file) ?? isIgnoredByGit(project, file));
}

/** The handler's file lies just where it says, as `api/app.py` does for `app.handler` in `api`. */
function isNamedOutright(service: Service): boolean {
  const { path } = entryOf(service) ?? {};
  const { handler = '', paths = [] } = service.deployment.runs.bundle ?? {};
  if (path === undefined) return false;
  const module = handler.slice(0, Math.max(handler.lastIndexOf('.'), 0));
  const files = [module, module.replaceAll('.', '/')].map((stem) => stem + extensionOf(path));
  return paths.some((root) => root === path || files.some((file) => resolvePath(root, file) === path));
}

/** The function is now made from something that no commit holds, such as a build's output. */
function isPackagedUnseen({ before, now }: Loss<Service>, project: Project): boolean {
  const [former = [], paths = []] = [before, now].map(({ deployment }) => deployment.runs.bundle?.paths);
  const isUnseen = (path: string): boolean =>
    !project.kindOf(path) && (!former.includes(path) || isIgnoredByGit(project, path));
  const isInView = entryOf(now)?.path === entryOf(before)?.path && former.join() === paths.join();
  return !isInView && (paths.length === 0 || paths.some(isUnseen));
}

/** A definition that leaves the handler's own file is surely lost. A file that is not found may be made some other way. */
function doubtsAbout({ before, now, lost, isRepointed, comparison }: Loss<Service>): Doubt[] {
  const { path } = entryOf(now) ?? {};
  if (path === lost.site.path || isNamedOutright(now)) return now.binding.doubts;
  const roots = now.deployment.runs.bundle?.paths ?? [];
  const isBuildFile = (file: string): boolean =>
    (!isSource(file) || file.includes('config')) && roots.some((root) => isWithin(file, root));
  const mayBeRebuilt =
    extensionOf(lost.site.path) !== '.py' && [...comparison.changedPaths].some(isBuildFile);
  return doubtIf(isRepointed || !isNamedOutright(before) || mayBeRebuilt, UNSEEN_HANDLER);
}

function wordingOf({ demand, now }: Claim<Service>, formerFile: string): Wording {
  const entry = entryOf(now);
  const lack = entry ? `${entry.path} does not define \`${entry.symbol}\`` : 'its code has no such file';
  return {
    rule: HANDLER_MISSING,
    message: `${now.deployment.label} has the handler \`${demand.name}\`, but ${lack}.`,
    remedy: `Update the handler in ${demand.site.path}, or define it in ${entry?.path ?? formerFile}.`,
  };
}

function inDeployment(finding: Candidate, { demand, now }: Claim<Service>): Candidate {
  const [root = ''] = now.deployment.runs.bundle?.paths ?? [];
  return { ...finding, key: childOf(root, demand.name), deployments: [now.deployment.label] };
}
