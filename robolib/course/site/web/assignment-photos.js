// Photos of handwritten work: making them small enough to store and hand in, and showing them.
import { element } from "./element.js";

/** @typedef {import("./assignment-work.js").Photo} Photo */

export const MOST_PHOTOS = 6;
const MOST_MEGABYTES = 30;
const LONGEST_SIDE = 2000;
export const PHOTO_LIMITS = `Up to ${MOST_PHOTOS} photos of ${MOST_MEGABYTES} MB each. They are reduced to ${LONGEST_SIDE} pixels, so see that you can read them.`;

/** An upright JPEG, without the place and time that a camera records. @param {File} file @returns {Promise<Photo>} */
export async function photoFrom(file) {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`${file.name} is over the limit of ${MOST_MEGABYTES} MB.`);
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can read. Use JPEG or PNG.`);
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = element("canvas");
  canvas.width = Math.ceil(scale * picture.width - 1e-6);
  canvas.height = Math.ceil(scale * picture.height - 1e-6);
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = "white"; // JPEG would turn a transparent background black, and hide the ink.
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  const data = canvas.toDataURL("image/jpeg", 0.8).split(",")[1];
  const name = `photo-${Math.random().toString(36).slice(2, 10)}.jpg`;
  return { name, bundle: { "image/jpeg": data }, order: Date.now() };
}

/** @param {Photo} photo @param {string} description */
export function photoElement({ name, bundle }, description) {
  const type = Object.keys(bundle).find((each) => /^image\/(png|jpeg|gif|webp)$/.test(each));
  if (!type) return element("p", {}, `${name} is kept, but cannot be shown here.`);
  return element("img", { class: "ra-photo", src: `data:${type};base64,${bundle[type]}`, alt: description });
}

/** The text without the Markdown that shows a photo. @param {string} text @param {Photo} photo */
export function withoutPhoto(text, { name }) {
  const isThis = (/** @type {string} */ address) => [name, encodeURI(name)].includes(address);
  return text.replace(/!\[[^\]\n]*\]\(<?attachment:([^)>\n]*)>?\)/g, (whole, address) => (isThis(address) ? "" : whole));
}
