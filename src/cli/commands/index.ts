import type { Command } from 'commander';
import { addAdviseCommand } from './advise';
import { addAuditCommand } from './audit';
import { addCheckBillCommand } from './check-bill';
import { addReadBillCommand } from './read-bill';
import { addCompareCommand } from './compare';
import { addDrawCommand } from './draw';
import { addSchemaCommand } from './offer-schema';
import { addReadConsumptionCommand } from './read-consumption';
import { addReadOfferCommand } from './read-offer';
import { addTenderCommand } from './tender';
import { addWorkListCommand } from './worklist';
import { addReadClientsCommand } from './read-clients';

/** Each adds one command, which then gets `--json` and `--lang`. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  // In the order of the help.
  addCompareCommand,
  addAdviseCommand,
  addTenderCommand,
  addReadConsumptionCommand,
  addReadOfferCommand,
  addReadBillCommand,
  addCheckBillCommand,
  addAuditCommand,
  addSchemaCommand,
  addWorkListCommand,
  addReadClientsCommand,
  addDrawCommand,
];
