// Services that a program runs without, such as those that it reports to.

/** `silentWithout`: the service's own libraries do nothing where these are unset. */
const EXTRAS: { word: RegExp; silentWithout?: RegExp }[] = [
  { word: /sentry/i, silentWithout: /SENTRY_(DSN|ENV|ENVIRONMENT|RELEASE)$/ },
  { word: /otel|otlp|jaeger|zipkin|trac(e|ing)|telemetry|metrics|insights|datadog|slack|proxy/i },
];

export function namesExtra(name: string): boolean {
  return EXTRAS.some(({ word }) => word.test(name));
}

export function turnsOnExtra(name: string): boolean {
  return EXTRAS.some(({ silentWithout }) => silentWithout?.test(name));
}
