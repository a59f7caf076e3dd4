// What things are called: in the library, whichever language imports it, and in CloudFormation.
import { createHash } from 'node:crypto';
import { joinedText, piecesOf } from '../../../../code/evaluate/concrete/values.js';
import { constant, textOf, UNKNOWN, type Val } from '../../../../code/evaluate/values.js';
import { patternOfParts } from '../../../../model/phrase.js';
import { camelCase, enclosing, lineOf, prop, type Construct } from './construct.js';

const LIBRARY = /^(?:aws-cdk-lib|@aws-cdk|aws_cdk|constructs)[./](.*)$/;
const MAX_READABLE = 240;

/** `aws_cdk.aws_lambda.Code.from_asset` is `lambda.Code.fromAsset`. Undefined outside the library. */
export function libraryName(path: string): string | undefined {
  const rest = LIBRARY.exec(path)?.[1];
  if (rest === undefined) return undefined;
  const [first = '', ...others] = rest.split('.');
  const module = first.replaceAll('_', '-').replace(/^aws-|-alpha$|\/.*/g, '');
  return (/^[A-Z]/.test(first) ? ['core', first] : [module]).concat(others.map(camelCase)).join('.');
}

/** The library's name for the call that a value is the result of, without its brackets. */
export function makerOf(val: Val | undefined): string | undefined {
  return val?.kind === 'unknown' && val.path.endsWith('()') ? libraryName(val.path.slice(0, -2)) : undefined;
}

/** A text with `*` for what is not known. */
export function patternOf(val: Val | undefined): string {
  return patternOfParts(
    piecesOf(val ?? UNKNOWN).map((piece) => (piece.kind === 'constant' ? String(piece.value) : '*')),
  );
}

export function stackNameOf(stack: Construct): Val {
  const outer = enclosing(stack.scope, 'stack');
  if (outer && stack.type === 'core.NestedStack') {
    return joinedText([stackNameOf(outer), constant(`/${pathOf(stack)}`)]);
  }
  const stage = enclosing(stack, 'stage');
  const prefix = stage ? [given(stage, 'stageName') ?? stage.id ?? UNKNOWN, constant('-')] : [];
  const line = lineOf(stack);
  const ids = line.slice(stage ? line.indexOf(stage) + 1 : 0).flatMap(({ id }) => id ?? []);
  const own = ids.length > 1 ? constant(uniqueName(ids.map(patternOf))) : (stack.id ?? UNKNOWN);
  return given(stack, 'stackName') ?? joinedText([...prefix, own]);
}

/** Props that cannot be seen are taken not to name it: a name that is never seen cannot be seen to change. */
function given({ props }: Construct, key: string): Val | undefined {
  return prop(
    props.filter((entry) => entry.key === key),
    key,
  );
}

function idsBelowStack(construct: Construct): string[] {
  const line = lineOf(construct);
  const stack = line.slice(0, -1).findLastIndex(({ kind }) => kind === 'stack');
  return line.slice(stack + 1).flatMap(({ id }) => (id ? patternOf(id).replaceAll('/', '--') : []));
}

/** Where a construct is within its stack. */
export function pathOf(construct: Construct): string {
  return idsBelowStack(construct).join('/');
}

/** The id that CloudFormation knows a construct's resource by. It is worked out, since a refactoring may pin it. */
export function logicalIdOf(construct: Construct): string {
  if (enclosing(construct, 'stack')?.isOverridden) return `${uniqueName(idsBelowStack(construct))}*`;
  if (construct.logicalId) return textOf(construct.logicalId) ?? '*';
  return uniqueName([...idsBelowStack(construct), ...(construct.type.includes('.Cfn') ? [] : ['Resource'])]);
}

function uniqueName(path: string[]): string {
  const ids = path.filter((id) => id !== 'Default');
  const plain = (id: string): string => id.replace(/[^A-Za-z\d*]/g, '');
  if (ids.length === 1) return plain(ids.join());
  const shown: string[] = [];
  for (const id of ids) if (!shown.at(-1)?.endsWith(id)) shown.push(id);
  const readable = shown
    .filter((id) => id !== 'Resource')
    .map(plain)
    .join('')
    .slice(0, MAX_READABLE);
  const hash = createHash('md5').update(ids.join('/')).digest('hex').slice(0, 8).toUpperCase();
  return (readable + (ids.join().includes('*') ? '*' : hash)).replace(/\*+/g, '*');
}
