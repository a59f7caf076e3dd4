const OWN_URL =
  /\b(?:localhost|127\.0\.0\.1|0\.0\.0\.0)(?::(\d+|\*|\$+\{[^{}]*\}|\$+\w+))?(\/[\w./~-]*)?(?=$|[\s"'?;|&)\\])/;
/** `curl` succeeds on a 404 unless it is told to fail. */
const HEEDS_STATUS = /\bwget\b|\burlopen\b|\s(?:-[a-eg-zA-Z]*f[a-zA-Z]*|--fail[\w-]*)(?![\w-])/;

/** The request that a health check's command makes of its own container. Without a path, any answer will do. */
export function httpProbe(command: string): { path?: string; port?: number } | undefined {
  const [url, port = '', path = '/'] = OWN_URL.exec(command) ?? [];
  if (url === undefined || !/\b(?:curl|wget|urlopen)\b/.test(command)) return undefined;
  return {
    path: HEEDS_STATUS.test(command) ? path : undefined,
    port: /^\d+$/.test(port) ? Number(port) : undefined,
  };
}
