import morphdom from 'morphdom';

/**
 * Makes an element's content that of `fresh`, touching only the nodes that differ.
 * After most edits those are a few digits or paths, and the browser keeps the style and layout of the rest.
 */
export function patch(shown: Element, fresh: Element): void {
  morphdom(shown, fresh, {
    childrenOnly: true,
    getNodeKey: () => undefined,
    onBeforeElUpdated: (from, to) => !from.isEqualNode(to),
  });
}
