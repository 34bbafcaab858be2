// Fitting a widget on a phone's screen, so that the reader sees the pictures while moving the controls.

const SMALL_SCREEN = "(max-width: 600px), (max-height: 500px)";
const HEADER_ROOM = 56; // A site's header covers the top of the screen.
// Below these heights a picture cannot be read. The controls then stay on the screen as the pictures scroll.
const LEAST_HEIGHT = { space: 150, plane: 150, plot: 115 };

/** Set each picture's `tallest`, calling `draw` to see the effect, until `stage` and `tray` fit the screen. */
export function fitScreen(stage, tray, panels, draw) {
  if (!matchMedia(SMALL_SCREEN).matches) return;
  const pictures = panels.filter((panel) => panel.kind in LEAST_HEIGHT);
  // Pictures side by side share their height, so one pass may not be enough.
  for (let pass = 0; pass < 4; pass++) {
    const excess = stage.offsetHeight + tray.offsetHeight - (innerHeight - HEADER_ROOM);
    const spare = (picture) => Math.max(picture.height - LEAST_HEIGHT[picture.kind], 0);
    const allSpare = pictures.reduce((sum, picture) => sum + spare(picture), 0);
    if (excess <= 0 || allSpare < 1) return;
    const share = Math.min(excess / allSpare, 1);
    for (const picture of pictures) {
      if (spare(picture) > 0) picture.tallest = Math.floor(picture.height - share * spare(picture));
    }
    draw();
  }
}
