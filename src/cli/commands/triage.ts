import type { Command } from 'commander';
import type { Terminal } from '../terminal.js';

export const addTriageCommands: (program: Command, terminal: Terminal) => void = () => undefined;
