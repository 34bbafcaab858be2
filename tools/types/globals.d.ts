// What other scripts put into a page.
interface Window {
  MathJax?: { startup?: { promise?: Promise<void> } };
  bootstrap?: { Tooltip: { getInstance(element: Element): { hide(): void } | null } };
}

/** Written by robolib/course/site/search.py. */
declare const searchIndex: any;
