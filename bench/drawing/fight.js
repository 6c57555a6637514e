// The scene that drawing is measured on: round 7, with six bots and a full budget of shards.

const BOTS = ['framer', 'roller', 'leaper', 'sniper', 'warden', 'roller'];
const PIECES = ['pawn', 'rook', 'knight', 'bishop', 'queen', 'king'];
const COINS = ['rate', 'power', 'jump'];
const FULL = { bots: 6, shards: 256 };

/** The fight is full from this tick on. */
const BUILD_UP_TICKS = 240;
const TICKS_BETWEEN_BREAKS = { buildUp: 4, full: 30 };

export const SMALL_PAGE = { width: 192, height: 108 };

/** Breaks the oldest figure and sets out another, so that the board stays full. */
function breakCues(at, index) {
  const on = [(index % 8) * 2 - 7, ((index >> 3) % 4) * 2 - 3];
  const side = index % 2 === 0 ? 'white' : 'black';
  const figure = { piece: PIECES[index % PIECES.length], side, coin: COINS[index % COINS.length] };
  return [
    { at, do: 'strike', target: 'firstFigure', share: 1, yaw: index },
    { at, do: 'placeFigure', on, ...figure },
  ];
}

function fightScene(fullTicks) {
  const ticks = BUILD_UP_TICKS + fullTicks;
  const cues = BOTS.map((bot, index) => ({ do: 'placeBot', bot, on: [10, index * 3 - 7.5] }));
  for (let at = 0, index = 0; at < ticks; index++) {
    cues.push(...breakCues(at, index));
    at += at < BUILD_UP_TICKS ? TICKS_BETWEEN_BREAKS.buildUp : TICKS_BETWEEN_BREAKS.full;
  }
  return { round: 7, pilot: 'expert', ticks, cues, camera: 'follow' };
}

/** Runs in the page, and gives it `fight`. */
function installFight() {
  const { renderer } = globalThis.gameInternals;
  const gl = globalThis.document.getElementById('view').getContext('webgl2');
  const pixel = new Uint8Array(4);

  const fight = {
    /** Called for each tick of the full fight, after the renderer has seen it. */
    onTick: undefined,
    drawCalls: 0,
    /** Halfway between two ticks, over the golem's shoulder. */
    viewOf(state) {
      const { yaw, pitch } = state.players[0];
      const probe = (_origin, _direction, maxDistance) => maxDistance;
      return {
        state,
        blend: 0.5,
        viewpoint: { kind: 'follow', playerIndex: 0, yaw, pitch, probe },
      };
    },
    /** Draws are then counted, and never reach the software renderer. */
    muteDraws() {
      const count = () => void fight.drawCalls++;
      const skip = () => undefined;
      Object.assign(gl, { drawElements: count, drawElementsInstanced: count });
      Object.assign(gl, { drawArrays: count, drawArraysInstanced: count });
      Object.assign(gl, { clear: skip, blitFramebuffer: skip, generateMipmap: skip });
    },
    unmuteDraws() {
      for (const name of Object.keys(gl)) {
        if (name in Object.getPrototypeOf(gl)) delete gl[name];
      }
    },
    waitForGpu: () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel),
    /** Returns the counts of bots and shards in each tick of the full fight. */
    async play(scene, buildUpTicks) {
      const { observe } = renderer;
      const counts = [];
      renderer.observe = (state, events) => {
        for (const body of [...state.players, ...state.bots]) body.hp = body.maxHp;
        state.sphere.core = state.sphere.maxCore;
        observe(state, events);
        if (state.tick <= buildUpTicks) return;
        counts.push({ bots: state.bots.length, shards: state.shards.length });
        fight.onTick?.(state, counts.length - 1);
      };
      await globalThis.gameInternals.showScene(scene);
      renderer.observe = observe;
      return counts;
    },
  };
  globalThis.fight = fight;
}

export async function openFight(open, quality, size = SMALL_PAGE) {
  const page = await open(`play&manual&quality=${quality}`, size);
  await page.evaluate(installFight);
  return page;
}

export function showScene(page, scene) {
  return page.evaluate((staged) => globalThis.gameInternals.showScene(staged), scene);
}

/** Plays `ticks` of full fight, and throws if it was less than that. */
export async function playFight(page, ticks, changes = {}) {
  const play = (...args) => globalThis.fight.play(...args);
  const counts = await page.evaluate(play, { ...fightScene(ticks), ...changes }, BUILD_UP_TICKS);
  for (const [name, wanted] of Object.entries(FULL)) {
    const mean = counts.reduce((sum, count) => sum + count[name], 0) / ticks;
    if (mean < wanted * 0.95) throw new Error(`The fight had ${mean} ${name}, not ${wanted}.`);
  }
}
