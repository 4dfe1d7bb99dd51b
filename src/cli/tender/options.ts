import type { Day } from '@/domain/calendar/dates';
import type { ComparisonOptions } from '../comparison/options';
import type { ProposalOptions } from '../comparison/proposal';

export type TenderOptions = ComparisonOptions &
  ProposalOptions & {
    readonly sites: string;
    readonly months?: string;
    readonly request?: string;
    readonly replyBy?: Day;
    readonly anonymous?: boolean;
    readonly split?: boolean;
  };

