// Each definition adds its own name to one of these, with `declare module`. So the unions of kinds
// follow from the definitions, and the state need not import the rules that work on it.

/* eslint-disable @typescript-eslint/no-empty-object-type */

/** These three give each name's tuning settings, which form the group of that name. */
export interface BotKinds {}
export interface BossKinds {}
export interface SettingGroups {}

/** @public */
export interface CoinKinds {}
/** @public */
export interface ModeKinds {}

export type BotKind = keyof BotKinds;
export type BossKind = keyof BossKinds;
export type CoinKind = keyof CoinKinds;
export type ModeKind = keyof ModeKinds;
