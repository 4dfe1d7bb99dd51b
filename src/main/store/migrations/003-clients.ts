// AUTOINCREMENT never gives an id twice, so an undone deletion finds its own still free.
export const clients = `
  CREATE TABLE clients (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    tax_code TEXT NOT NULL DEFAULT '',
    vat_number TEXT NOT NULL DEFAULT '',
    contact TEXT NOT NULL DEFAULT '',
    phone TEXT NOT NULL DEFAULT '',
    email TEXT NOT NULL DEFAULT '',
    address TEXT NOT NULL DEFAULT '',
    notes TEXT NOT NULL DEFAULT '',
    example INTEGER NOT NULL DEFAULT 0 CHECK (example IN (0, 1))
  ) STRICT;

  CREATE TABLE supply_points (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
    pod TEXT NOT NULL,
    label TEXT NOT NULL,
    address TEXT NOT NULL,
    supply TEXT NOT NULL CHECK (json_valid(supply)),
    preferences TEXT NOT NULL CHECK (json_valid(preferences)),
    hints TEXT NOT NULL CHECK (json_valid(hints)),
    unpriced_contract TEXT NOT NULL DEFAULT 'null' CHECK (json_valid(unpriced_contract))
  ) STRICT;
  CREATE INDEX supply_points_by_client ON supply_points (client_id);
  CREATE INDEX supply_points_by_pod ON supply_points (pod);

  CREATE TABLE contracts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    supply_point_id INTEGER NOT NULL REFERENCES supply_points ON DELETE CASCADE,
    since TEXT,
    contract TEXT NOT NULL CHECK (json_valid(contract))
  ) STRICT;
  CREATE INDEX contracts_by_supply_point ON contracts (supply_point_id, since);
`;
