// How TypeDoc lays out the API reference. By itself it writes a page for each entry point.
import { type PageDefinition, PageKind, type ProjectReflection, type Reflection, Slugger } from 'typedoc';
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  type MarkdownThemeContext,
  ModuleRouter,
} from 'typedoc-plugin-markdown';

/** The name of the one file that TypeDoc writes. */
export const API_PAGE = 'api.md';

/** Puts all entry points on one page, where an export's anchor is its name, as in `api.md#viewoptions`. */
export class OnePageRouter extends ModuleRouter {
  override buildPages(project: ProjectReflection): PageDefinition[] {
    const slugger = new Slugger(this.sluggerConfiguration);
    this.sluggers.set(project, slugger);
    this.fullUrls.set(project, API_PAGE);
    for (const entry of project.children ?? []) {
      // In the page's order, since a repeated heading gets a number in its anchor.
      for (const target of [entry, ...(entry.groups ?? []).flatMap((group) => group.children)]) {
        const anchor = slugger.slug(target.name);
        this.anchors.set(target, anchor);
        this.fullUrls.set(target, `${API_PAGE}#${anchor}`);
      }
    }
    return [{ url: API_PAGE, kind: PageKind.Reflection, model: project }];
  }
}

/** Leaves out the sections "Returns" and "Inherited from", which repeat a signature and the list of parents. */
export class ShortTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = super.getRenderContext(page);
    context.partials = { ...context.partials, signatureReturns: () => '', inheritance: () => '' };
    return context;
  }
}
