import type { Command } from 'commander';
import { addSchemaCommand } from './offer-schema';

/** Each adds one command, which then gets `--json` and `--lang`. */
export const COMMANDS: readonly ((program: Command) => void)[] = [addSchemaCommand];
