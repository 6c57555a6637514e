// The controls for retrying and for the hint. They give way to whatever the player has bound.

const WISHES = {
  keyboard: {
    retry: ['KeyR', 'KeyF', 'KeyX', 'Backspace'],
    hint: ['KeyH', 'KeyG', 'KeyY', 'KeyN'],
  },
  pad: { retry: ['Pad3', 'Pad13', 'Pad14'], hint: ['Pad2', 'Pad12', 'Pad15'] },
};

/** Null where all are taken. The pause menu has the same buttons. */
export function spareKeys(device: keyof typeof WISHES, bound: readonly string[]) {
  const firstFree = (wishes: string[]) => wishes.find((wish) => !bound.includes(wish)) ?? null;
  return { retry: firstFree(WISHES[device].retry), hint: firstFree(WISHES[device].hint) };
}
