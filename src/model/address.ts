// Network addresses in a text. Only digests are kept, since a URL may hold credentials and a host may be private.
import { digest } from './digest.js';

/** Each part is a digest. */
export interface Address {
  /** The first label of the host. */
  host: string;
  /** The second, which in a cluster is a namespace. Empty where the text leaves it unknown. */
  namespace?: string;
  port?: string;
}

const MAX_TEXT = 2000;
/** A name in a cluster or a Compose network: `kiln`, `kiln.shop` or `kiln.shop.svc.cluster.local`. */
const HOST = String.raw`([a-z][\w-]{0,62})(?:\.([\w*-]{1,63})(\.svc(?:\.[\w.*-]{1,99})?)?)?`;
const ADDRESS = new RegExp(
  String.raw`(://|@|^|[\s,=;"'(])${HOST}(?::(\d{2,5}|\*|$))?(?=$|[\s,;"'/?)])`,
  'gi',
);
/** `grafana.com` is not the Service `grafana` in a namespace. */
const TOP_LEVEL_DOMAIN =
  /^(?:com|org|net|edu|gov|dev|app|info|cloud|tech|xyz|local|localhost|internal|example|test|[a-z]{2})$/;
/** `postgres:16` is an image. */
const LOWEST_PORT = 80;

export function hostDigest(name: string): string {
  return digest(name.toLowerCase());
}

export function portDigest(port: string | number): string {
  return digest(String(port));
}

/**
 * A word counts where it follows a scheme, has a port, or is a cluster's full name. `*` is an unknown part.
 *
 *     postgres://me:*@db/shop    kafka-0:9092,kafka-1:9092    kiln.shop.svc    but not `kiln` or `http://acme.co.uk`
 */
export function addressesIn(text: string): Address[] {
  if (text.length > MAX_TEXT || !/:|\.svc/.test(text)) return [];
  return [...text.matchAll(ADDRESS)].flatMap(([, lead, host = '', namespace, suffix, port]): Address[] => {
    const isPrefixed = lead === '://' || lead === '@';
    const isSure = isPrefixed || suffix !== undefined || port === '*' || Number(port) >= LOWEST_PORT;
    const isPublic = suffix === undefined && TOP_LEVEL_DOMAIN.test(namespace ?? '');
    if (!isSure || isPublic || host === 'localhost') return [];
    return [
      {
        host: hostDigest(host),
        ...(namespace && { namespace: namespace.includes('*') ? '' : hostDigest(namespace) }),
        ...(port && port !== '*' && { port: portDigest(port) }),
      },
    ];
  });
}
