import { limitOf } from '@/contract/settings';
import type { Day } from '@/domain/calendar/dates';
import { romeTime } from '@/domain/calendar/rome-time';
import { lastLapse } from '@/domain/offer/eligibility';
import { cached } from '@/domain/records';
import { seedCatalogue } from '../catalogue/load';
import type { Jobs } from '../jobs/jobs';
import type { Store } from '../store/store';
import { takingTurns } from '../turns';
import type { Savings } from './savings-task';

const NO_SAVINGS: Savings = { entries: new Map(), scenario: null, openOffers: 0, incomplete: 0 };

/** The savings as last worked out for one store, and the one run at a time that renews them. */
class LatestSavings {
  savings = NO_SAVINGS;
  private asOf = '';
  private beside = 0;
  /** Runs some work when no job is reading the store. */
  readonly inTurn = takingTurns();

  constructor(private readonly store: Store) {}

  isUpToDate(today: Day): boolean {
    return this.asOf === this.stamp(today);
  }

  /** For a write that no saving depends on, such as a call: it does not set them to be worked out again. */
  unaffectedBy<Result>(write: () => Result): Result {
    const before = this.store.changes();
    const result = write();
    this.beside += this.store.changes() - before;
    return result;
  }

  refresh(jobs: Jobs, today: Day): Promise<void> {
    return this.inTurn(() => this.workOut(jobs, today));
  }

  private async workOut(jobs: Jobs, today: Day): Promise<void> {
    if (this.isUpToDate(today)) return;
    // The job only reads, so what comes with the app must be in the store before it.
    await seedCatalogue(this.store);
    const asOf = this.stamp(today);
    const represented = limitOf(this.store.settings.get());
    this.savings = await jobs.run('worklist.savings', {
      file: this.store.file,
      today,
      time: this.time(today),
      represented,
      previous: this.savings,
    });
    this.asOf = asOf;
  }

  private time(today: Day): string | undefined {
    return lastLapse(this.store.offers.endingOn(today), today, romeTime(Date.now()));
  }

  private stamp(today: Day): string {
    return `${today} ${this.time(today)} ${this.store.changes() - this.beside}`;
  }
}

// By store, since a restore replaces it.
const byStore = new WeakMap<Store, LatestSavings>();

export function latestSavings(store: Store): LatestSavings {
  return cached(byStore, store, () => new LatestSavings(store));
}
