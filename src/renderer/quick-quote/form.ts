import { DEFAULT_SETUP, type Setup } from '@/contract/comparisons';
import type { Day } from '@/domain/calendar/dates';
import { STANDARD_CUSTOMERS } from '@/domain/offer/standard-customer';
import { heldBy, type Standing } from '@/domain/clients/client';
import type { ComparisonInput } from '@/domain/comparison/input';
import type { PresentContract } from '@/domain/offer/contract';
import {
  chosenUse,
  GAS_HOME,
  NO_PREFERENCES,
  STANDARD_HOME,
  type GasSupply,
  type Preferences,
  type Supply,
  type UseChoice,
} from '@/domain/supply';
import type { CommodityId } from '@/domain/units';
import { assumptionsOf } from '../stores/comparison';

/** What belongs to one commodity's quote. */
type Own = Pick<QuoteForm, 'yearlyKwh' | 'vatPercent' | 'contract' | 'setup'>;

export interface QuoteForm
  extends Partial<Standing>, Partial<Pick<GasSupply, 'gasUse' | 'excise' | 'dwellings' | 'meterClass'>> {
  name: string;
  commodity?: CommodityId;
  region?: string;
  /** The other commodity's, while it is not shown. */
  aside?: Own;
  use: UseChoice;
  vatPercent?: number;
  yearlyKwh?: number;
  kW?: number;
  resident: boolean;
  vulnerable: boolean;
  contract: PresentContract | null;
  preferences: Preferences;
  setup: Setup;
}

/** The regulator's standard home, so that there is a ranking before anything is typed. */
export function blankQuote(): QuoteForm {
  return {
    name: '',
    use: 'domestic',
    yearlyKwh: 2700,
    kW: STANDARD_HOME.kW,
    resident: true,
    vulnerable: false,
    contract: null,
    preferences: NO_PREFERENCES,
    setup: DEFAULT_SETUP,
  };
}

export function withCommodity(form: QuoteForm, commodity: CommodityId): QuoteForm {
  const { yearlyKwh, vatPercent, contract, setup, aside } = form;
  const blank = {
    yearlyKwh: STANDARD_CUSTOMERS['gas domestic'].yearlyKwh,
    vatPercent: undefined,
    contract: null,
    setup: DEFAULT_SETUP,
  };
  return { ...form, ...blank, ...aside, commodity, aside: { yearlyKwh, vatPercent, contract, setup } };
}

function supplyOf({
  commodity,
  use,
  kW,
  region,
  resident,
  vulnerable,
  vatPercent,
  gasUse = GAS_HOME.gasUse,
  excise,
  dwellings,
  meterClass = GAS_HOME.meterClass,
}: QuoteForm): Supply | undefined {
  const isHome = use === 'domestic';
  const shared = { ...chosenUse(use), ...(isHome ? { vulnerable } : { vatPercent }) };
  if (commodity === 'gas')
    return region
      ? {
          ...GAS_HOME,
          ...shared,
          gasUse,
          ...(!isHome && { excise, meterClass }),
          dwellings: shared.condominium ? dwellings : undefined,
          location: { region },
        }
      : undefined;
  return kW === undefined ? undefined : { ...STANDARD_HOME, ...shared, kW, resident: isHome && resident };
}

export function inputOf(form: QuoteForm, today: Day): ComparisonInput | undefined {
  const { use, yearlyKwh, contract, preferences, setup } = form;
  const supply = supplyOf(form);
  if (yearlyKwh === undefined || !supply) return undefined;
  const input: ComparisonInput = {
    supply: heldBy(use === 'business' ? form : {}, supply),
    consumption: { months: [], yearlyKwh },
    preferences,
    current: contract,
    assumptions: assumptionsOf(setup, today),
  };
  // A plain copy: the engine would read the form's proxies once for every offer.
  return JSON.parse(JSON.stringify(input)) as ComparisonInput;
}
