// The named scenes that `?scene=NAME` shows and the screenshot tests compare.

import { BUTTON } from '../game/core/command';
import { ARENA_SCENES } from './arena-scenes';
import { BOSS_SCENES } from './boss-scenes';
import { BOT_SCENES } from './bot-scenes';
import { CHESS_SCENES } from './chess-scenes';
import { FIELD_SCENES } from './field-scenes';
import { GAMBIT_SCENES } from './gambit-scenes';
import { MOVE_SCENES } from './move-scenes';
import { PARTY_SCENES } from './party-scenes';
import type { Cue, FloorPoint, Scene } from './scene';

const QUARTER_TURN = Math.PI / 2;
const BOTH_HANDS = BUTTON.bolt | BUTTON.orb;

const EMPTY_BOARD: Cue = { do: 'clearFigures' };

const BACK_RANK: Cue[] = [
  { do: 'placeFigure', on: [-5, 2], piece: 'rook', side: 'white', coin: 'power' },
  { do: 'placeFigure', on: [-3, 2], piece: 'knight', side: 'black', coin: 'jump', yaw: -1.9 },
  { do: 'placeFigure', on: [-1, 2], piece: 'queen', side: 'white', coin: 'rate' },
  { do: 'placeFigure', on: [1, 2], piece: 'king', side: 'black', coin: 'power' },
  { do: 'placeFigure', on: [3, 2], piece: 'knight', side: 'white', coin: 'rate', yaw: 1.9 },
  { do: 'placeFigure', on: [5, 2], piece: 'bishop', side: 'black', coin: 'jump' },
];
const PAWN: Cue = { do: 'placeFigure', on: [-3, 6], piece: 'pawn', side: 'white', coin: 'jump' };

const BOARD: Scene = {
  ticks: 20,
  cues: [EMPTY_BOARD, { do: 'placeGolem', on: [0, 13] }, ...BACK_RANK, PAWN],
  camera: { eye: [-0.5, 2.6, 12], target: [-0.3, 2.1, 0], fovDegrees: 44 },
};

/** The golem walks from a spot, turning as it goes. */
function stroll(on: FloorPoint, yaws: number[]): Cue[] {
  const turns = yaws.map((yaw, leg): Cue => ({
    at: leg * 14,
    do: 'command',
    intent: { advance: 1, yaw },
  }));
  return [{ do: 'placeGolem', on, yaw: yaws[0] }, ...turns];
}

/** Sixty ticks that end with a queen in pieces, both hands firing, and a frame on its way. */
function skirmish(middleX: number): Cue[] {
  const spot = (x: number, z: number): FloorPoint => [middleX + x, z];
  const aim = { yaw: -1.72, pitch: -0.02 };
  return [
    EMPTY_BOARD,
    { do: 'placeGolem', on: spot(-2.7, 6), yaw: aim.yaw },
    { do: 'placeFigure', on: spot(2.3, 5.6), piece: 'queen', side: 'white', coin: 'jump' },
    { do: 'placeFigure', on: spot(5.4, -7), piece: 'king', side: 'black', coin: 'power' },
    {
      do: 'placeFigure',
      on: spot(-7, -5),
      piece: 'knight',
      side: 'white',
      coin: 'jump',
      yaw: -1.7,
    },
    { do: 'command', intent: aim },
    { at: 10, do: 'poseBot', on: spot(2.2, -2), bot: 'framer', yaw: 2.45, mode: 'recovering' },
    { at: 10, do: 'poseBot', on: spot(-6.2, 3.4), bot: 'roller', yaw: -2.4, mode: 'recovering' },
    { at: 20, do: 'fireFrame', from: spot(1.8, -1.5), yaw: 2.45, speed: 8 },
    { at: 37, do: 'strike', target: 'firstFigure', share: 1, yaw: -1.2 },
    { at: 56, do: 'command', intent: { ...aim, buttons: BOTH_HANDS } },
  ];
}

