// `configMapGenerator` and `secretGenerator`. The hash that Kustomize appends to a name is left out.
import type { Opening } from '../../../model/deployment.js';
import { entriesOf, field, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import { dotenvParser } from '../../../syntax/dotenv/dotenv.js';
import { joinBundles, namesOf, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { kindOf, namespaceOf } from '../../kubernetes/parse/kinds.js';
import { concealed, UNKNOWN } from '../../kubernetes/parse/payload.js';
import type { Entry, Generator } from '../parse/kustomization.js';
import { editAt, mapDoc, withText } from './edit.js';
import { missingFile, pathOf, withMissingTarget, type Layer } from './layer.js';

export function applyGenerator(bundle: Bundle, generator: Generator, layer: Layer): Bundle {
  const files = generator.files.map(({ text, site }) => ({ text: text.slice(text.indexOf('=') + 1), site }));
  const refusals = [...generator.envFiles, ...files].flatMap((entry) =>
    missingFile(layer.project, layer.folder, entry, generator.kind === 'Secret'),
  );
  return joinBundles([withGenerated(bundle, generator, layer), { refusals }]);
}

function withGenerated(bundle: Bundle, generator: Generator, layer: Layer): Bundle {
  const { kind, name, namespace, behavior } = generator;
  const made = { ...generate(generator, layer), isHashed: generator.isHashed };
  if (behavior !== 'merge' && behavior !== 'replace') return joinBundles([bundle, { manifests: [made] }]);
  const named = bundle.manifests.filter(
    (manifest) => kindOf(manifest.doc) === kind && namesOf(manifest).includes(name.text),
  );
  const original = named.find(({ doc }) => namespaceOf(doc) === namespace) ?? named[0];
  if (!original) {
    const unseen = { site: name.site, reason: `${kind} ${name.text} extends one that cannot be seen` };
    const manifests = [{ ...made, openings: [...(made.openings ?? []), unseen] }];
    return joinBundles([withMissingTarget(bundle, kind, name.text, name.site), { manifests }]);
  }
  const kept = behavior === 'merge' ? original : undefined;
  const data = mapDoc(
    [kept, made].flatMap((manifest) => entriesOf(field(manifest?.doc, 'data'))),
    name.site,
  );
  const combined: Manifest = {
    ...original,
    isHashed: original.isHashed && made.isHashed,
    doc: editAt(original.doc, ['data'], () => [data]),
    openings: [kept, made].flatMap((manifest) => manifest?.openings ?? []),
    files: [kept, made].flatMap((manifest) => manifest?.files ?? []),
  };
  return { ...bundle, manifests: bundle.manifests.map((other) => (other === original ? combined : other)) };
}

function generate({ kind, name, namespace, literals, envFiles, files }: Generator, layer: Layer): Manifest {
  const { site } = name;
  const fromEnvFiles = envFiles.map((entry) => readEnvFile(entry, layer));
  const fromFiles = files.map((entry) => keyedFile(entry, layer));
  const data = mapDoc(
    [
      ...fromEnvFiles.flatMap(({ entries }) => entries),
      ...literals,
      ...fromFiles.map(({ key, site }): [string, Doc] => [key, { site, value: UNKNOWN }]),
    ],
    site,
  );
  const versioned = withText(mapDoc([['data', data]], site), ['apiVersion'], 'v1');
  const typed = withText(versioned, ['kind'], kind);
  const doc = withText(typed, ['metadata', 'name'], name.text);
  return {
    doc: namespace === undefined ? doc : withText(doc, ['metadata', 'namespace'], namespace),
    openings: fromEnvFiles.flatMap(({ openings }) => openings),
    files: fromFiles.flatMap(({ key, path }) => (path === undefined ? [] : [{ key, path }])),
  };
}

function readEnvFile(
  entry: Entry,
  { project, folder }: Layer,
): { entries: [string, Doc][]; openings: Opening[] } {
  const path = pathOf(folder, entry);
  const facts = path === undefined ? undefined : project.facts(dotenvParser, path);
  const unseen = { site: entry.site, reason: `the env file ${entry.text} cannot be read` };
  if (path === undefined || !facts) return { entries: [], openings: [unseen] };
  return {
    entries: facts.entries.map(({ name, line, value, digest = '' }) => {
      const site = { path, line };
      return [name, value ? concealed(value, site) : { site, value: UNKNOWN + digest }];
    }),
    openings: facts.incomplete ? [unseen] : [],
  };
}

function keyedFile(
  { text, site }: Entry,
  { project, folder }: Layer,
): Entry & { key: string; path?: string } {
  const equals = text.indexOf('=');
  const written = text.slice(equals + 1);
  const path = pathOf(folder, { text: written, site });
  return {
    text,
    site,
    key: equals === -1 ? fileNameOf(written) : text.slice(0, equals),
    path: path !== undefined && project.kindOf(path) === 'file' ? path : undefined,
  };
}
