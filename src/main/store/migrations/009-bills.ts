// A bill is kept as it was confirmed. Its check is worked out afresh, so it follows a corrected contract or index.
export const bills = `
  CREATE TABLE bills (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    supply_point_id INTEGER NOT NULL REFERENCES supply_points ON DELETE CASCADE,
    name TEXT NOT NULL,
    made_on TEXT NOT NULL,
    bill TEXT NOT NULL CHECK (json_valid(bill))
  ) STRICT;
  CREATE INDEX bills_by_supply_point ON bills (supply_point_id);
`;
