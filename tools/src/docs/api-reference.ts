import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, Converter, type ProjectReflection, TSConfigReader, type TypeDocOptions } from 'typedoc';
import { load as markdownPlugin, type PluginOptions } from 'typedoc-plugin-markdown';
import { workspaceRoot } from '../build/bundle.js';
import { PACKAGES, sourceFolder } from '../build/program.js';
import { API_PAGE, OnePageRouter, ShortTheme } from './api-layout.js';

/** What TypeDoc makes of the public entry points. */
export interface ApiReference {
  /** One module for each entry point, under the name that a game imports. */
  project: ProjectReflection;
  markdown: string;
}

const ENTRIES = PACKAGES.flatMap(({ folder, name, subpaths }) =>
  subpaths.map((subpath) => ({ name: name + subpath, path: join(sourceFolder(folder), subpath, 'index.ts') })),
);

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: [markdownPlugin],
  entryPoints: ENTRIES.map(({ path }) => path.replaceAll('\\', '/')),
  tsconfig: join(workspaceRoot, 'tsconfig.json'),
  // `npm test` runs `tsc` by itself.
  skipErrorChecking: true,
  logLevel: 'Warn',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  sort: ['source-order'],
  groupOrder: ['Functions', 'Classes', 'Variables', 'Interfaces', '*'],
  sortEntryPoints: false,
  router: 'one-page',
  theme: 'short',
  hidePageHeader: true,
  hidePageTitle: true,
  hideGroupHeadings: true,
  useCodeBlocks: true,
  expandParameters: true,
  parametersFormat: 'none',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
};

/** Drops each member that is described under an exported parent. Those of a parent with no exported name stay. */
function dropInherited(project: ProjectReflection): void {
  const types = Object.values(project.reflections).filter((item) => item.isDeclaration());
  const inherited = types.flatMap(({ children = [], extendedTypes = [] }) => {
    const parents = extendedTypes.flatMap((type) => (type.type === 'reference' && type.reflection) || []);
    return children.filter(
      ({ name, flags }) => flags.isInherited && parents.some((parent) => parent.getChildByName([name])),
    );
  });
  for (const member of inherited) project.removeReflection(member);
}

/** Has TypeDoc read the source of both packages, and write their reference as one page. */
export async function createApiReference(): Promise<ApiReference> {
  const folder = await mkdtemp(join(tmpdir(), 'flare-api-'));
  try {
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out: folder }, [new TSConfigReader()]);
    app.renderer.defineRouter('one-page', OnePageRouter);
    app.renderer.defineTheme('short', ShortTheme);
    app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => dropInherited(project));
    const project = await app.convert();
    if (!project?.children) throw new Error('TypeDoc could not read the packages. Its messages are above.');
    for (const [i, entry] of project.children.entries()) entry.name = ENTRIES[i].name;
    await app.generateOutputs(project);
    const contents = ENTRIES.map(({ name }) => `- [${name}](#${name.replace(/[@/]/g, '')})`);
    const page = await readFile(join(folder, API_PAGE), 'utf8');
    return { project, markdown: `${contents.join('\n')}\n\n${page.trim()}` };
  } finally {
    await rm(folder, { recursive: true });
  }
}
