// The loader through which the webpack plugin gives the library and the zones their text.

export interface Source {
  readonly code: string;
  readonly map?: string;
}

export interface LoaderOptions {
  sourceOf(compilation: object, path: string, wantsMap: boolean): Source | undefined;
}

interface LoaderContext {
  readonly resourcePath: string;
  readonly _compilation: object;
  readonly sourceMap?: boolean;
  getOptions(): LoaderOptions;
  cacheable(flag: boolean): void;
  callback(error: null, code: string, map?: object): void;
}

export default function loader(this: LoaderContext, original: string): void {
  const { code = original, map } =
    this.getOptions().sourceOf(this._compilation, this.resourcePath, this.sourceMap ?? false) ?? {};
  // The text depends on every other module.
  this.cacheable(false);
  this.callback(null, code, map ? JSON.parse(map) : undefined);
}
