import type { ListItem, RenderList } from './render-list.js';

/** Takes the items that are to be drawn over the flares out of a sorted list, and returns them in their order. */
export function takeItemsAbove(list: RenderList, renderOrder: number): ListItem[] {
  const above: ListItem[] = [];
  for (const items of renderOrder < Infinity ? [list.opaque, list.transparent] : []) {
    let kept = 0;
    for (const item of items) {
      if ((item.groupOrder || item.renderOrder) > renderOrder) above.push(item);
      else items[kept++] = item;
    }
    items.length = kept;
  }
  return above;
}
