// Functions and methods that mean the same in every language that has them.
import { invoke, type Invocation } from './calls.js';
import { viewOf } from './collections.js';
import { assuming, fail } from './guards.js';
import { asFlag, asTest, combine, equals, not, takesDefault } from './logic.js';
import { isEnvironment, memberOf } from './members.js';
import { settle } from './modules.js';
import { joinText } from './operations.js';
import { useAtOnce } from './uses.js';
import { CONFIGURED, constant, pathOf, textOf, UNKNOWN, type Val, type Variable } from './values.js';
import { asText, insistOn, isSet, withDefault } from './variables.js';

type Rule<Subject> = [pattern: RegExp, apply: (subject: Subject, call: Invocation) => Val | undefined];

function valuesOf({ args }: Invocation): Val[] {
  return args.map(({ value }) => value);
}

function insist(val: Val, { frame: { run } }: Invocation): Val {
  if (val.kind === 'variable') return insistOn(val, run);
  assuming(run, not(val), () => fail(run));
  return val;
}

/** The default may be computed by a function, which may as well fail. */
export function orElse(variable: Variable, call: Invocation): Val {
  const fallback = valuesOf(call).at(-1) ?? constant('');
  if (fallback.kind !== 'closure') return withDefault(variable, fallback);
  return withDefault(
    variable,
    assuming(call.frame.run, takesDefault(variable), () => invoke(fallback, undefined, call.frame)),
  );
}

const METHODS: Rule<Variable>[] = [
  [/^(unwrap|expect|orElseThrow)$/, insist],
  [/^(unwrap_or(_else|_default)?|or_?else|orElseGet|getOrElse|or|ifEmpty|ifBlank|orEmpty)$/i, orElse],
  [/^(is_?(empty|blank|none|err)|isNullOr\w+|(nil|blank|empty)\?)$/i, not],
  [/^(is_(ok|some)(_and)?|isPresent|ifPresent|isNot(Empty|Blank)|present\?|map_or|try|in\?)$/, asTest],
  [
    /^(equals(IgnoreCase)?|eq(_ignore_ascii_case)?|casecmp\?)$/i,
    (variable, call) => equals(variable, valuesOf(call)[0] ?? UNKNOWN),
  ],
  [/^(toBoolean|toBool)$/, asFlag],
  [/^(to_s|to_i|to_f)$/, asText],
  [/^(presence|toIntOrNull|map|filter|takeIf)$/, (variable) => variable],
];

/** Methods that leave a value as good as it was, for testing it. */
const TIDIES =
  /^(to_?)?(lower|upper)(_?case)?(Invariant)?$|^(trim|strip|downcase|upcase|casefold|toString|toInt|split|replace(All)?|[lr]strip)$/i;

export function callOnVariable(variable: Variable, call: Invocation, safe: boolean | undefined): Val {
  const { name, frame } = call;
  const result = METHODS.find(([pattern]) => pattern.test(name))?.[1](variable, call);
  if (result) return result;
  if (frame.module.idioms.absentHasMethods) return variable;
  if (!safe) useAtOnce(variable, frame.run);
  else if (!TIDIES.test(name)) variable.read.tolerated = true;
  return TIDIES.test(name) ? variable : CONFIGURED;
}

function ofList(kind: 'all' | 'any'): Rule<Val>[1] {
  return (val) => (val.kind === 'list' && val.items.length > 0 ? combine(kind, val.items) : undefined);
}

function ifFollowed(apply: Rule<Val>[1]): Rule<Val>[1] {
  return (val, call) =>
    ['variable', 'test', 'all', 'any'].includes(val.kind) ? apply(val, call) : undefined;
}

function firstOf(_: Val, call: Invocation): Val | undefined {
  const vals = valuesOf(call);
  return vals.reduceRight((rest, val) => (val.kind === 'variable' ? withDefault(val, rest) : val));
}

/** `sprintf` and its kin, where a name is put together. */
function format(pattern: Val, call: Invocation): Val | undefined {
  const rest = valuesOf(call).filter((val) => val !== pattern);
  const pieces = textOf(pattern)?.split(/%[sv]|\{\d?\}/);
  // A text that is reported must be exact, and `{name}` or `%d` puts the arguments out of step.
  if (call.frame.run.watch && pieces && pieces.length !== rest.length + 1) return UNKNOWN;
  return (
    pieces &&
    joinText(
      pieces.flatMap((piece, position) => [constant(piece), ...rest.slice(position, position + 1)]),
      call.frame.run,
    )
  );
}

function keep(val: Val): Val | undefined {
  return val.kind === 'unknown' ? undefined : val;
}

