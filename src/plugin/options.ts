export interface PluginOptions {
  /** Gives each element the position of its call, and names components after their functions. */
  readonly sourceMap?: boolean | undefined;
  /** Folds builder calls into constant strings with holes. `sourceMap` takes precedence. */
  readonly precompile?: boolean | undefined;
  /** The folder that positions are relative to. By default, the bundler's root. */
  readonly root?: string | undefined;
}

const TYPES: Record<string, string> = {
  sourceMap: 'boolean',
  precompile: 'boolean',
  root: 'string',
} satisfies Record<keyof PluginOptions, string>;

/** What is wrong with the options. A bundler's config is often JavaScript, which no compiler sees. */
export function faultsIn(options: PluginOptions): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (!Object.hasOwn(TYPES, name)) {
      return `there is no option "${name}"; the options are ${Object.keys(TYPES).join(', ')}`;
    }
    return value === undefined || typeof value === TYPES[name]
      ? []
      : `the option "${name}" takes a ${TYPES[name]}`;
  });
}
