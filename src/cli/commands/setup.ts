import type { Command } from 'commander';
import type { Terminal } from '../terminal.js';

export const addSetupCommands: (program: Command, terminal: Terminal) => void = () => undefined;
