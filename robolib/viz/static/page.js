// Mounts every widget of a static page from the data inside it.
import { mount } from "./view.js";

for (const data of document.querySelectorAll('.robolib-widget > script[type="application/x-robolib-widget"]')) {
  const root = data.parentElement;
  mount(root, data.textContent).catch((error) => {
    root.dataset.failed = "true";
    root.append(`This interactive figure could not start: ${error.message}`);
    console.error(error);
  });
}
