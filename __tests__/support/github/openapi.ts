// Checks requests against GitHub's published description of its REST API.
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';

const FILE = new URL('../../../node_modules/@octokit/openapi/generated/api.github.com.json', import.meta.url);
const description = JSON.parse(readFileSync(FILE, 'utf8'));

const OPTIONS = { strict: false, validateFormats: false };
const bodies = new Ajv(OPTIONS);
/** In a URL, everything is a string. */
const urls = new Ajv({ ...OPTIONS, coerceTypes: true });

/** Those with fewer placeholders come first: `issues/comments/{id}` before `issues/{number}/{more}`. */
const ROUTES = Object.keys(description.paths)
  .sort((a, b) => a.split('{').length - b.split('{').length)
  .map((template) => ({
    template,
    pattern: new RegExp(`^${template.replace(/\{([^}]+)\}/g, '([^/]+)')}$`),
  }));

/** A part of the description with its references filled in. */
function resolved(node) {
  if (Array.isArray(node)) return node.map(resolved);
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref) {
    return resolved(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], description),
    );
  }
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, resolved(value)]));
}

/** The operation that a request asks for, its parameters, and the ways in which it departs from the description. */
export function checkRequest(method: string, path: string, query: URLSearchParams, body: unknown) {
  const verb = method.toLowerCase();
  const route = ROUTES.find(
    ({ template, pattern }) => pattern.test(path) && description.paths[template][verb],
  );
  if (!route) return { operation: '', parameters: {}, violations: [`${method} ${path} is not described`] };
  const { operationId, parameters: declared = [], requestBody } = description.paths[route.template][verb];
  const values = route.pattern.exec(path)!.slice(1);
  const inPath = [...route.template.matchAll(/\{([^}]+)\}/g)].map(([, name], index) => [name, values[index]]);
  const parameters = Object.fromEntries([...inPath, ...query]);
  const properties = Object.fromEntries(resolved(declared).map(({ name, schema }) => [name, schema]));
  const bodySchema = resolved(requestBody)?.content['application/json'].schema;
  const violations = [
    !urls.validate({ properties, additionalProperties: false }, parameters) && urls.errorsText(),
    bodySchema ? !bodies.validate(bodySchema, body) && bodies.errorsText() : body && 'takes no body',
  ].filter(Boolean);
  return {
    operation: operationId as string,
    parameters,
    violations: violations.map((text) => `${operationId}: ${text}`),
  };
}
