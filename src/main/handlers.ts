import type { Contract } from '@/contract';
import { tariffHandlers } from './clients/tariff-handlers';
import type { Handlers } from './context';
import { appHandlers } from './app/handlers';
import { proposalHandlers } from './proposals/handlers';
import { switchHandlers } from './switches/handlers';
import { clientDocumentHandlers } from './client-documents/handlers';
import { consumptionHandlers } from './consumption/handlers';
import { fileHandlers } from './files/handlers';
import { settingsHandlers } from './settings/handlers';
import { quoteHandlers } from './quotes/handlers';
import { reportHandlers } from './report/handlers';
import { marketHandlers } from './market/handlers';
import { offerHandlers } from './catalogue/handlers';
import { priceListHandlers } from './price-lists/handlers';
import { clientHandlers } from './clients/handlers';
import { backupHandlers } from './backups/handlers';
import { privacyHandlers } from './privacy/handlers';
import { offerImportHandlers } from './catalogue/import-handlers';
import { comparisonHandlers } from './comparisons/handlers';
import { worklistHandlers } from './worklist/handlers';
import { clientListHandlers } from './clients/list-handlers';
import { queueHandlers } from './queue/handlers';
import { tenderHandlers } from './tenders/handlers';
import { billHandlers } from './bills/handlers';
import { auditHandlers } from './audit/handlers';
import { exampleHandlers } from './examples/handlers';
import { draftHandlers } from './drafts/handlers';

export const HANDLERS: Handlers<Contract> = {
  ...appHandlers,
  ...proposalHandlers,
  ...switchHandlers,
  ...clientDocumentHandlers,
  ...consumptionHandlers,
  ...fileHandlers,
  ...settingsHandlers,
  ...quoteHandlers,
  ...reportHandlers,
  ...marketHandlers,
  ...offerHandlers,
  ...priceListHandlers,
  ...clientHandlers,
  ...backupHandlers,
  ...privacyHandlers,
  ...offerImportHandlers,
  ...comparisonHandlers,
  ...worklistHandlers,
  ...clientListHandlers,
  ...queueHandlers,
  ...tariffHandlers,
  ...tenderHandlers,
  ...billHandlers,
  ...auditHandlers,
  ...exampleHandlers,
  ...draftHandlers,
};
