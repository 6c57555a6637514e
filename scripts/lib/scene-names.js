/** Throws for a name that is no scene with a baseline, before a build and a browser are waited for. */
export async function checkSceneNames(names) {
  await import('tsx/esm');
  const { SCENES } = await import('../../src/scenes/scenes.ts');
  const { chooseScenes } = await import('../../tests/browser/support/screenshots/renew.js');
  chooseScenes({ scenes: SCENES, requested: names });
}
