/**
 * Runs in the page before the game does. It keeps the page on the test's relay, plugs in `pad`, and
 * leaves `window.soak`, which tells what a person would see and what is stored.
 */
export function installProbe(relayUrl, pad) {
  if (location.protocol !== 'http:') return;

  function refuse(what) {
    throw new Error(`The soak test kept the page from reaching ${what}`);
  }
  window.WebSocket = class extends WebSocket {
    constructor(url, ...rest) {
      if (new URL(url).origin !== new URL(relayUrl).origin) refuse(url);
      super(url, ...rest);
    }
  };
  window.RTCPeerConnection = class extends RTCPeerConnection {
    constructor(config) {
      if (config?.iceServers?.length) refuse(JSON.stringify(config.iceServers));
      super(config);
    }
  };

  let isPadPlugged = false;
  navigator.getGamepads = () => [isPadPlugged ? pad : null];

  const CONTROLS =
    'button, summary, select, textarea, input:not([type=file]), .tp-sldv_t, .tp-ckbv_w';
  const textOf = (element) => element?.textContent.trim().slice(0, 40);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const overlayTab = () => textOf(document.querySelector('.debug-tabs [aria-current=true]'));

  function kindOf(element) {
    if (element.matches('select')) return 'list';
    if (element.matches('[type=range], .tp-sldv_t')) return 'slider';
    const isField = element.matches('textarea, input:not([type=radio], [type=checkbox])');
    return isField ? 'field' : 'button';
  }

  function nameOf(element) {
    const own = element.matches('button, summary') && textOf(element.firstChild);
    const row = element.closest('.tp-lblv')?.querySelector('.tp-lblv_l');
    const names = [element.ariaLabel, own, textOf(element.labels?.[0]), textOf(row), element.name];
    return names.find(Boolean) ?? textOf(element);
  }

  function controls() {
    const modal = document.querySelector('dialog:modal') ?? document.body;
    return [...modal.querySelectorAll(CONTROLS)]
      .filter((element) => element.checkVisibility() && !element.disabled)
      .filter((element) => !element.matches('.tp-ckbv_i'))
      .map((element) => ({
        element,
        name: nameOf(element),
        kind: kindOf(element),
        isInOverlay: element.closest('.debug') !== null,
        // A random address is no server of the test's.
        namesServer: element.closest('[role=tabpanel][aria-label=Online]') !== null,
      }));
  }

  function places(phase) {
    const screens = all('#ui > section[aria-label], [role=tabpanel]').map((it) => it.ariaLabel);
    const isFighting = phase === 'playing' && document.querySelector('.hud:not(.hud-puzzle)');
    return [
      ...screens,
      isFighting && 'Fight',
      isFighting && /test/i.test(document.querySelector('.practice')?.textContent) && 'Play-test',
      isFighting && window.gameInternals.room() && 'Shared fight',
      document.querySelector('.editor [data-solved]') && 'Puzzle editor',
      /Your puzzle/.test(document.querySelector('#ui .eyebrow')?.textContent) && 'Puzzle test',
      document.querySelector('dialog[open]') && 'Dialog',
      overlayTab() && ['Overlay', `Overlay: ${overlayTab()}`],
    ]
      .flat()
      .filter(Boolean);
  }

  const settled = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });

  async function storedReplays() {
    // Opening one that is not there would make it, and without its store.
    if (!(await indexedDB.databases()).some(({ name }) => name === 'shard-gambit')) return {};
    const database = await settled(indexedDB.open('shard-gambit'));
    const store = database.transaction('replays').objectStore('replays');
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(settled));
    database.close();
    return Object.fromEntries(keys.map((key, at) => [key, { ...values[at], bytes: null }]));
  }

  const gameIds = new WeakMap();

  window.soak = {
    pad,
    plugPad(isPlugged) {
      if (isPadPlugged === isPlugged) return;
      isPadPlugged = pad.connected = isPlugged;
      window.dispatchEvent(new Event(isPlugged ? 'gamepadconnected' : 'gamepaddisconnected'));
    },

    /** Scrolls to a control, and gives it unless something covers it. */
    reach({ name, nth = 0 }) {
      const found = controls().filter((control) => control.name === name && !control.namesServer);
      const element = found[nth]?.element;
      if (!element) return null;
      for (const animation of document.getAnimations()) {
        if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
      }
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      const { x, y, width, height } = element.getBoundingClientRect();
      const top = document.elementFromPoint(x + width / 2, y + height / 2);
      return (element.closest('label') ?? element).contains(top) ? element : null;
    },

    async view() {
      const replays = await storedReplays();
      const failure = document.getElementById('failure');
      if (!failure.hidden) return { failure: failure.innerText };
      const { phase, tick, hash } = window.game.state();
      const game = window.gameInternals.game();
      if (!gameIds.has(game)) gameIds.set(game, crypto.randomUUID());
      return {
        phase,
        tick,
        hash,
        mode: game.state.mode,
        chosenMode: document.querySelector('.menu-title [name=mode]:checked')?.value,
        gameId: gameIds.get(game),
        isInRoom: window.gameInternals.room() !== null,
        places: places(phase),
        controls: controls().map(({ element: _element, ...control }) => control),
        isCaptured: document.pointerLockElement !== null,
        stored: { ...localStorage },
        replays,
      };
    },
  };
}
