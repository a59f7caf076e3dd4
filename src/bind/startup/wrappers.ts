// Programs that only prepare the way for the command that they are given.
import type { Site } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { valueOf } from '../../model/value.js';
import { afterOptions } from '../../syntax/shell/options.js';
import { isLiteral } from '../../syntax/shell/words.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { isInterpreter, isPython } from './interpreters.js';
import type { Launch, Trace } from './trace.js';

interface Wrapper {
  /** The word that must come first, as in `poetry run`. */
  verb?: string;
  /** Its options that take the next word. */
  valued?: RegExp;
  /** How many words of its own come before the command. */
  operands?: number;
  /** The command comes after `--`, if there is one at all. */
  separated?: boolean;
  /** It adds variables that the repository does not show. */
  injects?: boolean;
}

const PLAIN: Wrapper = {};
const WAITS: Wrapper = { separated: true };
const INJECTS: Wrapper = { injects: true };

const WRAPPERS: Record<string, Wrapper> = {
  exec: PLAIN,
  command: PLAIN,
  time: PLAIN,
  nohup: PLAIN,
  tini: { valued: /^-[pe]$/ },
  'tini-static': { valued: /^-[pe]$/ },
  'dumb-init': { valued: /^(-r|--rewrite)$/ },
  catatonit: PLAIN,
  env: { valued: /^-[uC]$/ },
  'cross-env': PLAIN,
  nice: { valued: /^-n$/ },
  sudo: { valued: /^-[ug]$/ },
  runuser: { valued: /^-[ug]$/ },
  gosu: { operands: 1 },
  'su-exec': { operands: 1 },
  's6-setuidgid': { operands: 1 },
  timeout: { valued: /^-[sk]$/, operands: 1 },
  'wait-for-it': WAITS,
  'wait-for': WAITS,
  dockerize: { valued: /^--?(template|wait[\w-]*|timeout|stdout|stderr|delims)$/ },
  npx: { valued: /^(-p|--package)$/ },
  bundle: { verb: 'exec' },
  poetry: { verb: 'run' },
  pipenv: { verb: 'run' },
  pdm: { verb: 'run' },
  uv: { verb: 'run', valued: /^--(with|project|package|extra|group|python)$/ },
  'ddtrace-run': PLAIN,
  'newrelic-admin': { verb: 'run-program' },
  'opentelemetry-instrument': { valued: /^--[a-z_]+$/ },
  chamber: { verb: 'exec', separated: true, injects: true },
  doppler: { verb: 'run', separated: true, injects: true },
  infisical: { verb: 'run', separated: true, injects: true },
  dotenvx: { verb: 'run', separated: true, injects: true },
  op: { verb: 'run', separated: true, injects: true },
  berglas: { verb: 'exec', separated: true, injects: true },
  sops: { verb: 'exec-env', operands: 1, injects: true },
  dotenv: { valued: /^-[efc]$/, injects: true },
  'env-cmd': { valued: /^-[fe]$/, injects: true },
  envdir: { operands: 1, injects: true },
  envconsul: { valued: /^-(config|secret|prefix)$/, injects: true },
  summon: { valued: /^-[pfe]$/, injects: true },
  vaultenv: INJECTS,
  'vault-env': INJECTS,
  'ssm-env': INJECTS,
  'aws-env': INJECTS,
  'secrets-init': INJECTS,
};

/** The command inside, where this one only wraps it. What it sets on the way goes into the trace. */
export function wrapped(trace: Trace, { words, site }: Launch, program: string): string[] | undefined {
  const [first = '', ...args] = words;
  if (takeAssignment(trace, first, site)) return args;
  if (program === 'eval') return ['sh', '-c', args.join(' ')];
  if (isPython(program) && args[0] === '-m' && isInterpreter(args[1] ?? '')) return args.slice(1);
  const wrapper = wrapperOf(program, args);
  if (wrapper?.injects === true || args.some((word) => word.startsWith('--env-file'))) {
    trace.openings.push({ site, reason: `\`${program}\` adds variables when the container starts` });
  }
  return wrapper && unwrap(wrapper, args);
}

/** Whether a word is `NAME=value`. */
function takeAssignment(trace: Trace, word: string, site: Site): boolean {
  const [, name, text = ''] = /^([A-Za-z_]\w*)=(.*)/s.exec(word) ?? [];
  if (name === undefined) return false;
  const isHandedOn = text === `\${${name}}`;
  if (!isHandedOn) trace.supplies.push({ name, site, value: isLiteral(text) ? valueOf(text) : undefined });
  return true;
}

function wrapperOf(program: string, args: string[]): Wrapper | undefined {
  // As in `env $(cat secrets) serve`.
  if (program === 'env' && args[0] === UNKNOWN) return { operands: 1, injects: true };
  const wrapper = lookup(WRAPPERS, program.replace(/\.sh$/, ''));
  return wrapper?.verb === undefined || wrapper.verb === args[0] ? wrapper : undefined;
}

/** The command that a wrapper runs, with any `NAME=value` still in front of it. */
function unwrap({ verb, valued, operands = 0, separated }: Wrapper, args: string[]): string[] {
  if (separated) return args.includes('--') ? args.slice(args.indexOf('--') + 1) : [];
  return afterOptions(args.slice(verb === undefined ? 0 : 1), valued).slice(operands);
}
