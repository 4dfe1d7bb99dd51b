import type { Command } from 'commander';
import { addSchemaCommand } from './offer-schema';
import { addReadOfferCommand } from './read-offer';

/** Each adds one command, which then gets `--json` and `--lang`. */
export const COMMANDS: readonly ((program: Command) => void)[] = [addReadOfferCommand, addSchemaCommand];
