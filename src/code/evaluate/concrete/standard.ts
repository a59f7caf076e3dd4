// As much of JavaScript's and Python's standard libraries as programs that build objects tend to use.
import { lookup } from '../../../model/collections.js';
import { importedBy } from '../modules.js';
import { constant, textOf, UNKNOWN, type Argument, type List, type Table, type Val } from '../values.js';
import { LOGS } from '../wording.js';
import { changing, forEach, holds } from './branches.js';
import { callValue } from './calls.js';
import { append, bounded, keyOf, keywordsIn, memberOf, orElse, positionalIn, setMember } from './objects.js';
import { absolute, joinPaths, parentOf, resolved } from './paths.js';
import { JOIN_PATH, PAIR } from './syntax.js';
import {
  concrete,
  distinctEntries,
  eitherOf,
  elementsOf,
  entryOf,
  isChoice,
  joinedText,
  listOf,
  lost,
  MORE,
  NOTHING,
  spreadEntries,
  tableOf,
  type ForeignCall,
} from './values.js';

type Rule<Subject> = (subject: Subject, values: Val[], call: ForeignCall) => Val | undefined;

/** A table from names, of which each key may list several. */
function byName<One>(rules: Record<string, One>): Record<string, One> {
  return Object.fromEntries(
    Object.entries(rules).flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule])),
  );
}

/** Undefined for a call that is none of these. */
export function callStandard(call: ForeignCall): Val | undefined {
  const { receiver, name, path, args, frame } = call;
  const values = positionalIn(args);
  if (receiver && receiver.kind !== 'unknown' && receiver.kind !== 'namespace') {
    return callOn(receiver, values, call);
  }
  if (receiver && /^to_?[sS]tring$/.test(name)) return receiver;
  if (LOGS.test(path)) return NOTHING;
  return lookup(FUNCTIONS, path.replace('path.posix.', 'path.'))?.(
    values[0] ?? tableOf([], frame),
    values,
    call,
  );
}

function callOn(receiver: Val, values: Val[], call: ForeignCall): Val | undefined {
  const { name, frame } = call;
  if (receiver.kind === 'list') {
    return lookup(OF_LIST, name)?.(receiver, values, call) ?? scrambled(receiver, call);
  }
  if (receiver.kind === 'constant') {
    return lookup(OF_TEXT, name)?.(String(receiver.value), values, call) ?? UNKNOWN;
  }
  if (receiver.kind !== 'table' || 'of' in receiver) return undefined;
  const result = lookup(OF_TABLE, name)?.(receiver, values, call);
  if (!result) lost([receiver], frame);
  return result;
}

function scrambled(list: List, { args, frame }: ForeignCall): Val {
  append(list, [MORE], frame);
  return lost([list, ...args.map(({ value }) => value)], frame);
}

/** A key remembers where it was written, so that a table made from it can point there. */
function pairsOf(val: Val, { site, frame }: ForeignCall): Val[] {
  if (val.kind === 'list') {
    return val.items.map((item, at) => (item === MORE ? MORE : listOf([constant(at), item], frame)));
  }
  const entries: Argument[] =
    val.kind === 'class'
      ? val.expr.fields.map(({ name }) => ({ key: name, value: val.scope.names.get(name) ?? UNKNOWN, site }))
      : spreadEntries(val, site, frame);
  return entries.map(({ key, value, site: givenAt }) =>
    key === undefined ? MORE : listOf([{ ...constant(key), givenAt }, value], frame),
  );
}

function view(side?: number): Rule<Val> {
  return (val, _, call) => {
    const shown = (pair: Val): Val =>
      side !== undefined && pair.kind === 'list' ? (pair.items[side] ?? UNKNOWN) : pair;
    return listOf(pairsOf(val, call).map(shown), call.frame);
  };
}

function fromPairs(val: Val, _: Val[], { args, site, frame }: ForeignCall): Table {
  const entryFor = (pair: Val): Argument => {
    const [name = UNKNOWN, value = UNKNOWN] = pair.kind === 'list' ? pair.items : [];
    return name.kind === 'constant'
      ? { key: keyOf(name), value, site: name.givenAt ?? site }
      : { value: lost([pair], frame), site };
  };
  const entries = val.kind === 'list' ? val.items.map(entryFor) : spreadEntries(val, site, frame);
  return tableOf(distinctEntries([...entries, ...keywordsIn(args)]), frame);
}

