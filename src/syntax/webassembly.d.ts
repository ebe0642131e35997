// The part of Node's WebAssembly that the parser needs. TypeScript declares it only along with the DOM.
declare namespace WebAssembly {
  type Imports = Record<string, Record<string, () => unknown>>;

  type Module = object;

  interface Memory {
    readonly buffer: ArrayBuffer;
  }

  const Module: {
    new (bytes: Uint8Array): Module;
    imports(module: Module): { module: string; name: string }[];
  };

  class Instance {
    constructor(module: Module, imports: Imports);
    readonly exports: unknown;
  }
}
