// The floors of the code, from the ground up. docs/architecture.md says what each holds.
// A floor is one or more folders that do not import one another, and `*` stands for each subfolder.
// A folder imports only from floors below its own, so no circle of folders can form.

const under = (parent, floors) =>
  floors.map((floor) => floor.split(' ').map((folder) => (folder === '.' ? parent : `${parent}/${folder}`)));

const FLOORS = [
  ...under('shared', ['.', 'numbers', 'units', 'earth time', 'ephemeris project', 'coordinate-time']),
  ...under('shared', ['ground air', 'places', 'map trip']),
  ...under('shared/recorded', ['fixes', 'positions smoothing orbit', 'heights', 'audit', 'legs', 'chain', '.']),
  ...under('shared/clocks', ['noise', 'readings', 'gain', 'stability outlook', 'campaign']),
  ...under('shared', ['plan/editing', 'plan orbit vlbi', 'network', 'api', 'wording']),

  ...under('src-main/formats', ['input', 'text', 'archives', 'content', 'table', 'tracks clock-logs']),
  ...under('src-main/formats/tracks', ['tables recording', 'readers', 'readers/*']),
  ...under('src-main/formats', ['clock-logs/* delays weather terrain tiles exports', '.']),
  ...under('src-main', ['storage', 'analysis', 'experiments', 'report', 'service/handlers', 'service']),
  ...under('src-main', ['service/worker']),
  ...under('src-main/hosts', ['runtime', 'browser electron', '.', 'cli/common', 'cli/commands/*', 'cli']),
  ...under('src-main', ['tools']),

  ...under('src-renderer', ['theme', 'state', 'ui', 'ui/chart', 'clocks', 'import', 'result']),
  ...under('src-renderer', [
    'charts map plan',
    'what-if present manual',
    'compare',
    'experiments export network orbit project time trips vlbi',
  ]),
  ...under('src-renderer', ['app', '.']),
];

const folderPattern = (folders) => `(?:${folders.map((folder) => folder.replace('*', '[^/]+')).join('|')})`;
const filesIn = (folders) => `^${folderPattern(folders)}/[^/]+$`;

module.exports = {
  forbidden: [
    { name: 'circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    ...FLOORS.map((floor, index) => ({
      name: 'import-not-from-a-lower-floor',
      severity: 'error',
      from: { path: `^(${folderPattern(floor)})/[^/]+$` },
      to: { path: filesIn(FLOORS.slice(index).flat()), pathNot: '^$1/[^/]+$' },
    })),
    {
      name: 'folder-on-no-floor',
      severity: 'error',
      from: {},
      to: { path: '^(shared|src-main|src-renderer)/.*\\.(ts|mjs)$', pathNot: filesIn(FLOORS.flat()) },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    includeOnly: '^(shared|src-main|src-renderer)/',
    enhancedResolveOptions: { extensions: ['.ts', '.js'] },
  },
};
