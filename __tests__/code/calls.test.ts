import { describe, expect, test } from '@jest/globals';
import { callsIn, callsOf } from '../../src/code/calls.js';
import { inspectSubject } from '../../src/engine/run.js';
import type { ApiCall, Known, KnownEntry } from '../../src/model/call.js';
import type { CodeScope } from '../../src/model/read.js';
import { inspectFiles } from '../support/gate.js';
import { subjectInMemory } from '../support/memory.js';
import type { Files } from '../support/repository.js';

function show(known: Known): string {
  switch (known.is) {
    case 'literal':
      return JSON.stringify(known.value);
    case 'template':
      return known.parts.map(show).join('+');
    case 'list':
      return `[${known.items.map(show).join(', ')}]`;
    case 'record':
      return `{${showAll(known.entries)}}`;
    case 'variable':
      return `$${known.name}`;
    case 'result':
      return `${known.path}(${showAll(known.args)})`;
    case 'unknown':
      return '?';
  }
}

function showAll(entries: KnownEntry[]) {
  return entries.map(({ key, value }) => (key ? `${key}: ` : '') + show(value)).join(', ');
}

function showCall({ path, args, onlyIf = [], doubts = [] }: ApiCall) {
  const notes = [...onlyIf.map(({ name }) => `if ${name}`), ...doubts.map(({ code }) => code)];
  return [`${path}(${showAll(args)})`, ...notes].join(' ');
}

const SENDS = { hint: '[sS]end', callee: '[sS]end$' };
const inFile = (path: string, text: string, pattern = SENDS) => callsIn({ path, text }, pattern);

describe('the calls of a file', () => {
  test.each([
    ['a.py', 'from mail import send as go\ngo("a", n=1, to=None) # send', 'mail.send("a", n: 1, to: null)'],
    [
      'a.py',
      'import os\nQ = os.environ["QUEUE"]\nsend(Q, f"{Q}/{x}.json")',
      'send($QUEUE, $QUEUE+"/"+?+".json")',
    ],
    ['a.py', 'def to(name):\n  send(name)\nto("a")\nto("b")', 'send("a")', 'send("b")'],
    ['a.py', 'def to(kind):\n  if kind == "a": send(1)\n  else: send(2)\nto("a")', 'send(1)', 'send(2)'],
    ['a.py', 'env = {"A": 1}\nenv.update(more)\nsend(env)', 'send({A: 1, ?})'],
    ['a.py', 'send("{}.t".format("s"), "{s}.t".format(s="x"))', 'send(""+"s"+".t", ?)'],
    ['a.py', 'n = {"a": 0}\nn[key] += 1\nif n["a"] > 0: send(1)', 'send(1) may-not-run'],
    ['a.py', 'driver.quit()\nsend(1)', 'send(1)'],
    [
      'a.ts',
      'import { S3Client, Get } from "s3";\nnew S3Client().send(new Get({ Bucket: process.env.B, Key: ["k"] }));',
      's3.S3Client().send(s3.Get({Bucket: $B, Key: ["k"]}))',
    ],
    ['a.js', 'if (process.env.ON) require("mail").send`to ${x}`;', 'mail.send("to "+?) if ON'],
    ['a.go', 'package a\nimport "os"\nfunc f() { c.Send(os.Getenv("Q"), "a") }', 'c.Send($Q, "a")'],
    ['A.java', 'class A { void f() { Mail.create().send(System.getenv("Q")); } }', 'Mail.create().send($Q)'],
    ['a.rb', 'Mail.send(to: ENV["TO"])', 'Mail.send(to: $TO)'],
    ['A.cs', 'class A { void F() { Mail.Send("a"); } }', 'Mail.Send("a")'],
  ])('%s: %s', (path, text, ...calls) => {
    expect(inFile(path, text).map(showCall)).toEqual(calls);
  });

  test('a call shows how its receiver was made', () => {
    const text =
      'import boto3\nclass A:\n  def __init__(self): self.c = boto3.client("ses")\n  def f(self): self.c.send()';
    expect(inFile('a.py', text)).toMatchObject([
      {
        path: 'boto3.client().send',
        site: { line: 4 },
        chain: [{ name: 'client', args: [{ value: { value: 'ses' } }] }],
      },
    ]);
  });

  test('a text is reported whole, once, with its line, and a docstring is not', () => {
    const long = 'x '.repeat(400);
    const calls = inFile('a.py', `"""doc"""\nA = "${long}" + (\n  "y")`, { hint: '', callee: '<text>' });
    expect(calls.map(({ args }) => args[0]?.value)).toEqual([
      {
        is: 'template',
        parts: [
          { is: 'literal', value: long, line: 2 },
          { is: 'literal', value: 'y', line: 3 },
        ],
      },
    ]);
  });

  test('a record that holds itself, and a text that doubles, come to an end', () => {
    const text = `a = {}\n${'a["k"] = a\n'.repeat(40)}s = "ab"\n${'s = s + s\n'.repeat(60)}send(a, s)`;
    const [call] = inFile('a.py', text);
    expect(call?.args.map(({ value }) => value.is)).toEqual(['record', 'unknown']);
  });
});

describe('the calls of a service', () => {
  const inService = (files: Files, entries: CodeScope['entries'] = []) =>
    inspectFiles(files, ({ analysis }) =>
      callsOf(analysis.project, { paths: [''], entries }, SENDS).map(showCall),
    );

  test("are those that its handler gets to, under their callers' conditions", async () => {
    const files = {
      'main.py': `
        import os
        from jobs import nightly, weekly
        def handler(event):
            if os.getenv("NIGHTLY"):
                nightly()
        def other(event):
            weekly()`,
      'jobs.py': `
        from clients import sender
        from names import TOPIC
        def nightly():
            sender.send(TOPIC)
        def weekly():
            sender.send("weekly")`,
      'clients.py': 'import mail\nsender = mail.Client()',
      'names.py': 'TOPIC = "nightly"',
      'unused.py': 'send("never")',
    };
    expect(await inService(files, [{ path: 'main.py', symbol: 'handler' }])).toEqual([
      'mail.Client().send("nightly") if NIGHTLY',
    ]);
  });

  test.each([
    ['send("orders", password="hunter")', 'send("orders", password: ?)'],
    ['PASSWORD = "hunter"\nsend(PASSWORD)', 'send(?)'],
    ['send(["--password", "hunter"], "token=" + "hunter")', 'send(["--password", ?], ?+?)'],
    ['send(credentials={"id": "hunter"})', 'send(credentials: {id: ?})'],
    ['send("postgres://me:hunter@db", "a1b2c3d4e5f6a7b8c9")', 'send(?, ?)'],
  ])('hold no secret: %s', async (text, call) => {
    expect(await inService({ 'a.py': text })).toEqual([call]);
  });

  test('leave no secret of the file in the cache', async () => {
    const stored: string[] = [];
    const cache = {
      get: () => undefined,
      set: (_: string, value: string) => stored.push(value),
      close: () => Promise.resolve(),
    };
    const subject = subjectInMemory({ 'a.py': 'login(password="hunter")\nsend("orders")' });
    const calls = await inspectSubject(subject, { cache }, ({ analysis }) =>
      callsOf(analysis.project, { paths: [''], entries: [] }, SENDS),
    );
    expect(calls.map(showCall)).toEqual(['send("orders")']);
    expect(stored.join()).toContain('login()');
    expect(stored.join()).not.toContain('hunter');
  });
});
