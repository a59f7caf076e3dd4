// What an image's name tells about where it comes from.
import { fileNameOf } from '../../model/paths.js';

export interface ImageReference {
  /** All before the tag: `ghcr.io/acme/api`. */
  repository: string;
  /** Its last segment: `api`. */
  name: string;
  tag?: string;
  hasDigest: boolean;
}

/** Programs that are nearly always taken ready-made. */
const STOCK_NAMES = new Set(
  `adminer alpine amazonlinux bash busybox caddy cassandra centos clickhouse consul couchdb curl datadog debian docker
  eclipse-temurin elasticsearch envoy etcd fluent-bit fluentbit fluentd golang grafana haproxy httpd influxdb jaeger
  jenkins kafka keycloak kibana kubectl localstack logstash mailhog mariadb memcached metabase minio mongo mongodb mysql
  nats neo4j nginx node openjdk opensearch pgbouncer php postgres postgresql prometheus python rabbitmq redis registry ruby
  rust solr tomcat traefik ubuntu valkey varnish vault wordpress xray zookeeper`.split(/\s+/),
);
const STOCK_PUBLISHERS = new Set(
  `amazon apache aws-observability bitnami bitnamilegacy cloud-sql-connectors cloudsql-docker confluentinc curlimages
  datadog distroless docker.elastic.co envoyproxy fluent google-containers grafana hashicorp istio jaegertracing k8s.gcr.io
  library localstack mcr.microsoft.com minio nginxinc opensearchproject otel prom prometheus registry.k8s.io`.split(
    /\s+/,
  ),
);

/** What scaffolding writes, and people leave for the pipeline to replace. */
const PLACEHOLDER_TAG = /^v?0\.0\.0$|snapshot|latest|\bdev\b|\*/i;
const RELEASE_TAG = /^v?\d|(^|[-_])(v?\d+\.\d+|[0-9a-f]{7,40}$)/;

/** A repository's name has no capitals, so they mark what a pipeline replaces. */
const PLACEHOLDER =
  /<[^<>]*>|(?<![^/])(?:[_#%{]*[A-Z][A-Z\d_-]+[#%}]*|placeholder|(?:change|replace)[_-]?me)(?![^/])/g;

/** What Cloud Run services are made with, until a pipeline deploys the real image. */
const STAND_IN = /\/cloudrun\/(container\/)?(hello|job|placeholder)\b/;

export function parseImage(image: string): ImageReference {
  const [tagged = '', digest] = (STAND_IN.test(image) ? '*' : image).split('@');
  const colon = tagged.lastIndexOf(':');
  const hasTag = colon > tagged.lastIndexOf('/');
  const repository = (hasTag ? tagged.slice(0, colon) : tagged).replace(PLACEHOLDER, '*');
  return {
    repository,
    name: fileNameOf(repository),
    tag: hasTag ? tagged.slice(colon + 1) : undefined,
    hasDigest: digest !== undefined && !digest.includes('*'),
  };
}

export function isStockName(name: string): boolean {
  return STOCK_NAMES.has(name);
}

/** An official image, or one from a publisher of ready-made images. */
export function isPublic({ repository, name }: ImageReference): boolean {
  const owners = repository
    .replace(/^docker\.io\//, '')
    .split('/')
    .slice(0, -1);
  if (owners.length === 0) return isStockName(name);
  return owners.some((owner) => STOCK_PUBLISHERS.has(owner)) || (owners.at(-1) === name && isStockName(name));
}

/** Whether it names one build for good, rather than whatever was built last. */
export function isPinned({ tag = '', hasDigest }: ImageReference): boolean {
  return hasDigest || (RELEASE_TAG.test(tag) && !PLACEHOLDER_TAG.test(tag));
}

export function isThirdParty(image: ImageReference): boolean {
  return isPublic(image) || isStockName(image.name);
}
