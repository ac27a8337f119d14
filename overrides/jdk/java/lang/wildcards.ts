/** In a stand-in's signature, Java's `? extends T`. */
export type Extends<T> = T;
