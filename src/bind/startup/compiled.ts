// Which source a binary, a jar or an assembly was compiled from.
import { lookup } from '../../model/collections.js';
import { childOf, fileNameOf, folderOf, resolvePath } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { afterOptions, optionValues } from '../../syntax/shell/options.js';
import { inlineScript } from '../../syntax/shell/parser.js';
import { manifestParser } from '../builds/manifest.js';
import type { BuildStep } from '../image/contents.js';
import { absolute, sourcesOf } from '../image/files.js';
import { firstFile, only, packageOf, programFolders } from '../layout.js';
import { expanded, sourcesFor, type Launch, type Program, type Trace } from './trace.js';

type Found = Omit<Program, 'site'> | undefined;

const GO_VALUED = /^--?(o|ldflags|gcflags|asmflags|tags|mod|installsuffix|buildmode|pkgdir|p)$/;

export function compiledProgram(trace: Trace, launch: Launch, program: string): Found {
  const args = launch.words.slice(1).map((word) => expanded(launch, word));
  if (program === 'java') return javaProgram(trace, launch, args);
  if (program === 'go') {
    return goPackage(
      trace.project,
      sourcesFor(trace, launch, afterOptions(args.slice(1), GO_VALUED)[0] ?? '.'),
    );
  }
  const name =
    program === 'dotnet'
      ? fileNameOf(args.find((word) => word.endsWith('.dll')) ?? '').slice(0, -4)
      : program;
  const isImagesOwn = launch.baked && launch.via.length === 0 && name === program;
  return (
    goProgram(trace, name) ?? namedProgram(trace, name) ?? (isImagesOwn ? mainGoProgram(trace) : undefined)
  );
}

function javaProgram(trace: Trace, launch: Launch, args: string[]): Found {
  const [jar] = optionValues(args, '-jar');
  const [source] = jar === undefined ? [] : sourcesFor(trace, launch, jar);
  const isOutput = source !== undefined && /(^|\/)(target|build)\//.test(source);
  return isOutput ? { folder: packageOf(trace.project, folderOf(source)) } : undefined;
}

/** The package of the `go build` that makes a binary of this name, or of the only one that there is. */
function goProgram({ project, image }: Trace, name: string): Found {
  const builds = image.buildSteps.flatMap(goBuilds);
  const build = builds.find(({ output }) => output === name) ?? only(builds.filter(({ isTest }) => !isTest));
  return build?.isTest ? { entries: [] } : build && goPackage(project, build.sources);
}

/** The Go program at the top of what the image is made from, as against the tools in folders of `cmd`. */
export function mainGoProgram({ project, image }: Trace): Found {
  const homes = image.sources.map((source) => (source.endsWith('.go') ? folderOf(source) : source));
  const [home] = homes.filter((folder) => project.kindOf(childOf(folder, 'main.go')));
  if (home !== undefined) return goPackage(project, [home]);
  return image.base === ''
    ? goPackage(
        project,
        homes.map((folder) => childOf(folder, 'cmd')),
      )
    : undefined;
}

function goBuilds(step: BuildStep): { output: string; sources: string[]; isTest: boolean }[] {
  const calls = step.words[1] === '-c' ? inlineScript(step.words[2] ?? '').calls : [step];
  let { workdir } = step;
  return calls.flatMap(({ words }) => {
    const [tool, verb = '', ...args] = words.map((word) => expanded(step, word));
    if (tool === 'cd') workdir = absolute(workdir, verb);
    if (tool !== 'go' || !['build', 'install', 'test'].includes(verb)) return [];
    const [target = '.'] = afterOptions(args, GO_VALUED);
    // A tool from elsewhere, as in `go install example.com/tool@latest`.
    if (target.includes('@')) return [];
    const path = absolute(workdir, target);
    const isTest = verb === 'test';
    const [output = isTest ? '' : path] = optionValues(args, '-o');
    return [{ output: fileNameOf(output), sources: sourcesOf(step.placements, path), isTest }];
  });
}

function goPackage(project: Project, sources: string[]): Found {
  const files = sources.flatMap((source) => (source.endsWith('.go') ? [source] : project.list(source).files));
  const entries = files.filter(
    (file) => file.endsWith('.go') && project.kindOf(file) && project.includes(file, folderOf(file)),
  );
  return entries.length > 0 ? { entries } : undefined;
}

/** A Go command, a Cargo binary or a .NET project of this name, among what the image is built from. */
function namedProgram({ project, image }: Trace, name: string): Found {
  const folders = image.sources.flatMap((source) => project.ask(programFolders, source));
  const commands = folders.filter((folder) => fileNameOf(folderOf(folder)) === 'cmd');
  // A binary is often named after its project and then its folder.
  const command =
    only(commands.filter((folder) => fileNameOf(folder) === name)) ??
    only(commands.filter((folder) => name.endsWith(`-${fileNameOf(folder)}`)));
  if (command !== undefined) return goPackage(project, [command]);
  const assembly = only(folders.filter((folder) => project.kindOf(childOf(folder, `${name}.csproj`))));
  if (assembly !== undefined) return { folder: assembly };
  const roots = [...folders, ...image.sources.map(folderOf)];
  const binary = firstFile(
    project,
    [...new Set(roots)].flatMap((folder) => cargoBinaries(project, folder, name)),
  );
  return binary === undefined ? undefined : { entries: [binary] };
}

function cargoBinaries(project: Project, folder: string, name: string): (string | undefined)[] {
  const manifest = project.facts(manifestParser, childOf(folder, 'Cargo.toml'));
  if (!manifest) return [];
  const declared =
    lookup(manifest.commands ?? {}, name) ?? (manifest.name === name ? 'src/main.rs' : undefined);
  const paths = declared === undefined ? [`src/bin/${name}.rs`, `src/bin/${name}/main.rs`] : [declared];
  return paths.map((path) => resolvePath(folder, path));
}
