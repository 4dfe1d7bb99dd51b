const field = (name: string): string => `iif(json_valid(offer), offer ->> '${name}', NULL)`;

/** The key of a commission until now, for the `offer` column at hand. */
const KEY = `iif(coalesce(${field('code')}, '') <> '', json_array(${field('code')}),
  json_array(coalesce(${field('supplier')}, ''), ${field('name')}))`;

const keysOf = (commodity: string): string => `
  SELECT ${KEY} FROM (SELECT offer FROM offers UNION ALL SELECT offer FROM proposal_offers)
  WHERE coalesce(${field('commodity')}, 'electricity') = '${commodity}'`;

export const switches = `
  ALTER TABLE proposals ADD COLUMN lost_cause TEXT;
  ALTER TABLE proposals ADD COLUMN lost_note TEXT NOT NULL DEFAULT '';

  CREATE TABLE switches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    proposal_id INTEGER NOT NULL REFERENCES proposals ON DELETE CASCADE,
    supply_point_id INTEGER REFERENCES supply_points ON DELETE CASCADE,
    contract_id INTEGER REFERENCES contracts ON DELETE SET NULL,
    -- As it was accepted or, after a rejection, as it was taken back.
    contract TEXT NOT NULL CHECK (json_valid(contract)),
    yearly REAL NOT NULL,
    promised_saving REAL,
    accepted_on TEXT NOT NULL,
    inherited INTEGER NOT NULL DEFAULT 0,
    signed_on TEXT,
    sent_on TEXT,
    starts_on TEXT NOT NULL,
    confirmed INTEGER NOT NULL DEFAULT 0,
    checked_on TEXT,
    rejected_on TEXT,
    rejection_cause TEXT,
    rejection_note TEXT
  ) STRICT;
  CREATE INDEX switches_by_proposal ON switches (proposal_id);
  CREATE INDEX switches_by_supply_point ON switches (supply_point_id);
  CREATE INDEX switches_by_contract ON switches (contract_id);

  -- Apart from the switch, which its client may see.
  CREATE TABLE switch_commissions (
    id INTEGER PRIMARY KEY REFERENCES switches ON DELETE CASCADE,
    per_contract REAL NOT NULL,
    per_month REAL,
    per_mwh REAL NOT NULL,
    months INTEGER
  ) STRICT;

  CREATE TABLE commission_payments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    supplier TEXT NOT NULL,
    month TEXT NOT NULL,
    paid_on TEXT NOT NULL,
    amount REAL NOT NULL,
    note TEXT NOT NULL
  ) STRICT;

  CREATE TABLE client_documents (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    added_on TEXT NOT NULL,
    bytes BLOB NOT NULL
  ) STRICT;
  CREATE INDEX client_documents_by_client ON client_documents (client_id);

  CREATE TABLE signing_details (
    id INTEGER PRIMARY KEY REFERENCES clients ON DELETE CASCADE,
    details TEXT NOT NULL CHECK (json_valid(details))
  ) STRICT;

  -- What was accepted earlier counts as supplied from its month, with the commission as it stands now.
  INSERT INTO switches (id, proposal_id, supply_point_id, contract_id, contract, yearly, promised_saving,
      accepted_on, inherited, starts_on, confirmed)
    SELECT o.id, p.id, o.supply_point_id, made.contract_id, json_object('offer', json(o.offer), 'since', accepted_from),
      yearly_kwh, made.promised_saving, p.date, 1, accepted_from || '-01',
      made.contract_id IS NOT NULL OR p.client_id IS NULL
    FROM proposal_offers o JOIN proposals p ON p.id = o.proposal_id
      LEFT JOIN (SELECT proposal_id, contract_id, promised_saving, supply_point_id
                 FROM proposal_contracts JOIN contracts c ON c.id = contract_id) made
        ON made.proposal_id = p.id AND made.supply_point_id = o.supply_point_id
    WHERE state = 'accepted' AND accepted_from IS NOT NULL AND json_valid(o.offer)
      AND (o.supply_point_id IS NOT NULL OR p.client_id IS NULL)
    GROUP BY o.id;
  INSERT INTO switch_commissions (id, per_contract, per_mwh)
    SELECT id, coalesce(per_contract, 0), coalesce(per_mwh, 0)
    FROM (SELECT id, ${KEY} AS offer_key FROM proposal_offers WHERE id IN (SELECT id FROM switches))
      LEFT JOIN commissions USING (offer_key);

  ALTER TABLE commissions ADD COLUMN per_month REAL;
  ALTER TABLE commissions ADD COLUMN months INTEGER;

  -- A gas offer's commission now says that it is gas, and no longer shares a key with its electricity namesake.
  INSERT OR REPLACE INTO commissions (offer_key, offer, per_contract, per_mwh)
    SELECT iif(json_array_length(offer_key) = 1, offer_key, json_insert(offer_key, '$[#]', 'gas')),
      json_set(offer, '$.commodity', 'gas'), per_contract, per_mwh
    FROM commissions WHERE json_valid(offer) AND offer_key IN (${keysOf('gas')});
  DELETE FROM commissions WHERE ${field('commodity')} IS NULL
    AND offer_key IN (${keysOf('gas')}) AND offer_key NOT IN (${keysOf('electricity')});
`;
