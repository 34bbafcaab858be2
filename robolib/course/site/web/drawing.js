// Drawings and widgets that Python made, shown by the widgets' own renderer.

/**
 * @param {HTMLElement} parent its content is replaced
 * @param {string} data from `robolib.page.drawings.packed`
 * @param {(indices: number[]) => Promise<string>} [compute] gives the picture for a setting that `data` lacks
 */
export async function showDrawing(parent, data, compute) {
  const { mount } = await import(new URL("../robolib/modules/view.js", import.meta.url).href);
  const root = document.createElement("div");
  root.className = "robolib-widget";
  parent.replaceChildren(root);
  return mount(root, data, compute);
}
