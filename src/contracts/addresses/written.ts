// The addresses that are written into source files and into the configs of nginx.
import { addressesIn, hostDigest, type Address } from '../../model/address.js';
import type { Facts, Parser } from '../../model/project.js';

export interface AddressFacts extends Facts {
  addresses: (Address & { line: number })[];
}

const COMMENT = /^\s*(?:#|\/\/|\/?\*|>>>)/;
const QUOTED = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
const HOST_ARGUMENT = /\b(?:host|hostname|Host)["']?\s*[=:]\s*["']([a-z][\w-]*)["']/;
/** The literal is only a default, an example or something that is compared or logged. */
const NOT_DIALLED =
  /env|default|example|\|\||\?\?|\bor\b|\belse\b|: *str\b|==|flag\.|Field\(|\.get\(.*,|\$\{\w[\w.-]*:|log|print|help|usage|image/i;
const UPSTREAM = /^\s*(?:(?:proxy|fastcgi|grpc|uwsgi|scgi)_pass|server)\s+([^\s;{]+)(?:\s[^;{]*)?;/;
const UPSTREAM_GROUP = /^[ \t]*upstream\s+([\w.-]+)/gm;

function parserOf(
  name: string,
  read: (line: string, text: string) => Address[],
  hint: RegExp,
): Parser<AddressFacts> {
  return {
    name,
    matches: () => false,
    parse({ text }) {
      const lines = hint.test(text) ? text.split('\n') : [];
      const addresses = lines.flatMap((line, index) =>
        COMMENT.test(line) ? [] : read(line, text).map((address) => ({ ...address, line: index + 1 })),
      );
      return addresses.length > 0 ? { addresses } : undefined;
    },
  };
}

export const literalsParser = parserOf(
  'address-literals',
  (line) => {
    if (!/:\/\/|:\d|host/i.test(line) || NOT_DIALLED.test(line)) return [];
    const host = HOST_ARGUMENT.exec(line)?.[1];
    const texts = (line.match(QUOTED) ?? []).filter((text) => !/\s/.test(text));
    return [...texts.flatMap(addressesIn), ...(host ? [{ host: hostDigest(host) }] : [])];
  },
  /:\/\/|:\d{2}|host/i,
);

export const upstreamsParser = parserOf(
  'nginx-upstreams',
  (line, text) => {
    const target = UPSTREAM.exec(line)?.[1]?.replace(/\$\{?\w+\}?/g, '*');
    if (target === undefined) return [];
    const addresses = addressesIn(target.includes('://') ? target : `tcp://${target}`);
    // Without a port, `proxy_pass http://api` first means the group `upstream api`.
    const groups = line.includes('_pass')
      ? [...text.matchAll(UPSTREAM_GROUP)].map(([, name = '']) => hostDigest(name))
      : [];
    return addresses.filter(({ host }) => !groups.includes(host));
  },
  /_pass\s|\bupstream\s/,
);
