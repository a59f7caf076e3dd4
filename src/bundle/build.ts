// The bundler defines BUILD. It is absent where the source runs as it is, in tests.
declare const BUILD: { version: string; id: string } | undefined;

export const IS_BUNDLED = typeof BUILD !== 'undefined';

export const VERSION = typeof BUILD === 'undefined' ? '0.0.0' : BUILD.version;

/** A hash of the source. Cache keys hold it, so no build ever trusts what another one worked out. */
export const BUILD_ID = typeof BUILD === 'undefined' ? 'source' : BUILD.id;
