// Builds a small arena in the editor, for the picture in docs/arenas.md.

import {
  dragOver,
  drawFrame,
  drawOnlyOnRequest,
  openEditor,
  pixelOf,
  press,
} from '../../tests/browser/support/editor-controls.js';

/** The buttons to press, and then the points of the floor to drag over. */
const STEPS = [
  {
    buttons: ['Rectangle', 'Grass'],
    over: [
      [-15.5, -13.5],
      [-9.5, -2.5],
    ],
  },
  {
    buttons: ['Ice'],
    over: [
      [-15.5, 2.5],
      [-9.5, 8.5],
    ],
  },
  {
    buttons: ['Planks'],
    over: [
      [9.5, -13.5],
      [15.5, -6.5],
    ],
  },
  {
    buttons: ['Wall'],
    over: [
      [10.5, 2.5],
      [10.5, 6.5],
    ],
  },
  {
    buttons: ['Fence'],
    over: [
      [-15.5, -13.5],
      [15.5, -13.5],
    ],
  },
  { buttons: ['Scenery', 'Tree'], over: [[-13, -8]] },
  { buttons: ['Props', 'Large rock'], over: [[13, -10]] },
  { buttons: ['Toys'], over: [[13, -4]] },
  { buttons: ['Rules', 'Bot spawn'], over: [[-19, -6]] },
  { buttons: ['Figures', 'Queen'], over: [[-12, 5]] },
];

async function stage(page, save) {
  await drawOnlyOnRequest(page);
  await openEditor(page);
  await drawFrame(page);
  for (const { buttons, over } of STEPS) {
    for (const label of buttons) await press(page, label);
    await dragOver(page, ...over);
  }
  await page.mouse.move(...(await pixelOf(page, [14, 6])));
  await drawFrame(page);
  await save('editor');
}

export const EDITOR_PICTURE = { name: 'editor', query: 'seed=1&manual&quality=medium', stage };
