// Each payload is a plain word that starts with "hush", under a key that gives nothing away.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import sqlite from 'node-sqlite3-wasm';
import { stitchgate } from '../support/cli.js';
import { createRepository, dedent, tempFolder, type Files } from '../support/repository.js';

const POD = dedent(`
  apiVersion: v1
  kind: Pod
  metadata: { name: api }
  spec: { containers: [{ name: api, image: api, envFrom: [{ secretRef: { name: db } }] }] }`);
const SECRET = 'apiVersion: v1\nkind: Secret\nmetadata: { name: db }\n';

const MANIFESTS: Files = {
  'k8s/pod.yaml': POD,
  'k8s/secret.yaml': `${SECRET}stringData: { SHOWN: hushplain }\ndata: { B: hushdata }\n`,
  'k8s/list.json': JSON.stringify({
    apiVersion: 'v1',
    kind: 'List',
    items: [{ apiVersion: 'v1', kind: 'Secret', metadata: { name: 'b' }, stringData: { A: 'hushlisted' } }],
  }),
};

const KUSTOMIZE: Files = {
  ...MANIFESTS,
  'k8s/kustomization.yaml': `
    resources: [pod.yaml, secret.yaml]
    secretGenerator:
      - { name: made, literals: [A=hushliteral], envs: [secrets.env], files: [B=b.txt] }
    generators:
      - "{ apiVersion: builtin, kind: SecretGenerator, metadata: { name: c }, literals: [A=hushplugin] }"
    patches:
      - path: patch.yaml
      - patch: "{ apiVersion: v1, kind: Secret, metadata: { name: db }, stringData: { C: hushinline } }"
      - target: { kind: Secret }
        patch: |
          - { op: add, path: /stringData/D, value: hushoperation }
          - { op: add, path: /data, value: { E: hushmap } }`,
  'k8s/patch.yaml': `${SECRET}stringData: { F: hushpatch }\n`,
  'k8s/secrets.env': 'G=hushenv\n',
  'k8s/b.txt': 'hushfile\n',
};

const HELM: Files = {
  'chart/Chart.yaml': 'apiVersion: v2\nname: api\nversion: 1.0.0\n',
  'chart/values.yaml': `
    host: db
    secrets: { A: hushvalue }
    secret: { data: { C: hushbelow } }
    extraObjects:
      - { apiVersion: v1, kind: Secret, metadata: { name: e }, data: { A: hushextra } }
      - |
        kind: Secret
        stringData:
          A: hushtext`,
  'chart/templates/pod.yaml': POD,
  'chart/templates/secret.yaml': `
    apiVersion: v1
    kind: Secret
    metadata: { name: db }
    stringData:
      SHOWN: hushplain
      MIXED: "db://app:hushmixed@{{ .Values.host }}/hushafter"
      DEFAULT: {{ .Values.other | default "hushdefault" | quote }}
      PRINTED: {{ printf "%s:hushprinted" .Values.host | quote }}
      QUOTED: {{ "hushquoted" | quote }}
      BLOCK: |
        user=hushblock {{ .Values.host }}
      # OLD: hushcomment
    data: { FLOW: hushflow }`,
  'chart/templates/list.yaml': `
    apiVersion: v1
    kind: List
    items:
      - apiVersion: v1
        kind: Secret
        metadata:
          name: {{ .Release.Name }}
        data:
          A: hushlisted`,
};

const TERRAFORM: Files = {
  'main.tf': `
    variable "host" {}
    resource "kubernetes_secret" "db" {
      metadata { name = "db" }
      data = merge({ SHOWN = "hushplain" }, {
        a = base64encode("hushencoded")
        b = "db://app:hushmixed@\${var.host}"
        c = var.host == "" ? "hushthen" : lookup({}, "key", "hushfallback")
        d = jsonencode({ inner = ["hushjson"] })
      })
    }
    resource "kubernetes_secret_v1_data" "more" { data = { for k, v in { a = "hushloop" } : k => v } }
    resource "aws_secretsmanager_secret_version" "db" { secret_string = jsonencode({ a = "hushaws" }) }
    resource "kubernetes_manifest" "inline" { manifest = { kind = "Secret", stringData = { a = "hushobject" } } }
    resource "kubernetes_manifest" "decoded" { manifest = yamldecode(file("secret.txt")) }
    resource "kubectl_manifest" "templated" { yaml_body = templatefile("secret.tftpl", {}) }
    resource "kubectl_manifest" "heredoc" {
      yaml_body = <<-YAML
        kind: Secret
        metadata: { name: \${var.host} }
        stringData: { a: hushheredoc }
      YAML
    }
    resource "helm_release" "api" {
      set_sensitive {
        name  = "a"
        value = "hushset"
      }
    }`,
  'secret.txt': `${SECRET}stringData: { a: hushdecoded }\n`,
  'secret.tftpl': `${SECRET}stringData: { a: hushtemplate }\n`,
};

const ADDRESSES: Files = {
  'main.tf': `
    module "SHOWN" { source = "git::https://ci:hushmodule@git.example.com/net.git?ref=v1&sshkey=hushkey" }
    locals { db = "postgres://app:hushlocal@db/shop" }`,
  'live/terragrunt.hcl': 'terraform { source = "git::https://hushgrunt@git.example.com/net.git" }',
  'k8s/kustomization.yaml': `
    resources: ['https://ci:hushresource@git.example.com/base?ref=v1']
    components: ['https://git.example.com/part?token=hushcomponent']`,
};

function textOfCache(folder: string) {
  const database = new sqlite.Database(join(folder, 'cache.sqlite'));
  const rows = database.all('SELECT value FROM entries') as { value: string | Uint8Array }[];
  database.close();
  return [
    ...rows.map(({ value }) => (typeof value === 'string' ? value : inflateSync(value).toString())),
    ...readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1')),
  ].join('\n');
}

test.each(Object.entries({ MANIFESTS, KUSTOMIZE, HELM, TERRAFORM, ADDRESSES }))(
  'the secrets in %s reach neither the cache nor a report',
  (_, files) => {
    const [repo, cache] = [createRepository({}, files), tempFolder()];
    const flags = ['--base', 'main', '--head', 'change', '--cache-dir', cache];
    const reports = ['json', 'html'].map((format) => stitchgate(repo, 'check', ...flags, '--format', format));
    expect(reports[0].stdout).not.toMatch(/invalid|could not/);
    const kept = [textOfCache(cache), ...reports.map(({ stdout }) => stdout)].join('\n');
    expect(kept).toContain('SHOWN');
    expect([...new Set(kept.match(/hush[a-z]+/g))]).toEqual([]);
  },
);
