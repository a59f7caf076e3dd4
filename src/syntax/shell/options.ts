// Command lines, as far as they can be read without knowing each program.

/** The values of an option, given as `--name value` or `--name=value`. */
export function optionValues(words: string[], ...names: string[]): string[] {
  return words.flatMap((word, index) => {
    if (names.includes(word)) return words[index + 1] ?? [];
    const name = names.find((one) => word.startsWith(`${one}=`));
    return name === undefined ? [] : word.slice(name.length + 1);
  });
}

/** The words from the first that is no option. `valued` matches the options that take the next word. */
export function afterOptions(words: string[], valued?: RegExp): string[] {
  let index = 0;
  for (let word = words[0]; word?.startsWith('-'); word = words[index]) {
    if (word === '--') return words.slice(index + 1);
    index += valued?.test(word) ? 2 : 1;
  }
  return words.slice(index);
}
