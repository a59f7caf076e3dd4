import { expect, it } from '@jest/globals';
import { breaksOf, inspectFiles } from '../../support/gate.js';

const FILES = {
  'infra/main.tf':
    'module "mail" {\n  source = "./mail"\n  limits = [{ keep = 1 }]\n}\nlocals { zone = "a" }\n',
  'infra/mail/main.tf': `variable "limits" {
  type = list(object({ keep = number, wait = optional(number) }))
}
output "queues" { value = { inbound = { url = "a" } } }
`,
  'infra/note.tftpl': '%{ for item in items }${item}%{ endfor } $${HOME}',
};
const output = (value: string) => `output "more" { value = ${value} }\n`;
const note = (variables: string) => output(`templatefile("\${path.module}/note.tftpl", ${variables})`);

it.each([
  ['infra/b.tf', 'locals { zone = "b" }', 'zone'],
  ['infra/z.tf', output('module.mail.queues.inbound.arn'), 'arn'],
  ['infra/mail/z.tf', output('[for limit in var.limits : limit.size]'), 'size'],
  ['infra/z.tf', note('{ item = 1 }'), 'items'],
])('blocks %s with %s', async (path, text, name) => {
  expect(await breaksOf(FILES, { [path]: text })).toEqual([
    expect.stringContaining(`error terraform-module-invalid ${name} `),
  ]);
});

it.each([
  ['infra/z_override.tf', 'locals { zone = "b" }'],
  ['infra/z.tf', output('module.mail.queues.inbound.url')],
  ['infra/z.tf', output('try(module.mail.queues.bounced, null)')],
  ['infra/mail/z.tf', output('[var.limits[0].wait, values(var.limits[0])[0]]')],
  ['infra/z.tf', note('{ items = [] }')],
  ['infra/z.tf', note('merge({}, { items = [] })')],
  ['infra/z.tf', `action "a_b" "c" {}\n${output('action.a_b.c')}`],
])('accepts %s with %s', async (path, text) => {
  expect(await breaksOf(FILES, { [path]: text })).toEqual([]);
});

it('blocks an attribute that becomes required', async () => {
  expect(await breaksOf(FILES, { 'infra/mail/main.tf': ['optional(number)', 'number'] })).toEqual([
    'error terraform-module-invalid wait infra/main.tf:3',
  ]);
});

it.each([
  [true, 1],
  [false, 0],
])('deploys a function with `enabled = %s` %i times', async (enabled, count) => {
  const files = {
    'main.tf': `resource "aws_lambda_function" "a" {\n  handler = "a.b"\n  lifecycle {\n    enabled = ${enabled}\n  }\n}\n`,
  };
  expect(await inspectFiles(files, ({ analysis }) => analysis.services.length)).toBe(count);
});
