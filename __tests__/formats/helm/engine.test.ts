import { describe, expect, it } from '@jest/globals';
import { parseTemplate } from '../../../src/formats/helm/parse/template.js';
import { render } from './support.js';

describe('templates', () => {
  it.each([
    ['a {{- " b " -}}\n c{{/* }} */}} {{- /* x */ -}} d', 'a b cd'],
    ['{{ -3 }} {{ "}}\\n" | trim }} {{ `a"b` }}', '-3 }} a"b'],
    ['{{ .Values.map.a.b }} {{ (.Values.no).b }}|{{ $.Values.name }}', 'two |shop'],
    ['{{ if .Values.off }}a{{ else if .Values.empty }}b{{ else }}c{{ end }}', 'c'],
    ['{{ with .Values.no }}a{{ else with .Values.map }}{{ .z }}{{ end }}', '1'],
    ['{{ range $i, $x := .Values.list }}{{ $i }}{{ $x }}{{ end }}', '0a1b'],
    ['{{ range $k, $_ := .Values.map }}{{ $k }}{{ end }}{{ range list }}x{{ else }}!{{ end }}', 'az!'],
    [
      '{{ range until 5 }}{{ if eq . 1 }}{{ continue }}{{ end }}{{ if eq . 3 }}{{ break }}{{ end }}{{ . }}{{ end }}',
      '02',
    ],
    ['{{ $a := 1 }}{{ if true }}{{ $a = 2 }}{{ $a := 3 }}{{ end }}{{ $a }}', '2'],
    [
      '{{ $a := 1 }}{{ $d := dict }}{{ if false }}{{ $a = 2 }}{{ set $d "k" 1 }}{{ end }}{{ $a }}{{ len $d }}',
      '10',
    ],
    ['{{ define "t" }}<{{ . }}>{{ end }}{{ template "t" 1 }}{{ include "t" "a" | upper }}', '<1><A>'],
    ['{{ block "t" .Values }}{{ .name }}{{ end }} {{ tpl .Values.text . }}', 'shop shop'],
    ['{{ or .Values.empty "b" }} {{ and .Values.name .Values.off }} {{ not .Values.list }}', 'b false false'],
    ['{{ now }} {{ required "x" .Values.no }} {{ include "none" . }} {{ eq now "a" }}', '? ? ? ?'],
    ['{{ if now }}a{{ else }}b{{ end }} {{ range now }}{{ .x }}{{ end }}', 'a ?'],
  ])('renders %s', (source, output) => {
    expect(render(source)).toBe(output);
  });

  it.each([
    ['.Values.empty | default "d" | quote', '"d"'],
    ['coalesce .Values.no "" "c"', 'c'],
    ['ternary "y" "n" .Values.off', 'n'],
    ['printf "%s-%d-%q" "a" 1 "b" | trunc 4 | trimSuffix "-"', 'a-1'],
    ['"aB.HTTPPort" | replace "." "_" | snakecase | upper', 'A_B_HTTP_PORT'],
    ['regexReplaceAll "(a+)" "baa" "<${1}>"', 'b<aa>'],
    ['regexMatch "(a+)+$" "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!"', '?'],
    ['"a\\nb" | nindent 2', '\n  a\n  b'],
    [
      'toYaml (dict "l" (list (dict "a" 1 "b" "true")) "m" .Values.map.a)',
      "l:\n- a: 1\n  b: 'true'\nm:\n  b: two",
    ],
    ['(dict "t" "a\\n b" | toYaml | fromYaml).t | toJson', '"a\\n b\\n"'],
    ['merge (dict "z" 2) .Values.map | toJson', '{"a":{"b":"two"},"z":2}'],
    ['mergeOverwrite (dict "z" 2) (omit .Values.map "a") | mustToJson', '{"z":1}'],
    ['list (dig "a" "b" "x" .Values.map) (dig "no" "x" .Values.map) (index .Values.list 1)', '[two x b]'],
    ['concat .Values.list (splitList "," "b,c") | uniq | join "+"', 'a+b+c'],
    ['list (hasKey .Values "off") (has "a" .Values.list) (kindIs "map" .Values.map)', '[true true true]'],
    ['add 1 (mul 2 3) | max 4', '7'],
    ['list (semverCompare ">=1.19-0" "v1.31.0") (semverCompare "<1.9" "1.10")', '[true false]'],
    ['"a" | b64enc | b64dec', 'a'],
  ])('evaluates %s', (expression, output) => {
    expect(render(`{{ ${expression} }}`)).toBe(output);
  });

  it.each([
    ['a\n{{ if 1 }}', 'a block has no `end`', 2],
    ['{{ end }}', 'has no block', 1],
    ['\n\n{{ .a ', 'not closed', 3],
    ['{{ (1 }}', 'a parenthesis is not closed', 1],
    ['{{ .a-b }}', 'unexpected character', 1],
    [`{{ ${'('.repeat(500)} }}`, 'nested deeper', 1],
    ['{{ if 1 }}'.repeat(500), 'nested deeper', 1],
  ])('rejects a broken template (%#)', (source, reason, line) => {
    expect(() => parseTemplate(source)).toThrow(
      expect.objectContaining({ message: expect.stringContaining(reason), line }),
    );
  });

  it.each([
    ['{{ define "t" }}{{ include "t" . }}{{ end }}{{ include "t" . }}', 'without end'],
    ['{{ $s := "a" }}{{ range until 99 }}{{ $s = print $s $s }}{{ end }}', 'too large'],
    ['{{ $l := list }}{{ range until 99 }}{{ $l = list $l $l }}{{ end }}{{ toYaml $l }}', 'too large'],
    ['{{ $d := dict }}{{ set $d "d" $d }}', 'too large'],
    ['{{ range until 9999 }}{{ range until 9999 }}{{ end }}{{ end }}', 'steps'],
  ])('gives up on %s', (source, reason) => {
    expect(() => render(source)).toThrow(reason);
  });
});
