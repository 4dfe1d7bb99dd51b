export const paymentKinds = `
  ALTER TABLE commission_payments ADD COLUMN kind TEXT NOT NULL DEFAULT 'payment';
`;