/** The map and the name come in either order. */
function hasVariable(_: Val, call: Invocation): Val | undefined {
  const others = valuesOf(call).filter((val) => !isEnvironment(val, call.frame));
  return others.length < call.args.length ? isSet(call.frame, others[0], call.site) : undefined;
}

function attribute(object: Val, { args, frame, site }: Invocation): Val | undefined {
  const key = args[1]?.value;
  return object.kind === 'class' && key ? memberOf(object, key, site, frame) : undefined;
}

function upperCase(val: Val): Val | undefined {
  return val.kind === 'constant' ? { ...val, value: String(val.value).toUpperCase() } : undefined;
}

/** Matched against the callee's path, and applied to the first argument. */
const FUNCTIONS: Rule<Val>[] = [
  [/(^|\.)(IsNullOr\w+|is(Blank|Empty|Null|Nil|Undefined|NaN)|empty|is_null|blank)$/i, ifFollowed(not)],
  [
    /^(len|strlen|count|bool|Boolean|isset|filled|isinstance|is_string)$|\.(isNot(Blank|Empty)|has(Text|Length)|nonNull|is(Finite|Integer))$/,
    ifFollowed(asTest),
  ],
  [
    /(^|\.)(parseBoolean|strtobool|str2bool|asbool|filter_var|yn|to_?bool(ean)?|Boolean\.new\(\)\.cast)$/i,
    (val) => (val.kind === 'variable' ? asFlag(val) : undefined),
  ],
  [
    /(^|\.)((require|check)No[nt]Null|ThrowIfNull\w*|assert([./]strict)?(\.ok)?|(tiny-)?invariant|require|check(State|Argument))$/,
    ifFollowed(insist),
  ],
  [
    /(^|\.)(requireNonNullElse|defaultIf\w+|defaultString|defaultTo|firstNonNull)$|^cmp\.Or$/,
    ifFollowed(firstOf),
  ],
  [
    /\.(EqualFold|[eE]quals(IgnoreCase)?)$/,
    (val, call) => (call.args[1] ? equals(val, call.args[1].value) : undefined),
  ],
  [/(^|\.)(ToUpper|strtoupper)$/, upperCase],
  [/^(str|String)$/, (val) => (val.kind === 'variable' ? asText(val) : keep(val))],
  [/^RegExp\.test$/, ifFollowed(asTest)],
  [
    /^(new|Ok|Some|trim|strtolower|list|tuple|set|sorted|frozenset|[\w.]*\.(ofNullable|TrimSpace|ToLower|ToUpper|Split|freeze|cast|from))$/,
    keep,
  ],
  [/^(dict|copy\.(deep)?copy)$/, (val, { frame }) => (isEnvironment(val, frame) ? val : undefined)],
  [
    /^(listOf|setOf|arrayOf|vec|(java\.util\.)?(List\.of|Set\.of|Arrays\.asList))$/,
    (_, call) => ({ kind: 'list', items: valuesOf(call) }),
  ],
  [/^Object\.(entries|values|keys)$/, (val, { name, frame }) => viewOf(val, name, frame.run)],
  [/^(fmt\.Sprintf|sprintf|format|[sS]tring\.[fF]ormat)$/, format],
  [/^(Object\.hasOwn|array_key_exists)$/, hasVariable],
  [/^getattr$/, attribute],
  [/^all$/, ofList('all')],
  [/^any$/, ofList('any')],
];

export function callBuiltIn(call: Invocation): Val | undefined {
  const { receiver, name } = call;
  const [first] = valuesOf(call);
  if (receiver?.kind === 'constant') return callOnConstant(receiver, call);
  // A list of what is missing is as good as the test that made it.
  if (receiver?.kind === 'any' || receiver?.kind === 'test') {
    return /empty/i.test(name) && !/not/i.test(name) ? not(receiver) : receiver;
  }
  const path = pathOf(call.callee);
  if (!first || path === '') return undefined;
  return FUNCTIONS.find(([pattern]) => pattern.test(path))?.[1](settle(first), call);
}

function callOnConstant(receiver: Val, call: Invocation): Val | undefined {
  if (/^equals/i.test(call.name)) return equals(receiver, valuesOf(call)[0] ?? UNKNOWN);
  if (/^(upper|upcase|to_?upper_?(case)?(Invariant)?)$/i.test(call.name)) return upperCase(receiver);
  if (/^(to_?string|to_owned|name|as_str|into|freeze|to_s)$/i.test(call.name)) return receiver;
  return call.name === 'format' ? format(receiver, call) : undefined;
}
