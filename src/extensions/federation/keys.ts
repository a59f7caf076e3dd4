// The index. A part is filed under some keys, and finds its counterparts under others. Keys are stored: they must not change.
import { parseImage } from '../../bind/image/reference.js';
import { foldName } from '../../conventions/words.js';
import { unique } from '../../model/collections.js';
import type { Address, Part } from '../../model/parts.js';

interface Keys {
  filedUnder: string[];
  looksFor: string[];
}

export function keysOf(part: Part): Keys {
  switch (part.kind) {
    case 'deployment':
      return facing('runs', 'builds', [imageKey(part.image)]);
    case 'image':
      return facing('builds', 'runs', unique(part.names.map(({ image }) => imageKey(image))));
    case 'output':
      return facing('outputs', 'reads', [foldName(part.node.name)]);
    case 'read': {
      const { filedUnder, looksFor } = facing('reads', 'outputs', [foldName(part.read.name)]);
      const wiring = part.images.flatMap((image) => [`runs ${image}`, `builds ${image}`]);
      return { filedUnder, looksFor: [...looksFor, ...wiring] };
    }
    case 'holder':
      return facing('holds', 'refers', addressKeys(part.address));
    case 'reference':
      return facing('refers', 'holds', addressKeys(part.address).slice(-1));
    case 'offer':
      return facing(`offers ${part.contract}`, `demands ${part.contract}`, part.keys);
    case 'demand':
      return facing(`demands ${part.contract}`, `offers ${part.contract}`, part.keys);
  }
}

function facing(own: string, other: string, names: string[]): Keys {
  return {
    filedUnder: names.map((name) => `${own} ${name}`),
    looksFor: names.map((name) => `${other} ${name}`),
  };
}

/** Whatever its registry, tag and separators. */
export function imageKey(image: string): string {
  return foldName(parseImage(image).name);
}

/** The known segments of an address, the most telling last. A reader may know only some of a state's key. */
function addressKeys({ type, name, place }: Address): string[] {
  const segments = type === 'state' ? [place ?? '*', ...segmentsOfState(name)] : [name];
  return segments.filter((segment) => !segment.includes('*')).map((segment) => `${type} ${segment}`);
}

export function segmentsOfState(key: string): string[] {
  return key
    .replace(/\.tfstate$/, '')
    .split('/')
    .filter((segment) => !['', 'terraform', 'state'].includes(segment));
}
