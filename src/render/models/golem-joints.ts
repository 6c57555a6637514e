/** In the order in which the model numbers them. Those of the growths follow. */
export const GOLEM_JOINTS = [
  ...(['hips', 'chest', 'head', 'leftArm', 'leftForearm', 'rightArm', 'rightForearm'] as const),
  ...(['leftThigh', 'leftShin', 'rightThigh', 'rightShin'] as const),
];

export type GolemJoint = (typeof GOLEM_JOINTS)[number];
