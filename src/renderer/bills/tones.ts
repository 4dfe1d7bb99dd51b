import type { BillCheck } from '@/domain/advice/bill-check/case';
import type { Tone } from '../ui';

export const TONES: Record<BillCheck['verdict'], Tone> = {
  right: 'good',
  partly: 'neutral',
  overcharged: 'danger',
  undercharged: 'warning',
};
