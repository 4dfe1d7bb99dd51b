export const market = `
  CREATE TABLE market_changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL CHECK (kind IN ('import', 'correction')),
    name TEXT NOT NULL,
    made_on TEXT NOT NULL,
    records TEXT NOT NULL CHECK (json_valid(records)),
    undone INTEGER NOT NULL DEFAULT 0 CHECK (undone IN (0, 1))
  ) STRICT;

  CREATE TABLE hourly_prices (
    change_id INTEGER NOT NULL REFERENCES market_changes (id) ON DELETE CASCADE,
    day TEXT NOT NULL,
    prices TEXT NOT NULL CHECK (json_valid(prices)),
    PRIMARY KEY (change_id, day)
  ) STRICT;
  CREATE INDEX hourly_prices_by_day ON hourly_prices (day);
`;
