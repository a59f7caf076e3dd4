// The files that tell a process manager what to start: a supervisord config, a Procfile, a Makefile.
import { fileNameOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';
import { withoutSecrets } from '../../model/secrets.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { makeTargets } from './makefile.js';

export interface Process {
  name: string;
  /** A command line for a shell. */
  text: string;
  line: number;
  directory?: string;
}

interface Variable {
  name: string;
  line: number;
}

export interface ProcessFacts extends Facts {
  processes: Process[];
  /** Variables without which the manager refuses to start. */
  needs?: Variable[];
  /** Variables that it gives its processes. */
  sets?: Variable[];
  /** Globs of further configs. */
  includes?: string[];
}

interface Section {
  title: string;
  settings: Map<string, { text: string; line: number }>;
}

const PROCFILE_ENTRY = /^([\w-]+):(.+)/;
const EXPANDED_VARIABLE = /%\(ENV_(\w+)\)s/g;

/** Read on demand only, when a container's command leads to the file. */
export const processParser: Parser<ProcessFacts> = {
  name: 'processes',
  matches: () => false,
  parse({ path, text }) {
    const facts = readerOf(fileNameOf(path))(text);
    const masked = (one: Process): Process => ({ ...one, text: withoutSecrets([one.text]).join() });
    return { ...facts, processes: facts.processes.map(masked) };
  },
};

function readerOf(name: string): (text: string) => ProcessFacts {
  if (name.startsWith('Procfile')) return readProcfile;
  return /akefile$/.test(name) ? makeTargets : readSupervisor;
}

function readProcfile(text: string): ProcessFacts {
  const processes = text.split('\n').flatMap((written, index) => {
    const [, name, command = ''] = PROCFILE_ENTRY.exec(written) ?? [];
    return name === undefined ? [] : [{ name, text: command.trim(), line: index + 1 }];
  });
  return { processes };
}

function readSupervisor(text: string): ProcessFacts {
  const sections = sectionsOf(text);
  const named = (pattern: RegExp, key?: string): Variable[] =>
    sections
      .flatMap(({ settings }) => [...settings].filter(([own]) => (key ?? own) === own))
      .flatMap(([, { text: value, line }]) =>
        [...value.matchAll(pattern)].map(([, name = '']) => ({ name, line })),
      );
  const needs = named(EXPANDED_VARIABLE);
  const isHandedOn = ({ name }: Variable): boolean => needs.some((other) => other.name === name);
  return {
    processes: sections.flatMap(processOf),
    needs,
    sets: named(/(?:^|,)\s*(\w+)=/g, 'environment').filter((one) => !isHandedOn(one)),
    includes: sections
      .find(({ title }) => title === 'include')
      ?.settings.get('files')
      ?.text.split(/\s+/),
  };
}

function processOf({ title, settings }: Section): Process[] {
  const command = settings.get('command');
  if (!command || !title.startsWith('program:') || settings.get('autostart')?.text === 'false') return [];
  const text = command.text.replace(/%\(\w+\)\w+/g, UNKNOWN);
  return [{ name: title, text, line: command.line, directory: settings.get('directory')?.text }];
}

/** A value goes on over the indented lines after it. */
function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  let last: { text: string } | undefined;
  for (const [index, written] of text.split('\n').entries()) {
    const content = written.replace(/(^|\s)[;#].*/, '').trim();
    const [, title, key, value = ''] = /^(?:\[(.+)\]|([a-z_]+)\s*[=:](.*))$/.exec(content) ?? [];
    if (title !== undefined) sections.push({ title, settings: new Map() });
    else if (key !== undefined) {
      const setting = { text: value.trim(), line: index + 1 };
      sections.at(-1)?.settings.set(key, setting);
      last = setting;
    } else if (last && content !== '') last.text += ` ${content}`;
  }
  return sections;
}