export const SCENES: Record<string, Scene> = {
  title: { ticks: 60, cues: skirmish(3), camera: 'showcase', screen: 'title' },
  start: { ticks: 200, camera: 'follow', screen: 'hud' },
  lesson: { ticks: 200, camera: 'follow', screen: 'hud', lesson: 'figure' },
  puzzle: { puzzle: 'pendulum', ticks: 30, camera: 'follow', screen: 'hud' },
  fight: {
    ticks: 60,
    cues: skirmish(0),
    camera: { eye: [-0.4, 3.5, 13.6], target: [-0.2, 2.1, 0], fovDegrees: 48 },
  },
  paused: { ticks: 200, camera: 'follow', screen: 'paused' },
  settings: { ticks: 200, camera: 'follow', screen: 'settings' },
  over: { seed: 2, pilot: 'idle', ticks: 9000, camera: 'follow', screen: 'over' },
  menu: {
    ...BOARD,
    round: 4,
    ticks: 150,
    camera: { eye: [2, 2.2, 13], target: [-5.2, 3, 0], fovDegrees: 46 },
    screen: 'title',
  },
  rocks: {
    ticks: 182,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [0.4, -1.2] },
      { at: 140, do: 'poseBot', on: [4.6, -5.2], bot: 'roller', yaw: 2.2, mode: 'recovering' },
      {
        at: 156,
        do: 'throwProp',
        prop: 'mediumRock',
        from: [-1.5, 0.9, -1.9],
        velocity: [23, 1, -12.5],
      },
    ],
    camera: { eye: [3.6, 2.3, 3.2], target: [2.2, 1.3, -6], fovDegrees: 46 },
    screen: 'hud',
  },
  health: {
    ticks: 218,
    cues: [
      { at: 100, do: 'hurtGolem', hp: 2 },
      { at: 200, do: 'hurtGolem', hp: 3 },
    ],
    camera: 'follow',
    screen: 'hud',
  },
  photo: {
    ...BOARD,
    round: 4,
    ticks: 150,
    camera: { eye: [7, 1.6, 9.5], target: [-1, 2.2, 0], fovDegrees: 42 },
    screen: 'photo',
  },
  board: BOARD,
  'board-missing-pawn': {
    ...BOARD,
    cues: BOARD.cues?.filter((cue) => cue !== PAWN),
    baseline: false,
  },
  court: {
    round: 2,
    ticks: 200,
    camera: { eye: [-27, 9, 37], target: [0, -2.5, 0], fovDegrees: 46 },
  },
  golem: {
    ticks: 40,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [0, 4], yaw: Math.PI },
      { do: 'command', intent: { yaw: Math.PI } },
    ],
    camera: { eye: [-1.9, 1.6, 8], target: [0, 1.25, 4], fovDegrees: 42 },
  },
  bots: {
    ticks: 40,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [-5, 9] },
      { do: 'poseBot', on: [-1.6, -2], bot: 'roller', yaw: 3.6, mode: 'recovering' },
      { do: 'poseBot', on: [1.7, -2.5], bot: 'framer', yaw: 2.6, mode: 'windup' },
    ],
    camera: { eye: [1.2, 2.3, 4], target: [0, 0.8, -2], fovDegrees: 38 },
  },
  ice: {
    ticks: 110,
    cues: [
      ...stroll([-11, 9.5], [1.6, 1.6, 1.3, 0.9, 0.5, 0.9, 1.4]),
      { at: 95, do: 'command', intent: { yaw: 1.4 } },
    ],
    camera: { eye: [-11, 4.6, 12.5], target: [-15.6, 0, 6.4], fovDegrees: 50 },
  },
  grass: {
    ticks: 84,
    cues: stroll([-11, -2.5], [0.8, 1.1, 1.5, 1.5, 1.2, 0.8]),
    camera: { eye: [-10.6, 3.3, -1], target: [-15, 0.5, -5], fovDegrees: 48 },
  },
  flag: {
    ticks: 170,
    cues: [{ do: 'clearProps' }, { at: 140, do: 'placeGolem', on: [-12.3, -10.2], yaw: Math.PI }],
    camera: { eye: [-12.2, 1.5, -5], target: [-10.7, 2.4, -11], fovDegrees: 48 },
  },
  sphere: {
    ticks: 70,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [-3, -6.5] },
      { do: 'strike', target: 'sphere', share: 0.4 },
      { do: 'command', intent: { buttons: BUTTON.bolt, yaw: -0.8, pitch: 0.68 } },
    ],
    camera: { eye: [0.5, 1.8, 0.5], target: [-0.6, 4.4, -10.5], fovDegrees: 50 },
  },
  'sphere-peeling': {
    ticks: 60,
    cues: [EMPTY_BOARD, { at: 14, do: 'strike', target: 'sphere', share: 1 }],
    camera: { eye: [2.5, 2.8, 5], target: [0, 4.6, -10.5], fovDegrees: 48 },
  },
  dome: {
    ticks: 36,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [0, 0] },
      { do: 'command', intent: { yaw: 0.05, pitch: 0.3 } },
      { at: 12, do: 'command', intent: { buttons: BUTTON.bolt, yaw: 0.05, pitch: 0.3 } },
      { at: 14, do: 'command', intent: { yaw: 0.05, pitch: 0.3 } },
    ],
    camera: { eye: [6, 5.6, -2], target: [0, 5.6, -10.5], fovDegrees: 52 },
  },
  forming: {
    ticks: 60,
    cues: [
      EMPTY_BOARD,
      {
        do: 'placeFigure',
        on: [-3, 2],
        piece: 'rook',
        side: 'white',
        coin: 'power',
        formSeconds: 2.2,
      },
      {
        do: 'placeFigure',
        on: [-1, 2],
        piece: 'queen',
        side: 'white',
        coin: 'rate',
        formSeconds: 2,
      },
      {
        do: 'placeFigure',
        on: [1, 2],
        piece: 'king',
        side: 'black',
        coin: 'jump',
        formSeconds: 1.6,
      },
    ],
    camera: { eye: [-4.4, 3.1, 7], target: [-1, 1.2, 2], fovDegrees: 38 },
  },
  shards: {
    ticks: 26,
    cues: [
      EMPTY_BOARD,
      { do: 'placeFigure', on: [1, 2], piece: 'queen', side: 'white', coin: 'jump' },
      { do: 'placeFigure', on: [7, 5.5], piece: 'rook', side: 'black', coin: 'rate' },
      { at: 9, do: 'strike', target: 'firstFigure', share: 1 },
    ],
    camera: { eye: [-4.6, 2.4, 1.8], target: [1, 1.3, 0.7], fovDegrees: 42 },
  },
  'bot-spawn': {
    ticks: 64,
    cues: [{ do: 'summonBot', on: [18, 0], bot: 'framer' }],
    camera: { eye: [14.2, 2.6, 5.2], target: [18, 1.35, 0], fovDegrees: 42 },
  },
  'frame-shot': {
    ticks: 55,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [-6, 11] },
      { do: 'poseBot', on: [3, -4], bot: 'framer', yaw: 2.8, mode: 'recovering' },
      { do: 'fireFrame', from: [2.8, -3.4], yaw: 2.8, speed: 8 },
    ],
    camera: { eye: [-6, 2.6, 5.8], target: [1.4, 1.5, 1], fovDegrees: 40 },
  },
  halo: {
    ticks: 24,
    cues: [
      EMPTY_BOARD,
      { do: 'placeCoin', in: [-1.7, 1.1, 2], coin: 'rate' },
      { do: 'placeCoin', in: [0, 1.1, 2], coin: 'power' },
      { do: 'placeCoin', in: [1.7, 1.1, 2], coin: 'jump' },
    ],
    camera: { eye: [0.6, 1.9, 7], target: [0, 1.1, 2], fovDegrees: 38 },
  },
  numbers: {
    ticks: 56,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [0, -1] },
      { do: 'command', intent: { buttons: BOTH_HANDS, yaw: 0.1, pitch: 0.27 } },
    ],
    camera: { eye: [2.6, 4.4, 2], target: [0, 6, -10.5], fovDegrees: 42 },
  },
  particles: {
    ticks: 110,
    cues: [
      EMPTY_BOARD,
      { at: 2, do: 'strike', target: 'sphere', share: 1 },
      { at: 66, do: 'strike', target: 'sphere', share: 9 },
    ],
    camera: { eye: [5, 3, 13], target: [0, 4, -8], fovDegrees: 52 },
  },
  'wrecking-ball': {
    ticks: 40,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [5, 6.2], yaw: -QUARTER_TURN },
      { at: 4, do: 'shoveToy', near: [10.5, 1, 5.5], yaw: -QUARTER_TURN - 0.6 },
      { at: 28, do: 'shoveToy', near: [13.5, 1, -4.5], yaw: QUARTER_TURN },
      { do: 'command', intent: { yaw: -QUARTER_TURN } },
    ],
    camera: { eye: [1.5, 3.2, 11], target: [11, 2.4, 3], fovDegrees: 48 },
  },
  ram: {
    ticks: 23,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [-10.5, 0.4], yaw: QUARTER_TURN },
      { do: 'command', intent: { yaw: QUARTER_TURN } },
      { do: 'poseBot', on: [-18.2, 0], bot: 'roller', yaw: -QUARTER_TURN, mode: 'recovering' },
      { at: 18, do: 'shoveToy', near: [-13.5, 0.6, 0], yaw: QUARTER_TURN },
      { at: 17, do: 'shoveToy', near: [-11, 1, 7], yaw: 0 },
    ],
    camera: { eye: [-21, 2.8, -3.6], target: [-12.5, 1.6, 2.4], fovDegrees: 48 },
  },
  ...MOVE_SCENES,
  ...BOT_SCENES,
  ...FIELD_SCENES,
  ...CHESS_SCENES,
  ...BOSS_SCENES,
  ...ARENA_SCENES,
  ...PARTY_SCENES,
  ...GAMBIT_SCENES,
  'sky-dawn': {
    round: 4,
    ticks: 200,
    camera: { eye: [7, 5, 20], target: [0, 3.5, -10], fovDegrees: 52 },
  },
  'sky-day': {
    round: 5,
    ticks: 200,
    camera: { eye: [-30, 7, 17], target: [0, 1, -3], fovDegrees: 52 },
  },
  'bounce-light': {
    ticks: 20,
    cues: [
      { do: 'placeGolem', on: [-14.5, 4.5], yaw: -QUARTER_TURN - 0.5 },
      { do: 'command', intent: { yaw: -QUARTER_TURN - 0.5 } },
      { do: 'placeFigure', on: [-16, 7.5], piece: 'bishop', side: 'white', coin: 'rate' },
      { do: 'placeFigure', on: [-13.5, -4], piece: 'pawn', side: 'white', coin: 'jump' },
    ],
    camera: { eye: [-13.2, 1.9, 12.6], target: [-15, 1, 4], fovDegrees: 46 },
  },
  'floor-and-fence': {
    ticks: 20,
    camera: { eye: [4, 3.2, 5.5], target: [12, 0.6, 12.5], fovDegrees: 52 },
  },
};
