export interface Options {
  /**
   * The zones of `joda-time-ts` to embed: ids, and patterns such as `"Europe/*"`. All of them by default. UTC and the
   * host's own zone always work, and any other gives an error that names this option.
   */
  readonly zones?: readonly string[];
  /**
   * Members and exports that the application reaches by computed names, or that code outside the bundle uses:
   * `"plusDays"`, `"Period"`, or a pattern such as `"plus*"`.
   */
  readonly keep?: readonly string[];
}

/** Links the library for one application in `vite build`. The development server and Vitest get all of it. */
export declare function vite(options?: Options): { name: string };

/** Links the library for one application. In watch mode, all of it is kept. */
export declare function rollup(options?: Options): { name: string };

/** Links the library for one application, unless `process.env.NODE_ENV` is defined as `"development"` or `"test"`. */
export declare function esbuild(options?: Options): { name: string; setup(build: unknown): void };

/** Links the library for one application, unless the mode is `"development"` or webpack's own server runs. */
export declare function webpack(options?: Options): { apply(compiler: unknown): void };
