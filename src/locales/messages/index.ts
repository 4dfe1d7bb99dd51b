import type { Catalogue } from '../catalogue';
import { advice } from './advice';
import { audit } from './audit';
import { billReading } from './bill-reading';
import { bills } from './bills';
import { catalogue } from './catalogue';
import { cli } from './cli';
import { clients } from './clients';
import { common } from './common';
import { compare } from './compare';
import { consumption } from './consumption';
import { documents } from './documents';
import { drop } from './drop';
import { examples } from './examples';
import { editor } from './editor';
import { intake } from './intake';
import { market } from './market';
import { menu } from './menu';
import { meter } from './meter';
import { offer } from './offer';
import { owners } from './owners';
import { platform } from './platform';
import { portal } from './portal';
import { priceList } from './price-list';
import { pricing } from './pricing';
import { proposal } from './proposal';
import { proposals } from './proposals';
import { quotes } from './quotes';
import { settings } from './settings';
import { sheets } from './sheets';
import { shell } from './shell';
import { table } from './table';
import { tariffs } from './tariffs';
import { request } from './request';
import { tender } from './tender';
import { ui } from './ui';
import { workbook } from './workbook';
import { switches } from './switches';
import { clientDocuments } from './client-documents';
import { commissions } from './commissions';
import { worklist } from './worklist';
import { backups } from './backups';
import { whatIf } from './what-if';
import { privacy } from './privacy';
import { clientList } from './client-list';
import { injected } from './injected';
import { report } from './report';
import { layouts } from './layouts';
import { review } from './review';

/** Every key starts with the name of its area. */
export const MESSAGES = {
  ...advice,
  ...audit,
  ...billReading,
  ...bills,
  ...catalogue,
  ...cli,
  ...clients,
  ...common,
  ...compare,
  ...consumption,
  ...documents,
  ...drop,
  ...editor,
  ...examples,
  ...injected,
  ...intake,
  ...market,
  ...menu,
  ...meter,
  ...offer,
  ...owners,
  ...platform,
  ...portal,
  ...priceList,
  ...pricing,
  ...proposal,
  ...proposals,
  ...quotes,
  ...settings,
  ...sheets,
  ...shell,
  ...table,
  ...tariffs,
  ...report,
  ...request,
  ...tender,
  ...ui,
  ...workbook,
  ...switches,
  ...clientDocuments,
  ...commissions,
  ...worklist,
  ...backups,
  ...whatIf,
  ...privacy,
  ...clientList,
  ...layouts,
  ...review,
} satisfies Catalogue;

type Messages = typeof MESSAGES;

declare module '@/domain/message' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It hands the domain the keys and their texts.
  interface Wordings extends Messages {}
}
