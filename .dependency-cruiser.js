/** What each folder of src/ may import besides itself. */
const LAYERS = {
  domain: [],
  locales: ['domain'],
  bundled: ['domain'],
  formats: ['domain', 'locales', 'bundled'],
  contract: ['domain', 'locales', 'bundled', 'formats'],
  system: ['domain', 'locales', 'bundled', 'formats'],
  main: ['domain', 'locales', 'bundled', 'formats', 'contract', 'system'],
  cli: ['domain', 'locales', 'bundled', 'formats', 'contract', 'system', 'main'],
  preload: ['contract'],
  renderer: ['domain', 'locales', 'bundled', 'formats', 'contract'],
};

const npm = (names) => `(^|/)node_modules/(@types/)?(${names})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const atRunTime = { dependencyTypesNot: ['type-only'] };

export default {
  forbidden: [
    ...Object.entries(LAYERS).map(([layer, allowed]) =>
      forbid(
        `${layer}-layer`,
        { path: `^src/${layer}/` },
        { path: '^src/', pathNot: `^src/(${[layer, ...allowed].join('|')})/` },
      ),
    ),
    forbid(
      'domain-is-pure',
      { path: '^src/domain/' },
      { pathNot: ['^src/domain/', '^resources/', npm('zod')] },
    ),
    forbid(
      'pricing-knows-no-commodity',
      { path: '^src/domain/pricing/' },
      { path: '^src/domain/(electricity/|gas/|commodity|charge-quantities)' },
    ),
    forbid(
      'no-node-in-the-window',
      { path: '^src/(locales|bundled|contract|renderer|preload)/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'no-readers-in-the-window',
      { path: '^src/(renderer|contract)/' },
      { path: '^src/formats/', ...atRunTime },
    ),
    forbid('only-the-store-speaks-sql', { pathNot: '^src/main/store/' }, { path: npm('better-sqlite3') }),
    forbid(
      'only-the-shell-knows-electron',
      { pathNot: '^src/(main/shell/|main/index|preload/)' },
      { path: npm('electron') },
    ),
    forbid('only-the-window-knows-vue', { pathNot: '^src/renderer/' }, { path: npm('vue|pinia') }),
    // The router loads screens that link back to it, which is no cycle at load time.
    forbid(
      'no-cycles',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    ),
    // Types count here. A folder's own files stand apart from its subfolders, which they may list and serve.
    { ...forbid('no-folder-cycles', { path: '^src/' }, { circular: true }), scope: 'folder' },
    forbid('resolvable', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
