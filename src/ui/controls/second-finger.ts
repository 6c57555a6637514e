// A browser makes no click of a tap while another finger is down, and after a fight a thumb often
// still rests where its stick was. So such a tap on a button is made into a click here.

const SLIP_PIXELS = 12;

export function letSecondFingersTap(): void {
  let tap: { button: HTMLButtonElement; start: Touch } | null = null;

  function onStart({ target, touches, changedTouches }: TouchEvent): void {
    const button = target instanceof Element && target.closest('button');
    const [start] = changedTouches;
    tap = button && start && touches.length > 1 ? { button, start } : null;
  }

  function onEnd(event: TouchEvent): void {
    if (!tap) return;
    const { button, start } = tap;
    const end = [...event.changedTouches].find(({ identifier }) => identifier === start.identifier);
    if (!end) return;
    tap = null;
    if (Math.hypot(end.clientX - start.clientX, end.clientY - start.clientY) > SLIP_PIXELS) return;
    // Or a browser that does make the click would press twice.
    if (event.cancelable) event.preventDefault();
    button.click();
  }

  window.addEventListener('touchstart', onStart, { capture: true, passive: true });
  window.addEventListener('touchend', onEnd, { capture: true, passive: false });
}
