// Not tied to a row of `offers`: a proposal keeps its own copy of an offer, which may since have been removed.
export const commissions = `
  CREATE TABLE commissions (
    offer_key TEXT PRIMARY KEY,
    offer TEXT NOT NULL CHECK (json_valid(offer)),
    per_contract REAL NOT NULL,
    per_mwh REAL NOT NULL
  ) STRICT;
`;
