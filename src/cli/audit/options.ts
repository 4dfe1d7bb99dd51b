import type { CheckOptions } from '../bills/case';

export interface AuditOptions extends CheckOptions {
  readonly sites?: string;
  readonly xlsx?: string;
  readonly letter?: string;
  readonly consultant?: string;
}

