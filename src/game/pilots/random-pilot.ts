import { type Random, between, chance } from '../../math/random';
import { mix } from '../../math/scalar';
import { BUTTON, type Command, TICK_SECONDS, encodeCommand } from '../core/command';

/** The chance in each tick that it changes its mind. */
const CHANGE_CHANCE = 0.04;

/** Mashes the controls without looking. Returns the function that gives each tick's command. */
export function randomPilot(random: Random): () => Command {
  let input = randomInput(random);
  let yaw = 0;
  let pitch = 0;
  return () => {
    if (chance(random, CHANGE_CHANCE)) input = randomInput(random);
    yaw += input.turnSpeed * TICK_SECONDS;
    pitch = mix(pitch, input.pitch, 0.1);
    return encodeCommand({ ...input, yaw, pitch });
  };
}

function randomInput(random: Random) {
  const pressed = Object.values(BUTTON).filter(() => chance(random, 0.4));
  return {
    strafe: between(random, -1, 1),
    advance: between(random, -1, 1),
    turnSpeed: between(random, -3, 3),
    pitch: between(random, -0.5, 0.4),
    buttons: pressed.reduce<number>((all, button) => all | button, 0),
  };
}
