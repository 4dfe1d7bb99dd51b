import { ConsumptionRepository } from './consumption';
import { SettingsRepository } from './settings';
import { MarketRepository } from './market';
import { OffersRepository } from './offers';
import { ProposalRepository } from './proposals';
import { SwitchRepository } from './switches';
import { ClientDocumentRepository } from './client-documents';
import { FollowUpRepository } from './follow-ups';
import { Bin } from './bin';
import { ClientBatches } from './client-batch';
import { ClientRepository } from './clients';
import { ContractRepository } from './contracts';
import { SupplyPointRepository } from './supply-points';
import { Desk } from './desk';
import { ImportLog } from './import-log';
import { ListingsRepository } from './listings';
import { PriceListRepository } from './price-lists';
import { ComparisonRepository } from './comparisons';
import { CommissionRepository } from './commissions';
import { TenderRepository } from './tenders';
import { QueueRepository } from './queue';
import { LayoutRepository } from './layouts';
import { BillRepository } from './bills';
import { ClaimRepository } from './claims';
import { DamageRepository } from './damage';
import { Upkeep } from './upkeep';
import { DraftRepository } from './drafts';

/** One class a feature, made with the connection and reached as `store.settings`. */
export const REPOSITORIES = {
  consumption: ConsumptionRepository,
  settings: SettingsRepository,
  damage: DamageRepository,
  upkeep: Upkeep,
  market: MarketRepository,
  offers: OffersRepository,
  proposals: ProposalRepository,
  switches: SwitchRepository,
  clientDocuments: ClientDocumentRepository,
  followUps: FollowUpRepository,
  bin: Bin,
  clients: ClientRepository,
  clientBatches: ClientBatches,
  contracts: ContractRepository,
  supplyPoints: SupplyPointRepository,
  desk: Desk,
  importLog: ImportLog,
  listings: ListingsRepository,
  priceLists: PriceListRepository,
  comparisons: ComparisonRepository,
  commissions: CommissionRepository,
  tenders: TenderRepository,
  queue: QueueRepository,
  layouts: LayoutRepository,
  bills: BillRepository,
  claims: ClaimRepository,
  drafts: DraftRepository,
};
