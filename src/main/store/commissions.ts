import {
  commissionKey,
  isUnpaid,
  NO_COMMISSION,
  type Commission,
  type CommissionTerms,
  type OfferIdentity,
} from '@/domain/offer/commission';
import type { KeptPayment, Payment } from '@/domain/worklist/statement';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';

type Row = Record<'perContract' | 'perMwh', number> & Record<'perMonth' | 'months', number | null>;

const TERMS = 'per_contract AS perContract, per_month AS perMonth, per_mwh AS perMwh, months';

function termsOf({ perContract, perMonth, perMwh, months }: Row): CommissionTerms {
  return { perContract, perMwh, ...(perMonth && { perMonth }), ...(months && { months }) };
}

export class CommissionRepository extends Repository {
  all(): Commission[] {
    return this.selectSound(
      (row: Row & { offer: string }) => ({ ...termsOf(row), offer: STORED.commissioned.read(row.offer) }),
      `SELECT offer, ${TERMS} FROM commissions
         ORDER BY ${fieldOf('offer', 'supplier')}, ${fieldOf('offer', 'name')}`,
    );
  }

  of(offer: OfferIdentity): CommissionTerms {
    const row = this.selectOne<Row>(
      `SELECT ${TERMS} FROM commissions WHERE offer_key = ?`,
      commissionKey(offer),
    );
    return row ? termsOf(row) : NO_COMMISSION;
  }

  /** A commission of nothing is removed. */
  set({ offer, ...terms }: Commission): void {
    const offerKey = commissionKey(offer);
    if (isUnpaid(terms)) this.run('DELETE FROM commissions WHERE offer_key = ?', offerKey);
    else
      this.insert('commissions', { offerKey, offer: STORED.commissioned.write(offer), ...terms }, 'REPLACE');
  }

  /** What was fixed for each switch. */
  fixed(): Map<number, CommissionTerms> {
    const rows = this.select<Row & { id: number }>(`SELECT id, ${TERMS} FROM switch_commissions`);
    return new Map(rows.map((row) => [row.id, termsOf(row)]));
  }

  fix(switchId: number, terms: CommissionTerms): void {
    this.insert('switch_commissions', { id: switchId, ...terms }, 'REPLACE');
  }

  payments(): KeptPayment[] {
    return this.select(
      'SELECT id, kind, supplier, month, paid_on AS paidOn, amount, note FROM commission_payments ORDER BY paid_on, id',
    );
  }

  addPayment(payment: Payment): number {
    return this.insert('commission_payments', payment);
  }
}
