// What is known about ready-made programs and base images.
import type { Image } from '../image/contents.js';
import { parseImage } from '../image/reference.js';

/** They run none of the repository's source. Neither do the static files that a web server is given. */
const UTILITIES = new Set(
  `: [ alias apk apt apt-get awk aws az base64 basename break cat chgrp chmod chown continue cp createdb curl cut date dd
  df dig dirname echo exit expr false find gcloud getent git grep groupadd groupmod gsutil gunzip gzip head hostname id
  install jq keytool kill kubectl ln ls mc mkdir mktemp mongo mongosh mv mysql mysqladmin nc netcat nslookup openssl
  pg_dump pg_isready pg_restore ping pip pip3 popd printenv printf ps psql pushd pwd readlink realpath redis-cli return rm
  rmdir rsync sed seq sleep sort stat sysctl tail tar tee test touch tr trap true type ulimit umask uname uniq unset unzip
  update-ca-certificates useradd usermod wait wc wget which whoami xargs yq
  envsubst gomplate caddy envoy haproxy http-server httpd httpd-foreground mongod mysqld nginx openresty postgres
  redis-server serve traefik varnishd
  atlas dbmate flyway goose liquibase prisma cypress eslint jest k6 mocha playwright pytest rspec tsc vitest`.split(
    /\s+/,
  ),
);

/** How the names of their repositories end. */
const SERVER_IMAGE =
  /(^|\/)(caddy|cypress\/included|envoy|grafana|haproxy|httpd|mariadb|mongo|mysql|nginx[^/]*|openresty|postgis|postgres[^/]*|prometheus|rabbitmq|redis|static-web-server|traefik|varnish)$/;

const FRAMEWORK_COMMAND =
  /^(air|arq|bun|cargo|dotnet|dramatiq|go|gradlew?|java|mix|mvnw?|nest|next|npm|nuxt|php|php-fpm|pnpm|puma|rackup|rails|remix-serve|rq|ruby|sidekiq|supervisord|thrust|unicorn|vite|yarn)$/;
const CHORE =
  /^((db[:_-])?migrat\w*|wait[_-].*|db(:.*)?|seed|init|setup|collectstatic|createsuperuser|clean(up)?|backup|assets:.*)$/;

/** Variables that base images set, and that scripts on top of them rely on. */
const BASE_VARIABLES: [image: RegExp, names: RegExp][] = [
  [
    /./,
    /^(JAVA_HOME|GOPATH|GOROOT|GEM_HOME|CARGO_HOME|CATALINA_HOME|PHP_INI_DIR|VIRTUAL_ENV|PYTHONPATH|LD_LIBRARY_PATH)$/,
  ],
  [/./, /^(JAVA|NODE|YARN|PYTHON|RUBY|PHP|GOLANG|NGINX|DOTNET)_VERSION$/],
  [/postg|timescale|pgvector/, /^(PGDATA|PG_MAJOR|PG_VERSION|POSTGRES_(USER|DB))$/],
  [/nginx/, /^(NGINX_LOCAL_RESOLVERS|NGINX_ENTRYPOINT_QUIET_LOGS)$/],
  [/grafana/, /^GF_PATHS_/],
  [/lambda/, /^LAMBDA_/],
];

const ENTRYPOINTS: [image: RegExp, words: string[]][] = [
  [/(distroless|chainguard)\/node/, ['node']],
  [/(distroless|chainguard)\/python/, ['python']],
  [/distroless\/java/, ['java', '-jar']],
];

export function isUtility(program: string): boolean {
  return UTILITIES.has(program);
}

/** Whether a program is a language's or a framework's way to start the code. */
export function isFramework(program: string): boolean {
  return FRAMEWORK_COMMAND.test(program);
}

/** Whether the image's own command names this program. */
export function isStartedBy({ entrypoint, command }: Image, program: string): boolean {
  const own = [entrypoint, command].flatMap(
    (line) => line?.words.flatMap((word) => word.split(/[\s/]/)) ?? [],
  );
  return own.includes(program);
}

/** Whether a command line asks for a one-off task, as `manage.py migrate` does. */
export function isChore(words: string[]): boolean {
  return words.some((word, index) => index > 0 && CHORE.test(word));
}

/** Whether the image, left to its own command, runs a ready-made server. */
export function isServer({ base }: Image): boolean {
  return SERVER_IMAGE.test(parseImage(base).repository);
}

/** Its command is a function's handler. */
export function isLambdaBase({ base }: Pick<Image, 'base'>): boolean {
  return /ecr\.aws\/lambda\/|amazon\/aws-lambda-/.test(base);
}

export function isSetByBase({ base }: Image, name: string): boolean {
  return BASE_VARIABLES.some(([image, names]) => image.test(base) && names.test(name));
}

export function baseEntrypoint({ base }: Image): string[] {
  return ENTRYPOINTS.find(([image]) => image.test(base))?.[1] ?? [];
}