function update(target: Val, sources: Val[], call: ForeignCall): Val {
  const entries = [
    ...sources.flatMap((source) => fromPairs(source, [], call).entries),
    ...keywordsIn(call.args),
  ];
  for (const entry of entries) setMember(target, entry, call.frame);
  return target;
}

function copy(val: Val, _: Val[], { site, frame }: ForeignCall): Val {
  if (val.kind === 'list') return listOf([...val.items], frame);
  return val.kind === 'table' || isChoice(val) ? tableOf([...spreadEntries(val, site, frame)], frame) : val;
}

function get(table: Val, [key = UNKNOWN, fallback = NOTHING]: Val[], { frame }: ForeignCall): Val {
  return orElse(memberOf(table, key, frame), () => fallback, frame);
}

const toList: Rule<Val> = (val, values, { frame }) =>
  values.length > 1 ? undefined : listOf([...elementsOf(val)], frame);

const FUNCTIONS = byName<Rule<Val>>({
  require: (name, _, { frame }) => importedBy(frame.module, textOf(name) ?? '', frame.run),
  [PAIR]: (_, values, { frame }) => listOf(values, frame),
  [`${JOIN_PATH} path.join os.path.join pathlib.Path pathlib.PurePath`]: (_, values) => joinPaths(values),
  'path.resolve os.path.abspath os.path.realpath': (_, values, { frame }) =>
    resolved(joinPaths(values), concrete(frame).folder),
  'path.dirname os.path.dirname': parentOf,
  'process.cwd os.getcwd pathlib.Path.cwd': (_, __, { frame }) => absolute(concrete(frame).folder),
  'str String': (val) => joinedText([val]),
  'Object.freeze Promise.resolve Promise.all os.path.normpath path.normalize os.fspath url.fileURLToPath': (
    val,
  ) => val,
  'typing.cast': (_, values) => values[1],
  'Object.entries enumerate': view(),
  'Object.keys': view(0),
  'Object.values': view(1),
  'Object.fromEntries dict Map': fromPairs,
  'Object.assign': (target, values, call) => update(target, values.slice(1), call),
  'copy.copy copy.deepcopy structuredClone': copy,
  'list tuple set sorted Set Array.from': toList,
  getattr: (object, values, call) => get(object, values.slice(1), call),
  setattr(object, [, name = UNKNOWN, value = UNKNOWN], { site, frame }) {
    setMember(object, { key: keyOf(name), value, site }, frame);
    return NOTHING;
  },
  len: (val, _, { frame }) => (val.kind === 'list' ? memberOf(val, constant('length'), frame) : UNKNOWN),
  'isinstance hasattr Array.isArray JSON.stringify json.dumps': () => UNKNOWN,
  'process.exit sys.exit exit': () => ({ kind: 'stop', fails: true }),
});

const OF_TABLE = byName<Rule<Table>>({
  'items entries': view(),
  keys: view(0),
  'has hasOwnProperty': (table, [key = UNKNOWN]) => contains(elementsOf(table), key),
  values: view(1),
  get,
  copy,
  update,
  'set setdefault'(table, [name = UNKNOWN, given = NOTHING], { name: method, site, frame }) {
    const key = keyOf(name);
    const value = (method === 'set' ? undefined : entryOf(table, key ?? '')) ?? given;
    setMember(table, { key, value, site }, frame);
    return value;
  },
  pop(table, values, call) {
    const value = get(table, values, call);
    changing(table, call.frame);
    table.entries = table.entries.filter(({ key }) => key === undefined || key !== textOf(values[0]));
    return value;
  },
});

function resultsOf(list: List, [callback = UNKNOWN]: Val[], { site, frame }: ForeignCall): Val[] {
  return forEach([...list.items], frame, (item, at) => {
    const args = [item, constant(at)].map((value) => ({ value, site }));
    return callValue(callback, { args, site, frame });
  });
}

