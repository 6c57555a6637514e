// What the build, the service worker and the page tell each other.

/** File names are relative to the site's folder. */
export interface Build {
  /** The entry script. Its hash covers every other script, so its name stands for the build. */
  boot: string;
  /** Kept from the first visit on. */
  hashed: string[];
  /** Kept once they are used. */
  onUse: string[];
  /** Kept too, but their names stay the same from build to build. */
  plain: { url: string; revision: string }[];
}

/** A page sends its own to a waiting worker, which answers with its own. */
export type Greeting = Pick<Build, 'boot'>;
