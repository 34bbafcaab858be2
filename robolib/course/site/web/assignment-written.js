// A written answer: a text box, its preview, and photos.
import { MOST_PHOTOS, PHOTO_LIMITS, photoElement, photoFrom, withoutPhoto } from "./assignment-photos.js";
import { showPreview } from "./assignment-preview.js";
import { button, element } from "./element.js";

const PREVIEW_DELAY = 250;

/** @param {import("./assignment-work.js").Task} task @param {import("./assignment-work.js").Work} work */
export function makeWritten({ name, title }, work) {
  const area = element("textarea", { id: `ra-text-${name}`, rows: "8", "aria-label": `Your answer to ${title}` });
  const label = element("label", { for: area.id }, "Your answer");
  const help = element("p", { class: "ra-help" }, "Type it, with mathematics between dollar signs, or add photos of your handwriting, or both.");
  const preview = element("div", { class: "ra-preview mathjax_ignore", role: "group", "aria-label": `Preview of ${title}`, tabindex: "0" });
  const gallery = element("div");
  const chooser = element("input", { type: "file", accept: "image/*", multiple: "", hidden: "" });
  const addButton = button("Add a photo", () => chooser.click());
  const status = element("p", { class: "ra-message ra-fault", role: "status" });
  let previewed = "";
  let timer = 0;
  /** @type {import("./assignment-work.js").Photo[]} */
  let shownPhotos = [];

  /** @param {File[]} files */
  async function addPhotos(files) {
    status.textContent = "";
    for (const file of files) {
      try {
        const isFull = work.answer(name).photos.length >= MOST_PHOTOS;
        if (isFull) throw new Error(`${file.name} was not added: an answer can have ${MOST_PHOTOS} photos.`);
        await work.addPhoto(name, await photoFrom(file));
      } catch (error) {
        status.append(`${error instanceof Error ? error.message : error} `);
      }
    }
    chooser.value = "";
  }

  /** @param {import("./assignment-work.js").Photo} photo @param {number} index */
  function figure(photo, index) {
    function remove() {
      if (!confirm(`Remove photo ${index + 1}?`)) return;
      addButton.focus();
      work.setText(name, withoutPhoto(area.value, photo));
      work.removePhoto(name, photo);
    }
    const picture = photoElement(photo, `Photo ${index + 1} of your answer`);
    return element("div", {}, picture, button(`Remove photo ${index + 1}`, remove, "rx-quiet"));
  }

  function refresh() {
    const { text, photos } = work.answer(name);
    if (area.value !== text) area.value = text;
    const prose = photos.reduce(withoutPhoto, text);
    preview.hidden = !prose.trim();
    if (prose !== previewed) {
      previewed = prose;
      clearTimeout(timer);
      timer = setTimeout(() => showPreview(preview, prose), PREVIEW_DELAY);
    }
    if (photos.length !== shownPhotos.length || photos.some((photo, index) => photo !== shownPhotos[index])) {
      shownPhotos = photos;
      gallery.replaceChildren(...photos.map(figure));
    }
  }

  area.addEventListener("input", () => work.setText(name, area.value));
  area.addEventListener("paste", ({ clipboardData }) => {
    if (clipboardData && !clipboardData.getData("text/plain")) addPhotos([...clipboardData.files]);
  });
  chooser.addEventListener("change", () => addPhotos([...(chooser.files ?? [])]));
  const actions = element("div", { class: "rx-actions" }, addButton, chooser);
  const limits = element("p", { class: "ra-help" }, PHOTO_LIMITS);
  return { root: element("div", { class: "ra-written" }, label, help, area, preview, gallery, actions, limits, status), refresh };
}
