// The anywidget entry point: the same view, with the kernel computing pictures on request.
import { element } from "./dom.js";
import { mount } from "./view.js";

const KERNEL_GONE = "The kernel that made this widget has stopped or restarted. "
  + "To bring the widget back, run the cells above it and then its own cell again.";

async function render({ model, el }) {
  const root = element("div", { class: "robolib-widget" });
  el.append(root);
  let pending = null;
  const compute = (indices) => new Promise((resolve, reject) => {
    pending = { id: Math.random().toString(36), resolve, reject };
    try {
      model.send({ id: pending.id, indices });
    } catch {
      giveUp();
    }
  });
  const giveUp = () => pending?.reject(new Error(KERNEL_GONE));
  const receive = ({ id, data, error }) => {
    if (id !== pending?.id) return; // It answers another view of this widget.
    if (error) pending.reject(new Error(error));
    else pending.resolve(data);
  };
  model.on("msg:custom", receive);
  model.on("comm_live_update", giveUp); // The kernel went while it was computing a picture.
  const release = await mount(root, model.get("data"), compute);
  return () => {
    model.off("msg:custom", receive);
    model.off("comm_live_update", giveUp);
    release();
  };
}

export default { render };
