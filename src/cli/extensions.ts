import type { Config } from '../config/config.js';
import type { Extensions } from '../elements/definitions.js';

/** What the config's `elements` add. Their readers are only loaded if there are any. */
export async function extensionsOf({ elements, folder }: Config): Promise<Extensions | undefined> {
  if (!elements.length) return undefined;
  return (await import('../elements/read.js')).readElements(elements, folder);
}