/** An item that may or may not pass the test is kept. */
function passing(list: List, values: Val[], call: ForeignCall): Val[] {
  const results =
    textOf(values[0]) === undefined && values[0]?.kind === 'unknown'
      ? list.items
      : resultsOf(list, values, call);
  return list.items.filter((_, at) => holds(results[at] ?? UNKNOWN, call.frame) !== false);
}

function flattened(items: Val[], { frame }: ForeignCall): List {
  return listOf(
    bounded(
      items.flatMap((item) => (item.kind === 'list' ? item.items : [item])),
      frame,
    ),
    frame,
  );
}

export function contains(items: Val[], item: Val): Val {
  if (item.kind !== 'constant') return UNKNOWN;
  if (items.some((one) => one.kind === 'constant' && one.value === item.value)) return constant(true);
  return items.every(({ kind }) => kind === 'constant') ? constant(false) : UNKNOWN;
}

function joinItems(items: Val[], separator: Val): Val {
  return joinedText(items.flatMap((item, at) => (at > 0 ? [separator, item] : [item])));
}

const OF_LIST = byName<Rule<List>>({
  'map forEach': (list, values, call) => listOf(resultsOf(list, values, call), call.frame),
  flatMap: (list, values, call) => flattened(resultsOf(list, values, call), call),
  filter: (list, values, call) => listOf(passing(list, values, call), call.frame),
  find: (list, values, call) => eitherOf(passing(list, values, call), call.frame),
  flat: ({ items }, _, call) => flattened(items, call),
  concat: (list, values, call) => flattened([list, ...values], call),
  'includes has': ({ items }, [item = UNKNOWN]) => contains(items, item),
  join: ({ items }, [separator = constant(',')]) => joinItems(items, separator),
  'some every indexOf index count': () => UNKNOWN,
  entries: view(),
  'copy values sort toSorted': copy,
  'push append add unshift extend'(list, values, { name, frame }) {
    append(list, name === 'extend' ? values.flatMap(elementsOf) : values, frame);
    return UNKNOWN;
  },
  reduce(list, [callback = UNKNOWN, start = UNKNOWN], { site, frame }) {
    let total = start;
    forEach([...list.items], frame, (item, at) => {
      total = callValue(callback, {
        args: [total, item, constant(at)].map((value) => ({ value, site })),
        site,
        frame,
      });
      return NOTHING;
    });
    return total;
  },
});

const OF_TEXT = byName<Rule<string>>({
  'toLowerCase lower': (text) => constant(text.toLowerCase()),
  'toUpperCase upper': (text) => constant(text.toUpperCase()),
  capitalize: (text) => constant(text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()),
  'toString valueOf as_posix': (text) => constant(text),
  'trim strip': (text, values) => (values.length === 0 ? constant(text.trim()) : undefined),
  'resolve absolute': (text, _, { frame }) => resolved(constant(text), concrete(frame).folder),
  joinpath: (text, values) => joinPaths([constant(text), ...values]),
  concat: (text, values) => joinedText([constant(text), ...values]),
  join: (text, [items = UNKNOWN]) => joinItems(elementsOf(items), constant(text)),
  split(text, [separator, limit], { frame }) {
    const at = limit ? undefined : textOf(separator);
    return at === undefined ? undefined : listOf(text.split(at).map(constant), frame);
  },
  'replace replaceAll'(text, [old, given = UNKNOWN], { name, frame }) {
    const [from, to] = [textOf(old), textOf(given)];
    if (!from || to === undefined) return undefined;
    const isOnce = name === 'replace' && frame.module.language !== 'python';
    return joinedText([constant(isOnce ? text.replace(from, () => to) : text.split(from).join(to))]);
  },
  format(text, values, { args }) {
    let next = 0;
    const valueOf = (name: string): Val =>
      (/^\d*$/.test(name)
        ? values[name === '' ? next++ : Number(name)]
        : args.find(({ key }) => key === name)?.value) ?? UNKNOWN;
    return joinedText(
      text.split(/\{([^{}]*)\}/).map((piece, at) => (at % 2 === 0 ? constant(piece) : valueOf(piece))),
    );
  },
});
