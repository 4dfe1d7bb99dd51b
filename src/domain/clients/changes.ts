/** As a spread, except that a change which is `undefined` changes nothing. */
export function withChanges<Fields extends object>(fields: Fields, changes: Partial<Fields>): Fields {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...fields, ...Object.fromEntries(given) };
}
