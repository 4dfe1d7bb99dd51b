// Each import is kept as it was read, so that any one can be undone. `consumption_months` is their merger.
export const consumption = `
  CREATE TABLE consumption_imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    supply_point_id INTEGER NOT NULL REFERENCES supply_points ON DELETE CASCADE,
    kind TEXT NOT NULL CHECK (kind IN ('file', 'typed', 'bill', 'example')),
    name TEXT NOT NULL,
    made_on TEXT NOT NULL,
    precedence INTEGER NOT NULL,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    kwh REAL NOT NULL,
    warnings TEXT NOT NULL CHECK (json_valid(warnings)),
    sources TEXT NOT NULL CHECK (json_valid(sources))
  ) STRICT;
  CREATE INDEX consumption_imports_by_supply_point ON consumption_imports (supply_point_id, precedence);

  CREATE TABLE consumption_months (
    supply_point_id INTEGER PRIMARY KEY REFERENCES supply_points ON DELETE CASCADE,
    has_curve INTEGER NOT NULL CHECK (has_curve IN (0, 1)),
    months TEXT NOT NULL CHECK (json_valid(months))
  ) STRICT;

  CREATE TABLE table_layouts (
    signature TEXT PRIMARY KEY,
    mapping TEXT NOT NULL CHECK (json_valid(mapping))
  ) STRICT;
`;
