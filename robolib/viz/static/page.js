// Mounts every widget of a static page from the data inside it.
import { mount } from "./view.js";

const WIDGET_DATA = 'script[type="application/x-robolib-widget"]';

function mountFromData(data) {
  const root = data.parentElement;
  mount(root, data.textContent).catch((error) => {
    root.dataset.failed = "true";
    root.append(`This interactive figure could not start: ${error.message}`);
    console.error(error);
  });
}

for (const data of document.querySelectorAll(`.robolib-widget > ${WIDGET_DATA}`)) mountFromData(data);

// The drawing of a folded exercise costs nothing until the reader opens it.
for (const data of document.querySelectorAll(`.robolib-folded-widget > ${WIDGET_DATA}`)) {
  const fold = data.closest("details");
  const mountIfOpen = () => {
    if (!fold.open || !data.isConnected) return;
    fold.removeEventListener("toggle", mountIfOpen);
    data.parentElement.className = "robolib-widget";
    mountFromData(data);
  };
  fold.addEventListener("toggle", mountIfOpen);
  mountIfOpen();
}
