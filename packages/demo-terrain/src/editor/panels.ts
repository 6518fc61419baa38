import type { FlareDefinition, FlareElement } from 'ecs-flare';
import { byId } from '../app/page.js';
import type { FlareDocument } from './document.js';
import { withOneLens, withSizeUnit } from './element-edits.js';
import { showElements } from './element-list.js';
import { createInspector, type Inspector } from './inspector.js';
import { closeLensOptions } from './lens-import.js';
import { clearMessage, say } from './messages.js';
import { type Path, valueAt, withValue } from './path.js';
import type { Stage } from './stage.js';
import type { Workspace } from './workspace.js';

/** A flare with one field changed. A new unit of size converts the size. */
function withField(flare: FlareDefinition, path: Path, value: unknown): FlareDefinition {
  if (path.at(-1) !== 'sizeUnit') return withValue(flare, path, value);
  const elementPath = path.slice(0, -1);
  return withValue(flare, elementPath, withSizeUnit(valueAt(flare, elementPath) as FlareElement, value as never));
}

/** The list, the inspector and the preview. They show the workspace's current flare, and take the edits to it. */
export class Panels {
  /** The element in the inspector, or -1 for the whole flare. */
  selected = -1;
  readonly #workspace: Workspace;
  readonly #stage: Stage;
  /** The inspector, and what it was built for. */
  #built: { inspector: Inspector; document: FlareDocument; selected: number } | undefined;

  constructor(workspace: Workspace, stage: Stage) {
    this.#workspace = workspace;
    this.#stage = stage;
    byId('solo').addEventListener('change', () => this.#showOutsideInspector());
    // A slider or a picker that ends where it began reports no change, though it has previewed a rounded value.
    for (const type of ['pointerup', 'pointercancel', 'focusout'])
      byId('inspector').addEventListener(type, () => this.#commitPreview());
  }

  /** Takes up what is half typed or half dragged. */
  finishEditing(): void {
    byId('inspector').querySelector<HTMLElement>(':focus')?.blur();
    this.#commitPreview();
  }

  /** Runs an action, and shows what came of it. If it fails, the message gives `failure` and then the cause. */
  async attempt(action: () => unknown, failure = ''): Promise<void> {
    this.finishEditing();
    try {
      const result = action();
      if (result instanceof Promise) await result;
    } catch (error) {
      say(failure + (error as Error).message, true);
    }
    this.showAll();
  }

  /** Gives the flare another list of elements, and selects one. */
  setElements(elements: readonly FlareElement[], select: number): void {
    const { current } = this.#workspace;
    current.commit({ ...current.flare, elements: withOneLens(elements, select) });
    this.selected = select;
  }

  /** Adds an element at the end, and selects it. */
  append(added: FlareElement): void {
    const { elements } = this.#workspace.current.flare;
    this.setElements([...elements, added], elements.length);
  }

  /** Moves an element to another place in the list. */
  move(from: number, to: number): void {
    const elements = [...this.#workspace.current.flare.elements];
    elements.splice(to, 0, ...elements.splice(from, 1));
    if (to !== from) this.setElements(elements, to);
  }

  /** Brings the inspector up to date with its flare and with the light. */
  follow(): void {
    this.#built?.inspector.follow(this.#built.document.flare, this.#stage.reach());
  }

  #commitPreview(): void {
    const document = this.#built?.document;
    if (document && document.flare !== document.committed) this.#edit(document, () => document.flare, true);
  }

  /** Takes an edit to the flare whose control made it. If it is refused, the controls go back to the flare's own values. */
  #edit(document: FlareDocument, edited: () => FlareDefinition, isFinal: boolean): void {
    clearMessage();
    try {
      if (isFinal) document.commit(edited());
      else document.preview(edited());
    } catch (error) {
      say((error as Error).message, true);
      if (!isFinal) return;
      document.commit();
      this.#showAllAfterEvent();
    }
    this.#showOutsideInspector();
    // The next click may come before the next frame.
    if (isFinal) this.follow();
  }

  /** A control that is still inside its own event must not be replaced yet. */
  #showAllAfterEvent(): void {
    setTimeout(() => this.showAll());
  }

  /** Builds the inspector anew, and brings all else up to date. */
  showAll(): void {
    this.finishEditing();
    const [document, panel, before] = [this.#workspace.current, byId('inspector'), this.#built];
    if (document !== before?.document) {
      this.selected = -1;
      closeLensOptions();
    }
    const selected = Math.min(this.selected, document.flare.elements.length - 1);
    const scrollTop = selected === before?.selected ? panel.scrollTop : 0;
    before?.inspector.destroy();
    const inspector = createInspector(panel, document, selected, (path, read, isFinal) => {
      this.#edit(document, () => withField(document.flare, path, read()), isFinal);
      // The sliders of the size get another range.
      if (path.at(-1) === 'sizeUnit') this.#showAllAfterEvent();
    });
    this.selected = selected;
    this.#built = { inspector, document, selected };
    this.follow();
    panel.scrollTop = scrollTop;
    this.#showOutsideInspector();
  }

  #enable(index: number, isEnabled: boolean): void {
    const { current } = this.#workspace;
    const elements = withOneLens(withValue(current.flare.elements, [index, 'enabled'], isEnabled), index);
    this.#edit(current, () => ({ ...current.flare, elements }), true);
  }

  #showOutsideInspector(): void {
    const { flare, canUndo, canRedo } = this.#workspace.current;
    const { selected } = this;
    showElements(byId('elements'), flare, selected, {
      select: (index) => {
        this.selected = index;
        this.showAll();
      },
      enable: (index, isEnabled) => this.#enable(index, isEnabled),
      move: (from, to) => this.attempt(() => this.move(from, to)),
    });
    const usable = {
      undo: canUndo,
      redo: canRedo,
      up: selected > 0,
      down: selected >= 0 && selected < flare.elements.length - 1,
      duplicate: selected >= 0,
      remove: selected >= 0,
      solo: selected >= 0,
    };
    for (const [id, isUsable] of Object.entries(usable)) byId<HTMLButtonElement>(id).disabled = !isUsable;
    const alone = byId<HTMLInputElement>('solo').checked && flare.elements[selected];
    this.#stage.show(alone ? { ...flare, dirt: {}, elements: [{ ...alone, enabled: true }] } : flare);
  }
}
