// Test files share the helpers' modules, so an `afterAll` at the top of one would serve the first file only.
const chores: (() => void)[] = [];

/** Does something once the running test file has ended. */
export function afterFile(chore: () => void) {
  chores.push(chore);
}

export function cleanUp() {
  for (const chore of chores.splice(0)) chore();
}
