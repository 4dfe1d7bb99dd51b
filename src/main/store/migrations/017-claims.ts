export const claims = `
  CREATE TABLE claims (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
    made_on TEXT NOT NULL,
    claim TEXT NOT NULL CHECK (json_valid(claim))
  ) STRICT;
  CREATE INDEX claims_by_client ON claims (client_id);
`;
