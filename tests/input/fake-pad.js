/** A pad at rest, as `navigator.getGamepads` lists it. It also runs in a page, so it imports nothing. */
export function createFakePad(differences = {}) {
  const rumbles = [];
  return {
    id: 'Test pad',
    index: 0,
    connected: true,
    mapping: 'standard',
    axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })),
    vibrationActuator: { playEffect: (_kind, effect) => Promise.resolve(rumbles.push(effect)) },
    rumbles,
    set(button, isDown) {
      this.buttons[button] = { pressed: isDown, value: Number(isDown) };
    },
    ...differences,
  };
}
