// Stands in for `@jest/globals` outside the sandbox. The bindings follow the file that is running.
export let afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, test;

export function bind(globals) {
  ({ afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, test } = globals);
}
