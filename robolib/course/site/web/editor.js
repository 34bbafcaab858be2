// The code editor, which is downloaded only when one is needed.

/**
 * Shift+Enter calls `onRun`. `setText` does not call `onChange`.
 * @param {HTMLElement} parent
 * @param {{text: string, label: string, onChange: (text: string) => void, onRun: () => void}} options
 * @returns {Promise<{getText(): string, setText(text: string): void, focus(): void, destroy(): void}>}
 */
export async function openEditor(parent, options) {
  const version = new URL(import.meta.url).search;
  const { createEditor } = await import(new URL(`../python/editor.js${version}`, import.meta.url).href);
  return createEditor(parent, options);
}
