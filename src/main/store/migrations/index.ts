import { settings } from './001-settings';
import { offers } from './002-offers';
import { clients } from './003-clients';
import { consumption } from './004-consumption';
import { market } from './005-market';
import { comparisons } from './006-comparisons';
import { proposals } from './007-proposals';
import { sheets } from './008-sheets';
import { bills } from './009-bills';
import { commissions } from './010-commissions';
import { queue } from './011-queue';
import { costBasis } from './012-cost-basis';
import { clientStanding } from './013-client-standing';
import { drafts } from './014-drafts';
import { owners } from './015-owners';
import { priceLists } from './016-price-lists';
import { claims } from './017-claims';
import { switches } from './018-switches';
import { followUps } from './019-follow-ups';
import { originals } from './020-originals';
import { paymentKinds } from './021-payment-kinds';

/** SQL by number. One that has been released is never edited: add the next. */
export const MIGRATIONS: Readonly<Record<number, string>> = {
  1: settings,
  2: offers,
  3: clients,
  4: consumption,
  5: market,
  6: comparisons,
  7: proposals,
  8: sheets,
  9: bills,
  10: commissions,
  11: queue,
  12: costBasis,
  13: clientStanding,
  14: drafts,
  15: owners,
  16: priceLists,
  17: claims,
  18: switches,
  19: followUps,
  20: originals,
  21: paymentKinds,
};
