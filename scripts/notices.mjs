import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licences of the packages that these files belong to. */
export function noticesFor(paths) {
  const folders = paths.map((path) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  const notices = [...new Set(folders.filter(Boolean))].map(noticeOf);
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  // A wrapper of a wasm-pack build may keep its licence beside that build.
  const [files = []] = [readdirSync(folder), filesIn(folder, 'wasm')]
    .map((listed) => listed.filter((file) => /(^|\/)(licen[cs]e|notice|copying|third-?party)/i.test(file)))
    .filter((found) => found.length > 0);
  const texts = files
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim());
  return `${[`${name} ${version} (${license})`, ...texts].join('\n\n')}\n`;
}

function filesIn(folder, child) {
  return existsSync(join(folder, child))
    ? readdirSync(join(folder, child)).map((file) => `${child}/${file}`)
    : [];
}
