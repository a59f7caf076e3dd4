import { DockerfileParser, JSONInstruction, PropertyInstruction, type Instruction } from 'dockerfile-ast';
import { ParseError } from '../../model/errors.js';
import { fileNameOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';
import { withoutSecrets } from '../../model/secrets.js';
import { valueOf, type Value } from '../../model/value.js';
import { keepsText } from '../../syntax/shell/secrecy.js';

export interface DockerfileFacts extends Facts {
  /** The ARGs before the first FROM. */
  args: Assignment[];
  stages: Stage[];
}

/** Text is as written: variables in it are expanded when the build arguments are known. */
export interface Stage {
  name?: string;
  base: string;
  line: number;
  directives: Directive[];
}

export type Directive = Assignment | Copy | Invocation | { kind: 'workdir'; path: string; line: number };

export interface Assignment {
  kind: 'arg' | 'env';
  name: string;
  line: number;
  /** Absent where there is no value, or it may be a secret. */
  text?: string;
  /** Present where the value is a literal. */
  value?: Value;
}

export interface Copy {
  kind: 'copy';
  sources: string[];
  target: string;
  from?: string;
  line: number;
}

export interface Invocation {
  kind: 'run' | 'cmd' | 'entrypoint';
  /** The shell form is spelt out as `sh -c TEXT`. */
  words: string[];
  line: number;
}

const FILE_NAME = /^(?:(?:docker|container)file(?:[._-].+)?|.+[._-](?:docker|container)file)$/i;
const NOT_A_DOCKERFILE = /\.(dockerignore|md|txt|json|ya?ml|[jt]s|go|py|rb|rs|java|sh|j2|tm?pl|template)$/;
/** Only a RUN that may compile or move the program is worth keeping. */
const MAY_BUILD = /\b(go|cargo|dotnet|mvnw?|gradlew?|turbo|nx|pnpm|yarn|npm)\b/;

/** Playing a Dockerfile through takes quadratic time at worst. */
const MAX_INSTRUCTIONS = 2000;

export const dockerfileParser: Parser<DockerfileFacts> = {
  name: 'dockerfile',
  matches: (path) => FILE_NAME.test(fileNameOf(path)) && !NOT_A_DOCKERFILE.test(path),
  parse({ text }) {
    const facts: DockerfileFacts = { args: [], stages: [] };
    const instructions = DockerfileParser.parse(text).getInstructions();
    if (instructions.length > MAX_INSTRUCTIONS) {
      throw new ParseError(`has more than ${MAX_INSTRUCTIONS} instructions`);
    }
    for (const instruction of instructions) {
      const stage = facts.stages.at(-1);
      if (instruction.getKeyword() === 'FROM') facts.stages.push(stageOf(instruction));
      else if (stage) stage.directives.push(...directivesOf(instruction));
      else if (instruction.getKeyword() === 'ARG') facts.args.push(...assignmentsOf('arg', instruction));
    }
    return facts.stages.length > 0 ? facts : undefined;
  },
};

function lineOf(instruction: Instruction): number {
  return instruction.getRange().start.line + 1;
}

function stageOf(instruction: Instruction): Stage {
  const [base = '', , name] = argumentsOf(instruction).filter((word) => !word.startsWith('--'));
  return { name: name?.toLowerCase(), base, line: lineOf(instruction), directives: [] };
}

function directivesOf(instruction: Instruction): Directive[] {
  switch (instruction.getKeyword()) {
    case 'ARG':
      return assignmentsOf('arg', instruction);
    case 'ENV':
      return assignmentsOf('env', instruction);
    case 'WORKDIR':
      return [{ kind: 'workdir', path: argumentsOf(instruction).join(' '), line: lineOf(instruction) }];
    case 'ADD':
    case 'COPY':
      return copiesOf(instruction);
    case 'CMD':
      return [invocationOf('cmd', instruction)];
    case 'ENTRYPOINT':
      return [invocationOf('entrypoint', instruction)];
    case 'RUN': {
      const mayBuild = MAY_BUILD.test(instruction.getTextContent());
      return [...bindMountsOf(instruction), ...(mayBuild ? [invocationOf('run', instruction)] : [])];
    }
    default:
      return [];
  }
}

function assignmentsOf(kind: Assignment['kind'], instruction: Instruction): Assignment[] {
  if (!(instruction instanceof PropertyInstruction)) return [];
  return instruction.getProperties().map((property) => {
    const name = property.getName();
    const text = property.getValue() ?? undefined;
    return {
      kind,
      name,
      line: property.getNameRange().start.line + 1,
      text: text !== undefined && keepsText(name, text) ? text : undefined,
      value: text === undefined || text.includes('$') ? undefined : valueOf(text),
    };
  });
}

function copiesOf(instruction: Instruction): Copy[] {
  const words = execFormOf(instruction) ?? argumentsOf(instruction);
  const target = words.at(-1);
  const sources = words.slice(0, -1).filter((source) => !source.startsWith('<<') && !source.includes('://'));
  if (target === undefined || sources.length === 0) return [];
  const [from] = flagsOf(instruction, 'from');
  return [{ kind: 'copy', sources, target, from, line: lineOf(instruction) }];
}

/** A bind mount of a RUN takes part in the build as a copy does. */
function bindMountsOf(instruction: Instruction): Copy[] {
  return flagsOf(instruction, 'mount').flatMap((mount): Copy[] => {
    const options = new Map(
      mount.split(',').map((option) => option.split('=') as [string, string | undefined]),
    );
    const target = options.get('target') ?? options.get('dst') ?? options.get('destination');
    if ((options.get('type') ?? 'bind') !== 'bind' || target === undefined) return [];
    const sources = [options.get('source') ?? options.get('src') ?? '.'];
    const from = options.get('from');
    return [{ kind: 'copy', sources, target, from, line: lineOf(instruction) }];
  });
}

function invocationOf(kind: Invocation['kind'], instruction: Instruction): Invocation {
  const words = execFormOf(instruction) ?? ['sh', '-c', instruction.getArgumentsContent() ?? ''];
  return { kind, words: withoutSecrets(words), line: lineOf(instruction) };
}

function execFormOf(instruction: Instruction): string[] | undefined {
  if (!(instruction instanceof JSONInstruction) || !instruction.getClosingBracket()) return undefined;
  try {
    return (JSON.parse(instruction.getArgumentsContent() ?? '') as unknown[]).map(String);
  } catch {
    // Docker takes anything that is not valid JSON as the shell form.
    return undefined;
  }
}

function argumentsOf(instruction: Instruction): string[] {
  return instruction.getArguments().map((word) => word.getValue().replace(/^(["'])(.*)\1$/, '$2'));
}

function flagsOf(instruction: Instruction, name: string): string[] {
  if (!(instruction instanceof JSONInstruction)) return [];
  return instruction
    .getFlags()
    .filter((flag) => flag.getName() === name)
    .map((flag) => flag.getValue() ?? '');
}
