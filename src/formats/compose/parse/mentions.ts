// The services, networks and secrets that a section of a service names.
import { isDefined, lookup } from '../../../model/collections.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import type { Named, Setting } from './facts.js';

type Reader = (doc: Doc) => [text: string | undefined, doc: Doc][];

const listed: Reader = (doc) => itemsOf(doc).map((item) => [textOf(item) ?? textOf(item, 'source'), item]);
const sharedWith: Reader = (doc) => [[/^service:(.*)/.exec(textOf(doc) ?? '')?.[1], doc]];
/** `db:alias` and `db:ro` name the service `db`, and `container:db` none. */
const linked: Reader = (doc) =>
  listed(doc).map(([text, item]) => [text?.startsWith('container:') ? undefined : text?.split(':')[0], item]);

const MENTIONS: Record<string, [Named['kind'], Reader]> = {
  networks: ['network', (doc) => [...listed(doc), ...entriesOf(doc)]],
  secrets: ['secret', listed],
  build: ['secret', (doc) => [field(doc, 'secrets')].filter(isDefined).flatMap(listed)],
  links: ['service', linked],
  volumes_from: ['service', linked],
  network_mode: ['service', sharedWith],
  ipc: ['service', sharedWith],
  pid: ['service', sharedWith],
};

export function mentionsIn(section: string, doc: Doc): Setting[] {
  const [kind, read] = lookup(MENTIONS, section) ?? [];
  if (!kind || !read || doc.tag === '!reset') return [];
  return read(doc).flatMap(([name, { site, tag }]) => {
    const refersTo = tag === '!reset' ? undefined : named(kind, name);
    // A later file replaces a mode, but adds to a list.
    if (read === sharedWith) return { section, key: 'mode', site, values: [], refersTo };
    return refersTo
      ? {
          section,
          key: kind === 'secret' ? `secret.${refersTo.name}` : refersTo.name,
          site,
          values: [],
          refersTo,
        }
      : [];
  });
}

/** Undefined for a path, and for a name that is interpolated. One letter may be a Windows drive. */
export function named(kind: Named['kind'], name = ''): Named | undefined {
  return /^\w[\w.-]+$/.test(name) ? { kind, name } : undefined;
}
