// Chains of real links.

import { forwardOf, pitchOf, yawOf } from '../../math/heading';
import { fromYawPitchRoll, quat } from '../../math/quat';
import { clamp } from '../../math/scalar';
import { TURN } from '../../math/trig';
import {
  type ReadonlyVec3,
  type Vec3,
  addScaled,
  distance,
  lerp,
  subtract,
  vec3,
} from '../../math/vec3';
import type { FrameContext } from '../frame-context';
import { LINK_PITCH, linkModel } from '../models/gambit-pieces';
import type { PieceBatch } from '../models/piece-batch';

/** A longer chain has longer links. */
const MOST_LINKS = 80;
const LOWEST = 0.08;
const TRUE_SIZE_WITHIN = 7;

const pose = { position: vec3(), rotation: quat(), size: vec3(1, 1, 1) };
const [from, to, along] = [vec3(), vec3(), vec3()];

/** Far links are larger, or they would be thinner than a pixel. */
function linkSize({ eye }: FrameContext, point: ReadonlyVec3): number {
  return clamp(distance(eye, point) / TRUE_SIZE_WITHIN, 1, 2);
}

function layLinks(
  pieces: PieceBatch,
  size: number,
  length: number,
  pointAt: (share: number, out: Vec3) => void,
): void {
  const count = Math.min(Math.ceil(length / (LINK_PITCH * size)), MOST_LINKS);
  for (let link = 0; link < count; link++) {
    pointAt(link / count, from);
    pointAt((link + 1) / count, to);
    subtract(to, from, along);
    lerp(from, to, 0.5, pose.position);
    fromYawPitchRoll(yawOf(along), pitchOf(along), (link % 2) * (TURN / 4), pose.rotation);
    pose.size.x = pose.size.y = size;
    pose.size.z = Math.max(distance(from, to) / LINK_PITCH, 0.5);
    pieces.place(linkModel, pose);
  }
}

/** It sags while its ends are nearer than `tautAt`, but not through the floor. */
export function paintChain(
  context: FrameContext,
  pieces: PieceBatch,
  start: ReadonlyVec3,
  end: ReadonlyVec3,
  tautAt: number,
): void {
  const span = distance(start, end);
  const sag = 0.4 * Math.sqrt(Math.max(tautAt ** 2 - span ** 2, 0)) + 0.02 * span;
  const lowest = Math.min(start.y, end.y, LOWEST);
  layLinks(
    pieces,
    linkSize(context, lerp(start, end, 0.5)),
    Math.hypot(span, 2 * sag),
    (share, out) => {
      lerp(start, end, share, out);
      out.y = Math.max(out.y - 4 * sag * share * (1 - share), lowest);
    },
  );
}

/** A turn of chain around a body. */
export function paintCoil(
  context: FrameContext,
  pieces: PieceBatch,
  center: ReadonlyVec3,
  radius: number,
): void {
  layLinks(pieces, linkSize(context, center), TURN * radius, (share, out) => {
    addScaled(center, forwardOf(share * TURN, 0.25 * Math.sin(share * TURN), out), radius, out);
  });
}
