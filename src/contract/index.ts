import type { z } from 'zod';
import type { ResultOf } from './call';
import { appCalls } from './app';
import { proposalCalls } from './proposals';
import { consumptionCalls } from './consumption';
import { fileCalls } from './files';
import { settingsCalls } from './settings';
import { quoteCalls } from './quotes';
import { reportCalls } from './report';
import { marketCalls } from './market';
import { offerCalls } from './offers';
import { clientCalls } from './clients';
import { backupCalls } from './backups';
import { privacyCalls } from './privacy';
import { offerImportCalls } from './offer-import';
import { priceListCalls } from './price-lists';
import { comparisonCalls } from './comparisons';
import { tariffCalls } from './tariffs';
import { worklistCalls } from './worklist';
import { clientListCalls } from './client-list';
import { queueCalls } from './queue';
import { switchCalls } from './switches';
import { clientDocumentCalls } from './client-documents';
import { tenderCalls } from './tenders';
import { billCalls } from './bills';
import { auditCalls } from './audit';
import { exampleCalls } from './examples';
import { draftCalls } from './drafts';

/** Every call that the window may make. */
export const CONTRACT = {
  ...appCalls,
  ...proposalCalls,
  ...switchCalls,
  ...clientDocumentCalls,
  ...consumptionCalls,
  ...fileCalls,
  ...settingsCalls,
  ...quoteCalls,
  ...reportCalls,
  ...marketCalls,
  ...offerCalls,
  ...clientCalls,
  ...backupCalls,
  ...privacyCalls,
  ...offerImportCalls,
  ...priceListCalls,
  ...comparisonCalls,
  ...worklistCalls,
  ...clientListCalls,
  ...queueCalls,
  ...tariffCalls,
  ...tenderCalls,
  ...billCalls,
  ...auditCalls,
  ...exampleCalls,
  ...draftCalls,
};

export type Contract = typeof CONTRACT;
export type CallName = keyof Contract;
export type CallInput<Name extends CallName> = z.input<Contract[Name]['input']>;
export type CallResult<Name extends CallName> = ResultOf<Contract[Name]>;
