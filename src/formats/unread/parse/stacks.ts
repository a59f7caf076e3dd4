// Recognises the files of deployment tools that are not read, so that a change to one is never called clear.
import type { Facts, Parser } from '../../../model/project.js';

interface Stack {
  name: string;
  path: RegExp;
  /** What the file must hold too, where its name does not tell. */
  text?: RegExp;
}

const PROGRAM = /\.([cm]?[jt]s|py|go|java|kt|cs)$/;
const YAML = /\.ya?ml$/;

/** An import of a package whose name starts with one of these, in any of the languages. */
function importOf(...packages: string[]): RegExp {
  const lead = String.raw`(?:\bfrom|\bimport|\busing|\brequire\(|^\t(?:\w+ )?(?="))\s*['"]?`;
  return new RegExp(`${lead}(?:${packages.join('|').replaceAll('.', '\\.')})`, 'm');
}

const STACKS: Stack[] = [
  // What an app in TypeScript or Python is seen to run is read, and is taken out of these.
  { name: 'AWS CDK', path: /(^|\/)cdk\.json$/ },
  {
    name: 'AWS CDK',
    path: PROGRAM,
    text: importOf(
      'aws-cdk-lib',
      '@aws-cdk/',
      'aws_cdk',
      'software.amazon.awscdk',
      'Amazon.CDK',
      'github.com/aws/aws-cdk-go',
    ),
  },
  { name: 'Pulumi', path: /(^|\/)Pulumi(\.[^/]+)?\.ya?ml$/ },
  {
    name: 'Pulumi',
    path: PROGRAM,
    text: importOf('@pulumi/', 'pulumi', 'Pulumi', 'com.pulumi', 'github.com/pulumi/'),
  },
  { name: 'CDK for Terraform', path: PROGRAM, text: importOf('cdktf', '@cdktf/') },
  { name: 'cdk8s', path: PROGRAM, text: importOf('cdk8s') },
  { name: 'SST', path: /(^|\/)sst\.config\.[cm]?[jt]s$/ },
  { name: 'SST', path: PROGRAM, text: importOf('sst/constructs') },
  { name: 'troposphere', path: /\.py$/, text: importOf('troposphere') },
  { name: '.NET Aspire', path: /\.cs$/, text: /\bDistributedApplication\.CreateBuilder\(/ },
  { name: 'Serverless in a script', path: /(^|\/)serverless\.[cm]?[jt]s$/, text: /\bprovider\s*:/ },
  { name: 'ARM', path: /\.json$/, text: /"\$schema"\s*:\s*"[^"]*[dD]eployment(Template|Parameters)\.json/ },
  { name: 'Jsonnet', path: /\.(jsonnet|libsonnet)$/ },
  { name: 'CUE', path: /\.cue$/, text: /\bapiVersion\b|"k8s\.io\// },
  { name: 'Nomad', path: /\.(nomad|hcl)$/, text: /^job\s+"/m },
  { name: 'Fly.io', path: /(^|\/)fly([.-][^/]+)?\.toml$/ },
  { name: 'Cloudflare Workers', path: /(^|\/)wrangler\.(toml|jsonc?)$/ },
  { name: 'Kamal', path: /(^|\/)config\/deploy(\.[^/]+)?\.yml$/, text: /^(servers|service|env):/m },
  { name: 'Render', path: /(^|\/)render\.yaml$/, text: /^services:/m },
  { name: 'App Engine', path: /(^|\/)app([.-][^/]+)?\.yaml$/, text: /^runtime:/m },
  { name: 'AWS Copilot', path: /(^|\/)copilot\/.+\/manifest\.yml$/ },
  { name: 'Ansible', path: YAML, text: /^(?:- | {2})hosts: .*\n(?: .*\n){0,40} {2}(?:tasks|roles):/m },
];

export const unreadParser: Parser<Facts & { stack: string }> = {
  name: 'unread-stack',
  matches: (path) => STACKS.some((stack) => stack.path.test(path)),
  parse({ path, text }) {
    const stack = STACKS.find((one) => one.path.test(path) && (one.text?.test(text) ?? true));
    return stack && { stack: stack.name };
  },
};
