// The layers of src, as rules for dependency-cruiser.

const GAME_LAYERS = [
  'document',
  'physics',
  'arena',
  'game',
  'input',
  'render',
  'audio',
  'ui',
  'replay',
  'net',
];
const FEATURE_LAYERS = ['saves', 'settings', 'scenes'];
const TOOL_LAYERS = ['debug', 'editor'];

/** What each layer may import besides itself and `math`. */
const MAY_IMPORT = {
  math: [],
  document: [],
  physics: [],
  arena: ['document'],
  game: ['document', 'physics', 'arena'],
  input: ['game'],
  render: ['game', 'arena'],
  audio: ['game', 'arena'],
  ui: ['game', 'arena', 'input'],
  replay: ['document', 'arena', 'game'],
  storage: ['document'],
  net: ['document', 'arena', 'game'],
  prediction: ['physics', 'game', 'net'],
  saves: ['storage', 'arena', 'game', 'ui'],
  settings: ['document', 'storage', 'input', 'render', 'audio', 'ui', 'net'],
  scenes: ['arena', 'game', 'render', 'ui'],
  balance: ['arena', 'game', 'replay'],
  debug: [...GAME_LAYERS, 'balance'],
  editor: GAME_LAYERS,
  app: [...GAME_LAYERS, ...FEATURE_LAYERS, ...TOOL_LAYERS, 'storage', 'prediction'],
  cli: [...GAME_LAYERS, ...TOOL_LAYERS, 'balance'],
};

/** These may know the game's types, but may not run its rules. */
const SEE_ONLY_GAME_TYPES = ['input', 'render', 'audio', 'ui'];

const inLayers = (layers) => `^src/(${layers.join('|')})/`;

const rules = [
  ...Object.entries(MAY_IMPORT).map(([layer, others]) => ({
    name: `${layer}-layer`,
    comment: `src/${layer} may import only from ${[...new Set([layer, 'math', ...others])].join(', ')}.`,
    from: { path: inLayers([layer]) },
    to: { path: '^src/', pathNot: inLayers([layer, 'math', ...others]) },
  })),
  {
    name: 'game-types-only',
    comment: 'Use `import type`. Only game/view and game/core/command.ts give values.',
    from: { path: inLayers(SEE_ONLY_GAME_TYPES) },
    to: {
      path: inLayers(['game']),
      pathNot: '^src/game/(view/|core/command\\.ts$)',
      dependencyTypesNot: ['type-only', 'type-import'],
    },
  },
  {
    name: 'view-only',
    comment: 'Read a `WorldView`, which a replay can give too.',
    from: { path: inLayers(SEE_ONLY_GAME_TYPES) },
    to: { path: '^src/game/(game|core/(state|context))\\.ts$' },
  },
  {
    name: 'rapier-only-in-physics',
    from: { pathNot: inLayers(['physics']) },
    to: { path: '(^|/)@dimforge/' },
  },
  {
    name: 'babylon-only-in-render',
    from: { pathNot: inLayers(['render']) },
    to: { path: '(^|/)@babylonjs/' },
  },
  {
    name: 'shaders-only-in-render',
    from: { pathNot: inLayers(['render']) },
    to: { path: '^shaders/' },
  },
  {
    name: 'node-only-in-cli',
    comment: 'Every other layer runs in the browser.',
    from: { pathNot: inLayers(['cli']) },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'no-cycles',
    comment: 'Not even of types. Move what both sides need into a file that imports neither.',
    from: {},
    to: { circular: true },
  },
  {
    name: 'unknown-layer',
    comment: 'Give a new folder of src its row in scripts/layers.config.js.',
    from: { path: '^src/', pathNot: inLayers(Object.keys(MAY_IMPORT)) },
    to: {},
  },
  {
    name: 'unresolved',
    comment: 'An import that leads nowhere would slip past every other rule.',
    from: {},
    to: { couldNotResolve: true },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      extensions: ['.ts', '.tsx', '.js', '.d.ts'],
      exportsFields: ['exports'],
      conditionNames: ['import', 'browser', 'default', 'types'],
    },
  },
};
