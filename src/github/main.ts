import { tuneForShortRuns } from '../bundle/tune.js';
import { runAction } from './action.js';

tuneForShortRuns();
const exitCode = await runAction();

// A cache transfer that was given up on would keep the process alive, so leave once the log is written.
process.stdout.write('', () => process.exit(exitCode));
