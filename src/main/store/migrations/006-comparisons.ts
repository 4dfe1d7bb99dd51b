export const comparisons = `
  CREATE TABLE comparison_setups (
    supply_point_id INTEGER PRIMARY KEY REFERENCES supply_points ON DELETE CASCADE,
    setup TEXT NOT NULL CHECK (json_valid(setup))
  ) STRICT;

  CREATE TABLE comparisons (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    supply_point_id INTEGER NOT NULL REFERENCES supply_points ON DELETE CASCADE,
    name TEXT NOT NULL,
    saved_on TEXT NOT NULL,
    outcome TEXT NOT NULL CHECK (json_valid(outcome)),
    input TEXT NOT NULL CHECK (json_valid(input)),
    pinned TEXT NOT NULL CHECK (json_valid(pinned)),
    -- The whole catalogue and the market data of the day, as gzipped JSON.
    sources BLOB NOT NULL
  ) STRICT;
  CREATE INDEX comparisons_by_supply_point ON comparisons (supply_point_id);
`;
