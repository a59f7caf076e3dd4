import { doubt } from '../model/doubt.js';

/** `if (settings.mode.startsWith('s3')) process.env.BUCKET`: the test cannot be evaluated. */
export const MAY_NOT_RUN = doubt('may-not-run', 0.6, 'a condition may keep the code from running');
export const NEVER_CALLED = doubt('never-called', 0.6, 'nothing is seen to call the code');
/** A script among the tests or tools is shipped with the service, and may never be started. */
export const SIDE_SCRIPT = doubt('side-script', 0.6, 'the file may be no part of the service');
/** `region or os.environ['REGION']`, or `Settings(**given)`. */
export const PASSED_IN = doubt('passed-in', 0.6, 'a caller may pass the value in');
export const OTHER_SOURCE = doubt('other-source', 0.6, 'a settings file may hold the value');
export const UNKNOWN_PREFIX = doubt('unknown-prefix', 0.6, "the variable's prefix is not known");
/** `getEnv('NAME')`, from a library that cannot be looked into. */
export const GUESSED_HELPER = doubt('guessed-helper', 0.8, 'the call only looks like a read');
export const MAY_BE_EMPTY = doubt('may-be-empty', 0.8, 'the code may cope with an empty setting');
export const MAY_BE_FLAG = doubt('may-be-flag', 0.8, 'a command-line flag may give the value');
/** NestJS's `config.get('PORT')` also finds the keys of configuration files. */
export const CONFIG_KEY = doubt('config-key', 0.85, 'the key may not be an environment variable');
export const NO_GRAMMAR = doubt('no-grammar', 0.8, 'the language is read by patterns alone');
export const GUESSED_NEED = doubt('guessed-need', 0.6, 'a default or a guard may have been missed');
