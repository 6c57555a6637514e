// ffmpeg and ffprobe, with which tests read the video clips that the game saves.

import { canUseApt, findOnPath, installWithApt } from './programs.js';

export const HOW_TO_GET_FFMPEG = 'put ffmpeg and ffprobe on PATH';

function hasFfmpeg() {
  return ['ffmpeg', 'ffprobe'].every((name) => findOnPath([name, `${name}.exe`]));
}

/** Whether they are there, after installing them where that is possible. */
export function findOrInstallFfmpeg() {
  if (hasFfmpeg()) return true;
  if (!canUseApt()) return false;
  installWithApt(['ffmpeg']);
  if (!hasFfmpeg()) throw new Error('apt did not install ffmpeg');
  return true;
}
